package evenroute.evaluation;

import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A route as it would be driven.
 *
 * @param departure the earliest time of leaving the depot that gives the shortest duration
 * @param finish when the vehicle is back, or done at its last stop if it does not return
 * @param load what it leaves the depot with, for each kind of load
 */
public record JudgedRoute(
        Vehicle vehicle,
        List<Visit> visits,
        double departure,
        double finish,
        double distance,
        List<Double> load,
        List<Violation> violations) {
    public JudgedRoute {
        visits = List.copyOf(visits);
        load = List.copyOf(load);
        violations = List.copyOf(violations);
    }

    public List<Stop> stops() {
        return visits.stream().map(Visit::stop).toList();
    }

    /** Its vehicle and stops by id, without the figures. */
    public Route route() {
        return new Route(
                vehicle.id(), visits.stream().map(visit -> visit.stop().id()).toList());
    }

    /** From departure to finish, waiting included. */
    public double duration() {
        return finish - departure;
    }

    public double cost() {
        return vehicle.costs().ofRoute(distance, duration());
    }

    public boolean isValid() {
        return violations.isEmpty();
    }

    /** The figure that fairness compares between routes. */
    public double workload(Resource resource) {
        return switch (resource) {
            case DURATION -> duration();
            case DISTANCE -> distance;
            case LOAD -> load.get(0);
            case STOPS -> visits.size();
            case LOAD_SHARE ->
                IntStream.range(0, load.size())
                        .mapToDouble(kind -> percent(load.get(kind), vehicle.capacity(kind)))
                        .max()
                        .orElse(0);
            case SHIFT_SHARE -> percent(duration(), vehicle.availableTime());
        };
    }

    private static double percent(double part, double whole) {
        return whole > 0 ? 100 * part / whole : 0;
    }
}
