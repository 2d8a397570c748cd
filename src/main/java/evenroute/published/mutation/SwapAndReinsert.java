package evenroute.published.mutation;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import java.util.List;

/** Kumar's swap mutation: two stops of different routes change places, and then any stop moves to another route. */
public final class SwapAndReinsert implements Operators.Mutation {
    /** Under tight windows most draws break a rule, and there may be none that does not. */
    private static final int ATTEMPTS = 10;

    private final MigrationMutation reinsertion = new MigrationMutation(ATTEMPTS);

    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        return reinsertion.apply(swap(plan, random), random);
    }

    static Solution swap(Solution plan, SeededRandom random) {
        List<SolutionRoute> routes = plan.routes();
        for (int attempt = 0; attempt < ATTEMPTS && routes.size() > 1; attempt++) {
            int index = random.below(routes.size());
            int otherIndex = random.belowExcept(routes.size(), index);
            SolutionRoute one = routes.get(index);
            SolutionRoute other = routes.get(otherIndex);
            int position = 1 + random.below(one.size());
            int otherPosition = 1 + random.below(other.size());
            SolutionRoute newOne = one.replacing(position, other.at(otherPosition));
            SolutionRoute newOther = other.replacing(otherPosition, one.at(position));
            if (newOne.isFeasible() && newOther.isFeasible()) {
                SolutionBuilder builder = new SolutionBuilder(plan);
                builder.set(index, newOne, otherIndex, newOther);
                return builder.solution();
            }
        }
        return plan;
    }
}
