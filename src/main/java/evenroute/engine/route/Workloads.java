package evenroute.engine.route;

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
            case WORK -> tour.times.work();
            case WORK_SHARE -> percent(tour.times.work(), tour.kind.availableTime);
            case WAITING -> tour.times.waiting();
        };
    }

    /** What fairness compares: today's workload, and that from earlier days. */
    public static double withCarried(Tour tour, Resource resource) {
        return of(tour, resource) + tour.kind.carried(resource, tour.turn);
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
            case WORK -> ((PlainTimes) tour.times).workWith(stop, after);
            case WORK_SHARE -> percent(with(tour, stop, after, Resource.WORK), tour.kind.availableTime);
            case WAITING -> with(tour, stop, after, Resource.DURATION) - with(tour, stop, after, Resource.WORK);
        };
    }

    private static double percent(double part, double whole) {
        return whole > 0 ? 100 * part / whole : 0;
    }
}
