package evenroute.published;

/** Ghoseiri's shortest-path heuristic: reorders each tour nearest stop first, where that is feasible and shorter. */
final class NearestFirst implements Steps.Mutation {
    @Override
    public Solution apply(Solution plan, Dice dice) {
        return new Solution(
                plan.network(), plan.tours().stream().map(NearestFirst::reorder).toList(), plan.unserved());
    }

    private static Tour reorder(Tour tour) {
        Network network = tour.network();
        int[] stops = tour.stops();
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
        Tour reordered = Tour.of(network, stops);
        return reordered.isFeasible() && reordered.distance() < tour.distance() ? reordered : tour;
    }
}
