package evenroute.published.localsearch;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A random feasible neighbour: two routes exchange up to λ stops each, and each stop goes to its cheapest place. */
public record LambdaInterchange(int lambda) implements Operators.Mutation {
    private static final int ATTEMPTS = 100;

    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        List<SolutionRoute> routes = plan.routes();
        for (int attempt = 0; attempt < ATTEMPTS && routes.size() > 1; attempt++) {
            int index = random.below(routes.size());
            int otherIndex = random.belowExcept(routes.size(), index);
            int[] leaving = someStops(routes.get(index), 1, random);
            int[] coming = someStops(routes.get(otherIndex), 0, random);
            Optional<SolutionRoute> one = exchanged(routes.get(index), leaving, coming);
            Optional<SolutionRoute> other = exchanged(routes.get(otherIndex), coming, leaving);
            if (one.isPresent() && other.isPresent()) {
                SolutionBuilder builder = new SolutionBuilder(plan);
                builder.set(index, one.get(), otherIndex, other.get());
                return builder.solution();
            }
        }
        return plan;
    }

    private int[] someStops(SolutionRoute route, int fewest, SeededRandom random) {
        int count = fewest + random.below(lambda + 1 - fewest);
        return Arrays.stream(random.permutation(route.size()))
                .limit(count)
                .map(i -> route.at(i + 1))
                .toArray();
    }

    private static Optional<SolutionRoute> exchanged(SolutionRoute original, int[] leaving, int[] coming) {
        SolutionRoute route = original.without(original.network().setOf(leaving));
        for (int stop : coming) {
            int place =
                    route.isFeasible() ? route.cheapestPlace(stop, Double.POSITIVE_INFINITY) : SolutionRoute.NOWHERE;
            if (place == SolutionRoute.NOWHERE) {
                return Optional.empty();
            }
            route = route.with(stop, place);
        }
        return Optional.of(route).filter(SolutionRoute::isFeasible);
    }
}
