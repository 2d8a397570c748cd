package evenroute.published;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A random feasible neighbour: two tours exchange up to λ stops each, and each stop goes to its cheapest place. */
record LambdaInterchange(int lambda) implements Steps.Mutation {
    private static final int ATTEMPTS = 100;

    @Override
    public Solution apply(Solution plan, Dice dice) {
        List<Tour> tours = plan.tours();
        for (int attempt = 0; attempt < ATTEMPTS && tours.size() > 1; attempt++) {
            int index = dice.below(tours.size());
            int otherIndex = dice.belowExcept(tours.size(), index);
            int[] leaving = someStops(tours.get(index), 1, dice);
            int[] coming = someStops(tours.get(otherIndex), 0, dice);
            Optional<Tour> one = exchanged(tours.get(index), leaving, coming);
            Optional<Tour> other = exchanged(tours.get(otherIndex), coming, leaving);
            if (one.isPresent() && other.isPresent()) {
                Draft draft = new Draft(plan);
                draft.set(index, one.get(), otherIndex, other.get());
                return draft.solution();
            }
        }
        return plan;
    }

    private int[] someStops(Tour tour, int fewest, Dice dice) {
        int count = fewest + dice.below(lambda + 1 - fewest);
        return Arrays.stream(dice.permutation(tour.size()))
                .limit(count)
                .map(i -> tour.at(i + 1))
                .toArray();
    }

    private static Optional<Tour> exchanged(Tour original, int[] leaving, int[] coming) {
        Tour tour = original.without(original.network().setOf(leaving));
        for (int stop : coming) {
            int place = tour.isFeasible() ? tour.cheapestPlace(stop, Double.POSITIVE_INFINITY) : Tour.NOWHERE;
            if (place == Tour.NOWHERE) {
                return Optional.empty();
            }
            tour = tour.with(stop, place);
        }
        return Optional.of(tour).filter(Tour::isFeasible);
    }
}
