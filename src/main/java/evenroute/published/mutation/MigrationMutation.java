package evenroute.published.mutation;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;

/** Moves a stop, chosen by chance, to its cheapest place on any other route. */
public final class MigrationMutation implements Operators.Mutation {
    private final int attempts;

    /** Draws up to so many stops until one can move. */
    public MigrationMutation(int attempts) {
        this.attempts = attempts;
    }

    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        if (plan.routes().size() < 2) {
            return plan;
        }
        SolutionBuilder builder = new SolutionBuilder(plan);
        for (int attempt = 0; attempt < attempts; attempt++) {
            int index = random.below(builder.routeCount());
            if (builder.transfer(index, 1 + random.below(builder.route(index).size()))) {
                return builder.solution();
            }
        }
        return plan;
    }
}
