package evenroute.benchmark;

import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Rounding;

/** A problem and a goal, under the name that the log knows them by. */
record BenchmarkTask(String name, Problem problem, Goal goal) {
    static final Goal ON_DURATION = Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DURATION));
    static final Goal SHORTEST = Goal.DEFAULT.withObjectives(Objective.DISTANCE);

    /** With legs cut to tenths. */
    static BenchmarkTask shortestOf(PublicFile file) {
        return new BenchmarkTask(file.name() + " shortest", file.open(Rounding.TENTHS), SHORTEST);
    }
}
