package evenroute.published.mutation;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;

/** Minocha's mutation: moves as many stops as it can off the smallest route, in the hope of saving a vehicle. */
public final class SmallestRouteMutation implements Operators.Mutation {
    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        if (plan.routes().size() < 2) {
            return plan;
        }
        SolutionBuilder builder = new SolutionBuilder(plan);
        SolutionRoute smallest = builder.smallestRoute(random);
        int index = plan.routes().indexOf(smallest);
        for (int position = smallest.size(); position >= 1; position--) {
            builder.transfer(index, position);
        }
        return builder.solution();
    }
}
