package evenroute.published.plan;

import evenroute.model.Measure;
import evenroute.model.Resource;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A plan as the operators see it: feasible tours, and the stops that fit on none. As in the papers, it may have more
 * tours than the fleet has vehicles; the stops of the smallest tours then count as missed.
 */
public record Solution(Network network, List<SolutionRoute> tours, List<Integer> unserved) {
    public Solution {
        tours = List.copyOf(tours);
        unserved = List.copyOf(unserved);
    }

    public double distance() {
        double distance = 0;
        for (int i = 0; i < tours.size(); i++) {
            distance += tours.get(i).distance();
        }
        return distance;
    }

    public double balance(Resource resource, Measure measure) {
        if (tours.isEmpty()) {
            return 0;
        }
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        double total = 0;
        for (int i = 0; i < tours.size(); i++) {
            double workload = tours.get(i).workload(resource);
            smallest = Math.min(smallest, workload);
            largest = Math.max(largest, workload);
            total += workload;
        }
        return measure.of(smallest, largest, total / tours.size());
    }

    /** Serves more stops, or as many over a shorter distance. */
    public boolean improvesOn(Solution other) {
        int missed = Integer.compare(missedStops(), other.missedStops());
        return missed != 0 ? missed < 0 : distance() < other.distance() - SolutionRoute.LEAST_SAVING;
    }

    /** How many tours have no vehicle. */
    public int surplus() {
        return Math.max(0, tours.size() - network.fleetSize());
    }

    int missedStops() {
        if (surplus() == 0) {
            return unserved.size();
        }
        int[] sizes = new int[tours.size()];
        Arrays.setAll(sizes, i -> tours.get(i).size());
        Arrays.sort(sizes);
        return unserved.size() + Arrays.stream(sizes, 0, surplus()).sum();
    }

    /** Gives up the smallest tours that have no vehicle, and moves what it can of their stops to the others. */
    public Solution withinFleet() {
        if (surplus() == 0) {
            return this;
        }
        SolutionBuilder draft = new SolutionBuilder(this);
        tours.stream()
                .sorted(Comparator.comparingInt(SolutionRoute::size).thenComparingDouble(tour -> -tour.distance()))
                .limit(surplus())
                .forEach(draft::dissolve);
        draft.insertWaitingStops();
        return draft.solution();
    }
}
