package evenroute.published;

import java.util.stream.IntStream;

/**
 * Ghoseiri's SBM: a tour's beginning is joined to the end of a tour of the sibling. Stops that are then served twice
 * keep their place on the new tour, and those left out go where they cost least. If a rule breaks, the child stays.
 */
final class SequenceBasedMutation implements Steps.Crossover {
    @Override
    public Solution child(Solution child, Solution sibling, Dice dice) {
        if (child.tours().isEmpty() || sibling.tours().isEmpty()) {
            return child;
        }
        Tour own = dice.oneOf(child.tours());
        Tour foreign = dice.oneOf(sibling.tours());
        return joined(child, own, dice.below(own.size() + 1), foreign, 1 + dice.below(foreign.size() + 1));
    }

    /** The new tour has the own one's positions up to {@code last}, and the foreign one's from {@code first}. */
    static Solution joined(Solution child, Tour own, int last, Tour foreign, int first) {
        int[] stops = IntStream.concat(
                        IntStream.rangeClosed(1, last).map(own::at),
                        IntStream.rangeClosed(first, foreign.size()).map(foreign::at))
                .distinct()
                .toArray();
        Tour joined = Tour.of(child.network(), stops);
        if (!joined.isFeasible()) {
            return child;
        }
        Draft draft = new Draft(child);
        draft.dissolve(own);
        draft.adopt(joined);
        draft.insertWaitingStops();
        Solution repaired = draft.solution();
        return repaired.unserved().size() > child.unserved().size() ? child : repaired;
    }
}
