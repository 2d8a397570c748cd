package evenroute.published;

import java.util.List;

/** Kumar's swap mutation: two stops of different tours change places, and then any stop moves to another tour. */
final class SwapAndReinsert implements Steps.Mutation {
    /** Under tight windows most draws break a rule, and there may be none that does not. */
    private static final int ATTEMPTS = 10;

    private final Migration reinsertion = new Migration(ATTEMPTS);

    @Override
    public Solution apply(Solution plan, Dice dice) {
        return reinsertion.apply(swap(plan, dice), dice);
    }

    static Solution swap(Solution plan, Dice dice) {
        List<Tour> tours = plan.tours();
        for (int attempt = 0; attempt < ATTEMPTS && tours.size() > 1; attempt++) {
            int index = dice.below(tours.size());
            int otherIndex = dice.belowExcept(tours.size(), index);
            Tour one = tours.get(index);
            Tour other = tours.get(otherIndex);
            int position = 1 + dice.below(one.size());
            int otherPosition = 1 + dice.below(other.size());
            Tour newOne = one.replacing(position, other.at(otherPosition));
            Tour newOther = other.replacing(otherPosition, one.at(position));
            if (newOne.isFeasible() && newOther.isFeasible()) {
                Draft draft = new Draft(plan);
                draft.set(index, newOne, otherIndex, newOther);
                return draft.solution();
            }
        }
        return plan;
    }
}
