package evenroute.solver;

import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.Feature;
import evenroute.model.internal.TransportRequests;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The features that a problem's and a goal's own components ask for. Each {@link Term} that is a rule is one more. */
public enum Capability implements Feature {
    TIME_WINDOWS("time windows"),
    CAPACITY("capacities"),
    ROUTE_LIMITS("limits on a route's duration or distance"),
    TOLERANCES("tolerances"),
    SEVERAL_DEPOTS("several depots"),
    MIXED_FLEET("a mixed fleet"),
    OPEN_ROUTES("routes that end at their last stop"),
    SKILLS("skills"),
    SEVERAL_LOADS("several kinds of load"),
    PRIORITIES("priorities with a limited fleet"),
    PINS("pinned or locked stops"),
    VISITS("several orders in one visit"),
    LEAST_COST("minimising cost"),
    LEAST_TIME("minimising time"),
    ANCHOR("moving as few stops as possible"),
    USE_ALL("giving every vehicle a route"),
    EXTRA_VEHICLES("looking at extra vehicles"),
    MANY_STOPS("more than " + Capability.MOST_OF_FEW_STOPS + " stops");

    /** Beyond this, a method cannot hold every leg in memory. */
    private static final int MOST_OF_FEW_STOPS = 2000;

    private final String phrase;

    Capability(String phrase) {
        this.phrase = phrase;
    }

    @Override
    public String phrase() {
        return phrase;
    }

    /** All that a method must support to solve this. */
    public static List<Feature> neededFor(Problem problem, Goal goal) {
        List<Vehicle> fleet = problem.vehicles();
        return Stream.<Feature>concat(
                        Stream.of(values()).filter(capability -> capability.isNeededFor(problem, fleet, goal)),
                        problem.rules().stream())
                .toList();
    }

    private boolean isNeededFor(Problem problem, List<Vehicle> fleet, Goal goal) {
        List<Stop> stops = problem.stops();
        return switch (this) {
            case TIME_WINDOWS -> stops.stream().anyMatch(stop -> !stop.window().isAlways());
            case CAPACITY -> fleet.stream().anyMatch(vehicle -> Double.isFinite(vehicle.capacity(0)));
            case ROUTE_LIMITS ->
                fleet.stream()
                        .anyMatch(vehicle -> Double.isFinite(Math.min(vehicle.availableTime(), vehicle.maxDistance())));
            case TOLERANCES -> !goal.tolerances().isEmpty();
            case SEVERAL_DEPOTS ->
                differ(fleet.stream()
                        .flatMap(vehicle -> Stream.of(vehicle.start(), vehicle.end()))
                        .filter(Objects::nonNull));
            case MIXED_FLEET ->
                differ(fleet.stream()
                        .map(vehicle -> List.of(
                                vehicle.capacity(0), vehicle.shift(), vehicle.maxDuration(), vehicle.maxDistance())));
            case OPEN_ROUTES -> fleet.stream().anyMatch(vehicle -> vehicle.end() == null);
            case SKILLS -> stops.stream().anyMatch(stop -> !stop.skills().isEmpty());
            case SEVERAL_LOADS ->
                fleet.stream()
                        .anyMatch(vehicle -> vehicle.capacity().stream().skip(1).anyMatch(Double::isFinite));
            case PRIORITIES ->
                fleet.size() < stops.size() && differ(stops.stream().map(Stop::priority));
            case PINS -> !problem.pins().isEmpty();
            case VISITS -> new TransportRequests(problem).haveVisits();
            case LEAST_COST -> goal.has(Objective.COST);
            case LEAST_TIME -> goal.has(Objective.TIME);
            case ANCHOR -> goal.hasAnchor();
            case USE_ALL -> goal.useAll();
            case EXTRA_VEHICLES -> goal.extraVehicles() > 0;
            case MANY_STOPS -> stops.size() > MOST_OF_FEW_STOPS;
        };
    }

    private static boolean differ(Stream<?> values) {
        return values.distinct().count() > 1;
    }
}
