package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.model.Measure;
import evenroute.model.Resource;

/** A tour's workload in each resource, as {@link JudgedRoute#workload} defines it. */
public final class Workloads {
    private Workloads() {}

    public static double of(Tour tour, Resource resource) {
        return switch (resource) {
            case DURATION -> tour.duration();
            case DISTANCE -> tour.distance;
            case LOAD -> tour.load[0];
            case STOPS -> tour.size;
            case LOAD_SHARE -> {
                double share = 0;
                for (int kind = 0; kind < tour.load.length; kind++) {
                    share = Math.max(share, percent(tour.load[kind], tour.kind.capacity[kind]));
                }
                yield share;
            }
            case SHIFT_SHARE -> percent(tour.duration(), tour.kind.availableTime);
        };
    }

    /** What it would be with the stop inserted after a position. */
    public static double with(Instance instance, Tour tour, int stop, int after, Resource resource) {
        int loads = instance.loads;
        return switch (resource) {
            case DURATION -> tour.durationWith(stop, after);
            case DISTANCE -> tour.distance + tour.addedDistance(stop, after);
            case LOAD -> tour.load[0] + instance.demand[stop * loads];
            case STOPS -> tour.size + 1;
            case LOAD_SHARE -> {
                double share = 0;
                for (int kind = 0; kind < loads; kind++) {
                    double load = tour.load[kind] + instance.demand[stop * loads + kind];
                    share = Math.max(share, percent(load, tour.kind.capacity[kind]));
                }
                yield share;
            }
            case SHIFT_SHARE -> percent(tour.durationWith(stop, after), tour.kind.availableTime);
        };
    }

    /** Over the tours in use. */
    public static double balance(Draft draft, Resource resource, Measure measure) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        double sum = 0;
        for (int i = 0; i < draft.tourCount(); i++) {
            Tour tour = draft.tour(i);
            if (tour.size > 0) {
                double workload = of(tour, resource);
                smallest = workload < smallest ? workload : smallest;
                largest = workload > largest ? workload : largest;
                sum += workload;
            }
        }
        return draft.vehicles() == 0 ? 0 : measure.of(smallest, largest, sum / draft.vehicles());
    }

    private static double percent(double part, double whole) {
        return whole > 0 ? 100 * part / whole : 0;
    }
}
