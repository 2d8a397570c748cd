package evenroute.published.mutation;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;

import java.util.List;

/** Kumar's swap mutation: two stops of different tours change places, and then any stop moves to another tour. */
public final class SwapAndReinsert implements Operators.Mutation {
    /** Under tight windows most draws break a rule, and there may be none that does not. */
    private static final int ATTEMPTS = 10;

    private final Migration reinsertion = new Migration(ATTEMPTS);

    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        return reinsertion.apply(swap(plan, random), random);
    }

    public static Solution swap(Solution plan, SeededRandom random) {
        List<SolutionRoute> tours = plan.tours();
        for (int attempt = 0; attempt < ATTEMPTS && tours.size() > 1; attempt++) {
            int index = random.below(tours.size());
            int otherIndex = random.belowExcept(tours.size(), index);
            SolutionRoute one = tours.get(index);
            SolutionRoute other = tours.get(otherIndex);
            int position = 1 + random.below(one.size());
            int otherPosition = 1 + random.below(other.size());
            SolutionRoute newOne = one.replacing(position, other.at(otherPosition));
            SolutionRoute newOther = other.replacing(otherPosition, one.at(position));
            if (newOne.isFeasible() && newOther.isFeasible()) {
                SolutionBuilder draft = new SolutionBuilder(plan);
                draft.set(index, newOne, otherIndex, newOther);
                return draft.solution();
            }
        }
        return plan;
    }
}
