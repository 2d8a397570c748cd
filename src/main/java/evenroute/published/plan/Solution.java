package evenroute.published.plan;

import evenroute.model.Measure;
import evenroute.model.Resource;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A plan as the operators see it: feasible routes, and the stops that fit on none. As in the papers, it may have more
 * routes than the fleet has vehicles; the stops of the smallest routes then count as missed.
 */
public record Solution(Network network, List<SolutionRoute> routes, List<Integer> unserved) {
    public Solution {
        routes = List.copyOf(routes);
        unserved = List.copyOf(unserved);
    }

    public double distance() {
        double distance = 0;
        for (int i = 0; i < routes.size(); i++) {
            distance += routes.get(i).distance();
        }
        return distance;
    }

    public double balance(Resource resource, Measure measure) {
        if (routes.isEmpty()) {
            return 0;
        }
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        double total = 0;
        for (int i = 0; i < routes.size(); i++) {
            double workload = routes.get(i).workload(resource);
            smallest = Math.min(smallest, workload);
            largest = Math.max(largest, workload);
            total += workload;
        }
        return measure.of(smallest, largest, total / routes.size());
    }

    /** Serves more stops, or as many over a shorter distance. */
    public boolean improvesOn(Solution other) {
        int missed = Integer.compare(missedStops(), other.missedStops());
        return missed != 0 ? missed < 0 : distance() < other.distance() - SolutionRoute.LEAST_SAVING;
    }

    /** How many routes have no vehicle. */
    public int surplus() {
        return Math.max(0, routes.size() - network.fleetSize());
    }

    int missedStops() {
        if (surplus() == 0) {
            return unserved.size();
        }
        int[] sizes = new int[routes.size()];
        Arrays.setAll(sizes, i -> routes.get(i).size());
        Arrays.sort(sizes);
        return unserved.size() + Arrays.stream(sizes, 0, surplus()).sum();
    }

    /** Gives up the smallest routes that have no vehicle, and moves what it can of their stops to the others. */
    public Solution withinFleet() {
        if (surplus() == 0) {
            return this;
        }
        SolutionBuilder builder = new SolutionBuilder(this);
        routes.stream()
                .sorted(Comparator.comparingInt(SolutionRoute::size).thenComparingDouble(route -> -route.distance()))
                .limit(surplus())
                .forEach(builder::dissolve);
        builder.insertWaitingStops();
        return builder.solution();
    }
}
