package evenroute.workspace;

import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.solver.Budget;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import java.util.OptionalDouble;

/**
 * How to solve: all that the settings form holds about a run.
 *
 * @param method its name, as {@code --method} spells it
 * @param seconds the time limit; absent for the method's own budget
 */
public record Setup(String method, Goal goal, Settings parameters, OptionalDouble seconds, long seed) {
    public static Setup defaultsOf(Solver method) {
        return new Setup(method.name(), method.defaultGoal(), Settings.DEFAULTS, OptionalDouble.empty(), 1);
    }

    /** Takes the method's own objectives, balance and parameters. A time limit, and what the day calls for, stay. */
    public Setup switchedTo(Solver other) {
        Goal own = other.defaultGoal();
        return defaultsOf(other)
                .withGoal(goal.withObjectives(own.objectives()).withBalance(own.balance()))
                .withSeconds(seconds)
                .withSeed(seed);
    }

    /** Minimises cost if the day has costs and the method can. A day without them never does. */
    public Setup suitedTo(Problem day, Solver solver) {
        Goal thrifty = goal.minimising(Objective.COST);
        Goal usual = goal.has(Objective.COST) ? goal.minimising(Objective.DISTANCE) : goal;
        boolean minimisesCost =
                day.hasCosts() && solver.unsupported(day, usual).containsAll(solver.unsupported(day, thrifty));
        return withGoal(minimisesCost ? thrifty : usual);
    }

    public Request request(Solver solver, Problem problem) {
        Budget own = solver.defaultBudget(problem);
        Budget budget = seconds.isPresent() ? new Budget(seconds.getAsDouble(), own.iterations()) : own;
        return Request.of(problem, goal, budget).withSettings(parameters).withSeed(seed);
    }

    public Setup withGoal(Goal goal) {
        return new Setup(method, goal, parameters, seconds, seed);
    }

    public Setup withParameters(Settings parameters) {
        return new Setup(method, goal, parameters, seconds, seed);
    }

    public Setup withSeconds(OptionalDouble seconds) {
        return new Setup(method, goal, parameters, seconds, seed);
    }

    public Setup withSeed(long seed) {
        return new Setup(method, goal, parameters, seconds, seed);
    }
}
