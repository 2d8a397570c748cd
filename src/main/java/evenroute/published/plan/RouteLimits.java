package evenroute.published.plan;

import evenroute.model.Resource;
import evenroute.model.Vehicle;

/** The most that one route may carry, take, drive and visit. A limit that does not apply is infinite. */
public record RouteLimits(double load, double duration, double distance, double stops) {
    static RouteLimits of(Vehicle vehicle) {
        return new RouteLimits(vehicle.capacity(0), vehicle.maxDuration(), vehicle.maxDistance(), Vehicle.NO_LIMIT);
    }

    /** A share of the capacity is limited by way of the load, and every kind of time by way of the duration. */
    public static Resource measuring(Resource resource) {
        return switch (resource) {
            case LOAD_SHARE -> Resource.LOAD;
            case SHIFT_SHARE, WORK, WORK_SHARE, WAITING -> Resource.DURATION;
            default -> resource;
        };
    }

    public double on(Resource resource) {
        return switch (resource) {
            case LOAD, LOAD_SHARE -> load;
            case DURATION, SHIFT_SHARE, WORK, WORK_SHARE, WAITING -> duration;
            case DISTANCE -> distance;
            case STOPS -> stops;
        };
    }

    public RouteLimits with(Resource resource, double limit) {
        return switch (resource) {
            case LOAD, LOAD_SHARE -> new RouteLimits(limit, duration, distance, stops);
            case DURATION, SHIFT_SHARE, WORK, WORK_SHARE, WAITING -> new RouteLimits(load, limit, distance, stops);
            case DISTANCE -> new RouteLimits(load, duration, limit, stops);
            case STOPS -> new RouteLimits(load, duration, distance, limit);
        };
    }
}
