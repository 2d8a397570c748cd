package evenroute.published.mutation;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import java.util.stream.IntStream;

/**
 * Ghoseiri's SBM: a route's beginning is joined to the end of a route of the sibling. Stops that are then served twice
 * keep their place on the new route, and those left out go where they cost least. If a rule breaks, the child stays.
 */
public final class SequenceBasedMutation implements Operators.Crossover {
    @Override
    public Solution child(Solution child, Solution sibling, SeededRandom random) {
        if (child.routes().isEmpty() || sibling.routes().isEmpty()) {
            return child;
        }
        SolutionRoute own = random.oneOf(child.routes());
        SolutionRoute foreign = random.oneOf(sibling.routes());
        return joined(child, own, random.below(own.size() + 1), foreign, 1 + random.below(foreign.size() + 1));
    }

    /** The new route has the own one's positions up to {@code last}, and the foreign one's from {@code first}. */
    static Solution joined(Solution child, SolutionRoute own, int last, SolutionRoute foreign, int first) {
        int[] stops = IntStream.concat(
                        IntStream.rangeClosed(1, last).map(own::at),
                        IntStream.rangeClosed(first, foreign.size()).map(foreign::at))
                .distinct()
                .toArray();
        SolutionRoute joined = SolutionRoute.of(child.network(), stops);
        if (!joined.isFeasible()) {
            return child;
        }
        SolutionBuilder builder = new SolutionBuilder(child);
        builder.dissolve(own);
        builder.adopt(joined);
        builder.insertWaitingStops();
        Solution repaired = builder.solution();
        return repaired.unserved().size() > child.unserved().size() ? child : repaired;
    }
}
