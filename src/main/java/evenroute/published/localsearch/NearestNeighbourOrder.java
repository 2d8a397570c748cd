package evenroute.published.localsearch;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionRoute;

/**
 * Ghoseiri's shortest-path heuristic: reorders each route nearest stop first, where that is feasible.
 *
 * @param uphill whether a new order stays even if it is no shorter, as in the paper
 */
public record NearestNeighbourOrder(boolean uphill) implements Operators.Mutation {
    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        return new Solution(
                plan.network(), plan.routes().stream().map(this::reorder).toList(), plan.unserved());
    }

    private SolutionRoute reorder(SolutionRoute route) {
        Network network = route.network();
        int[] stops = route.stops();
        int here = Network.DEPOT;
        for (int next = 0; next < stops.length; next++) {
            int nearest = next;
            for (int other = next + 1; other < stops.length; other++) {
                if (network.distance(here, stops[other]) < network.distance(here, stops[nearest])) {
                    nearest = other;
                }
            }
            here = stops[nearest];
            stops[nearest] = stops[next];
            stops[next] = here;
        }
        SolutionRoute reordered = SolutionRoute.of(network, stops);
        return reordered.isFeasible() && (uphill || reordered.distance() < route.distance()) ? reordered : route;
    }
}
