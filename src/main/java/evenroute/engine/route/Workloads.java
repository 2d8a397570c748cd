package evenroute.engine.route;

import evenroute.model.Measure;
import evenroute.model.Resource;

/** A tour's workload in each resource, as {@link JudgedRoute#workload} defines it. */
public final class Workloads {
    private Workloads() {}

    public static double of(Tour tour, Resource resource) {
        return switch (resource) {
            case DURATION -> tour.duration();
            case DISTANCE -> tour.distance;
            case LOAD -> tour.loads.carried();
            case STOPS -> tour.stops();
            case LOAD_SHARE -> {
                double share = 0;
                for (int kind = 0; kind < tour.kind.capacity.length; kind++) {
                    share = Math.max(share, percent(tour.loads.peak(kind), tour.kind.capacity[kind]));
                }
                yield share;
            }
            case SHIFT_SHARE -> percent(tour.duration(), tour.kind.availableTime);
        };
    }

    /** What a plain tour's would be with the stop inserted after a position. */
    public static double with(Tour tour, int stop, int after, Resource resource) {
        return switch (resource) {
            case DURATION -> ((PlainTimes) tour.times).durationWith(stop, after);
            case DISTANCE -> tour.distance + tour.addedDistance(stop, after);
            case LOAD -> ((DeliveryLoads) tour.loads).peakWith(stop, 0);
            case STOPS -> tour.size + 1;
            case LOAD_SHARE -> {
                double share = 0;
                for (int kind = 0; kind < tour.kind.capacity.length; kind++) {
                    share = Math.max(
                            share,
                            percent(((DeliveryLoads) tour.loads).peakWith(stop, kind), tour.kind.capacity[kind]));
                }
                yield share;
            }
            case SHIFT_SHARE -> percent(((PlainTimes) tour.times).durationWith(stop, after), tour.kind.availableTime);
        };
    }

    /** Whether fairness takes the tour into account. */
    public static boolean count(Tour tour) {
        return tour.size > 0 && tour.kind.isOwn;
    }

    public static double balance(Draft draft, Resource resource, Measure measure) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        double sum = 0;
        int counted = 0;
        for (int i = 0; i < draft.tourCount(); i++) {
            Tour tour = draft.tour(i);
            if (count(tour)) {
                double workload = of(tour, resource);
                smallest = workload < smallest ? workload : smallest;
                largest = workload > largest ? workload : largest;
                sum += workload;
                counted++;
            }
        }
        return counted == 0 ? 0 : measure.of(smallest, largest, sum / counted);
    }

    private static double percent(double part, double whole) {
        return whole > 0 ? 100 * part / whole : 0;
    }
}
