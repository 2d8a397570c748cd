package evenroute.published;

import evenroute.model.Vehicle;

/** The most that one route may carry, take, drive and visit. A limit that does not apply is infinite. */
record Limits(double load, double duration, double distance, double stops) {
    static Limits of(Vehicle vehicle) {
        return new Limits(vehicle.capacity(0), vehicle.maxDuration(), vehicle.maxDistance(), Vehicle.NO_LIMIT);
    }
}
