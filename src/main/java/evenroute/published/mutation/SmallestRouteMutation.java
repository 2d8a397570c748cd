package evenroute.published.mutation;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;


/** Minocha's mutation: moves as many stops as it can off the smallest tour, in the hope of saving a vehicle. */
public final class SmallestRouteMutation implements Operators.Mutation {
    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        if (plan.tours().size() < 2) {
            return plan;
        }
        SolutionBuilder draft = new SolutionBuilder(plan);
        SolutionRoute smallest = draft.smallestTour(random);
        int index = plan.tours().indexOf(smallest);
        for (int position = smallest.size(); position >= 1; position--) {
            draft.transfer(index, position);
        }
        return draft.solution();
    }
}
