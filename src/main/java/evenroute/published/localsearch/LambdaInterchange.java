package evenroute.published.localsearch;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A random feasible neighbour: two tours exchange up to λ stops each, and each stop goes to its cheapest place. */
public record LambdaInterchange(int lambda) implements Operators.Mutation {
    private static final int ATTEMPTS = 100;

    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        List<SolutionRoute> tours = plan.tours();
        for (int attempt = 0; attempt < ATTEMPTS && tours.size() > 1; attempt++) {
            int index = random.below(tours.size());
            int otherIndex = random.belowExcept(tours.size(), index);
            int[] leaving = someStops(tours.get(index), 1, random);
            int[] coming = someStops(tours.get(otherIndex), 0, random);
            Optional<SolutionRoute> one = exchanged(tours.get(index), leaving, coming);
            Optional<SolutionRoute> other = exchanged(tours.get(otherIndex), coming, leaving);
            if (one.isPresent() && other.isPresent()) {
                SolutionBuilder draft = new SolutionBuilder(plan);
                draft.set(index, one.get(), otherIndex, other.get());
                return draft.solution();
            }
        }
        return plan;
    }

    private int[] someStops(SolutionRoute tour, int fewest, SeededRandom random) {
        int count = fewest + random.below(lambda + 1 - fewest);
        return Arrays.stream(random.permutation(tour.size()))
                .limit(count)
                .map(i -> tour.at(i + 1))
                .toArray();
    }

    private static Optional<SolutionRoute> exchanged(SolutionRoute original, int[] leaving, int[] coming) {
        SolutionRoute tour = original.without(original.network().setOf(leaving));
        for (int stop : coming) {
            int place = tour.isFeasible() ? tour.cheapestPlace(stop, Double.POSITIVE_INFINITY) : SolutionRoute.NOWHERE;
            if (place == SolutionRoute.NOWHERE) {
                return Optional.empty();
            }
            tour = tour.with(stop, place);
        }
        return Optional.of(tour).filter(SolutionRoute::isFeasible);
    }
}
