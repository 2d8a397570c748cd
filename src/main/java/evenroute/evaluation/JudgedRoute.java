package evenroute.evaluation;

import evenroute.evaluation.internal.TimedActivity;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A route as it would be driven.
 *
 * @param visits its activities at stops
 * @param departure the earliest time of leaving the depot that gives the shortest duration
 * @param finish when the vehicle is back, or done at its last stop if it does not return
 * @param load what it first leaves the depot with, for each kind of load
 * @param activities all that the driver does, in order, from the start to the end
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public record JudgedRoute(
        Vehicle vehicle,
        List<Visit> visits,
        double departure,
        double finish,
        double distance,
        List<Double> load,
        List<Violation> violations,
        List<Activity> activities) {
    public JudgedRoute {
        visits = List.copyOf(visits);
        load = List.copyOf(load);
        violations = List.copyOf(violations);
        activities = List.copyOf(activities);
    }

    /** One trip with no break. */
    public JudgedRoute(
            Vehicle vehicle,
            List<Visit> visits,
            double departure,
            double finish,
            double distance,
            List<Double> load,
            List<Violation> violations) {
        this(
                vehicle,
                visits,
                departure,
                finish,
                distance,
                load,
                violations,
                TimedActivity.ofVisits(vehicle, visits, departure, finish, distance, load));
    }

    /**
     * For the judge.
     *
     * @hidden
     */
    @Internal
    public static JudgedRoute of(Vehicle vehicle, List<Activity> activities, List<Violation> violations) {
        List<Visit> visits = new ArrayList<>();
        for (Activity at : activities) {
            at.stop()
                    .ifPresent(stop -> visits.add(new Visit(
                            stop, at.arrival(), at.start(), at.end(), at.onBoard(), at.leg(), at.distance())));
        }
        Activity first = activities.get(0);
        Activity last = activities.get(activities.size() - 1);
        return new JudgedRoute(
                vehicle, visits, first.end(), last.end(), last.distance(), first.onBoard(), violations, activities);
    }

    public List<Stop> stops() {
        return visits.stream().map(Visit::stop).toList();
    }

    /** Its vehicle, stops and reloads by id, without the figures. */
    public Route route() {
        List<String> stops = new ArrayList<>();
        List<Route.DepotCall> reloads = new ArrayList<>();
        for (Activity activity : activities) {
            activity.stop().ifPresent(stop -> stops.add(stop.id()));
            if (activity.type() == Activity.Type.RELOAD) {
                reloads.add(new Route.DepotCall(
                        stops.size(), activity.place().orElseThrow().id()));
            }
        }
        return new Route(vehicle.id(), stops).withReloads(reloads);
    }

    /** One more than its reloads. */
    public int trips() {
        return 1
                + (int) activities.stream()
                        .filter(activity -> activity.type() == Activity.Type.RELOAD)
                        .count();
    }

    /** From departure to finish, waiting and breaks included. */
    public double duration() {
        return finish - departure;
    }

    /** Driving, setup, service and reloading: no waiting, and no breaks. */
    public double work() {
        return duration() - waiting() - rest();
    }

    /** The time spent neither at work nor on a break. */
    public double waiting() {
        return activities.stream().mapToDouble(Activity::waiting).sum();
    }

    /** Its breaks together. */
    public double rest() {
        return activities.stream()
                .filter(activity -> activity.type() == Activity.Type.BREAK)
                .mapToDouble(rest -> rest.end() - rest.start())
                .sum();
    }

    /** All of one kind of load that goes on board during the day: deliveries, collections and shipments. */
    public double carried(int kind) {
        double carried = 0;
        for (Activity activity : activities) {
            carried += activity.loaded().get(kind);
        }
        return carried;
    }

    /** The most of one kind of load that is on board at once. */
    public double peakLoad(int kind) {
        return activities.stream()
                .mapToDouble(activity -> activity.onBoard().get(kind))
                .max()
                .orElse(0);
    }

    public double cost() {
        return vehicle.costs().ofRoute(distance, duration());
    }

    /** Its part of a plan's distance, cost or time. */
    public double total(Objective objective) {
        return switch (objective) {
            case DISTANCE -> distance;
            case COST -> cost();
            case TIME -> duration();
            case VEHICLES, BALANCE ->
                throw new IllegalArgumentException("Routes add up only in distance, cost and time.");
        };
    }

    public boolean isValid() {
        return violations.isEmpty();
    }

    /** Today's figure in a resource. Fairness compares it between routes, with what each vehicle has {@linkplain Vehicle#carried() carried}. */
    public double workload(Resource resource) {
        return switch (resource) {
            case DURATION -> duration();
            case DISTANCE -> distance;
            case LOAD -> carried(0);
            case STOPS -> visits.size();
            case LOAD_SHARE ->
                IntStream.range(0, load.size())
                        .mapToDouble(kind -> percent(peakLoad(kind), vehicle.capacity(kind)))
                        .max()
                        .orElse(0);
            case SHIFT_SHARE -> percent(duration(), vehicle.availableTime());
            case WORK -> work();
            case WORK_SHARE -> percent(work(), vehicle.availableTime());
            case WAITING -> waiting();
        };
    }

    private static double percent(double part, double whole) {
        return whole > 0 ? 100 * part / whole : 0;
    }
}
