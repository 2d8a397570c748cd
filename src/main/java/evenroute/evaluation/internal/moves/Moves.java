package evenroute.evaluation.internal.moves;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Objective;
import evenroute.model.Pins;
import evenroute.model.Plan;
import evenroute.model.Route;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges moves by hand in one plan. Only the routes that a move touches are driven again. Immutable. */
public final class Moves {
    /** Of each row of the fleet. The rest are just like them. */
    private static final int MOST_IDLE_OFFERED = 2;

    private final Judge judge;
    private final JudgedPlan plan;
    private final Objective minimised;
    /** Without any stop that the problem lacks, so that positions count what people see. */
    private final Plan driven;

    private final Map<Route, JudgedRoute> timetables = new HashMap<>();
    private final List<Vehicle> idle;

    /** The best place is the shortest. */
    public Moves(Judge judge, JudgedPlan plan) {
        this(judge, plan, Objective.DISTANCE);
    }

    public Moves(Judge judge, JudgedPlan plan, Objective minimised) {
        this.minimised = minimised;
        this.judge = judge;
        this.plan = plan;
        driven = new Plan(plan.routes().stream().map(JudgedRoute::route).toList());
        plan.routes().forEach(route -> timetables.put(route.route(), route));
        Set<String> working = driven.routes().stream().map(Route::vehicle).collect(Collectors.toSet());
        Pins pins = judge.pins();
        List<Vehicle> offered = new ArrayList<>();
        for (List<Vehicle> type : judge.problem().vehiclesByType()) {
            int room = MOST_IDLE_OFFERED;
            for (Vehicle vehicle : type) {
                if (!working.contains(vehicle.id()) && (pins.concern(vehicle.id()) || room-- > 0)) {
                    offered.add(vehicle);
                }
            }
        }
        idle = List.copyOf(offered);
    }

    public JudgedPlan plan() {
        return plan;
    }

    public Objective minimised() {
        return minimised;
    }

    /** Fewest broken rules first, then by what is minimised, then shortest. */
    public Comparator<JudgedMove> bestFirst() {
        return Comparator.<JudgedMove>comparingInt(
                        judged -> judged.after().violations().size())
                .thenComparingDouble(judged -> judged.extra(minimised))
                .thenComparingDouble(JudgedMove::extraDistance);
    }

    /** The vehicles with no route that are worth offering. */
    public List<Vehicle> idleVehicles() {
        return idle;
    }

    /** Those of the plan that are still in the fleet, then the idle ones. */
    public List<String> vehicles() {
        return Stream.concat(
                        driven.routes().stream().map(Route::vehicle),
                        idle.stream().map(Vehicle::id))
                .filter(id -> judge.vehicle(id).isPresent())
                .distinct()
                .toList();
    }

    /** Where the stop is now. */
    public Move placeOf(String stop) {
        return driven.routes().stream()
                .filter(route -> route.stops().contains(stop))
                .map(route -> Move.to(stop, route.vehicle(), route.calls().indexOf(stop)))
                .findFirst()
                .orElse(Move.toUnserved(stop));
    }

    /** It has no stops if the vehicle is idle. */
    public Route routeOf(String vehicle) {
        return driven.routes().stream()
                .filter(route -> route.vehicle().equals(vehicle))
                .findFirst()
                .orElse(new Route(vehicle, List.of()));
    }

    public List<String> stopsOf(String vehicle) {
        return routeOf(vehicle).stops();
    }

    /** The route up to the stop, and on as far as it takes to finish every visit and shipment that is begun. */
    public Optional<Route> routeUpTo(String stop) {
        return placeOf(stop).vehicle().map(this::routeOf).map(route -> {
            List<String> stops = route.stops();
            int last = stops.indexOf(stop);
            for (int i = 0; i <= last; i++) {
                for (String companion : judge.stopsWith(stops.get(i))) {
                    last = Math.max(last, stops.indexOf(companion));
                }
            }
            return route.keeping(stops.subList(0, last + 1)::contains);
        });
    }

    public JudgedMove judge(Move move) {
        Optional<Route> taker = move.vehicle()
                .flatMap(vehicle -> placement(vehicle, move.stop()))
                .map(placement -> placement.after(move).route());
        return move.equals(placeOf(move.stop()))
                        || (taker.isEmpty() && move.vehicle().isPresent())
                ? new JudgedMove(move, judge.stopsWith(move.stop()), plan, plan)
                : judged(move, judge.stopsWith(move.stop()), taker);
    }

    /** The plan with each of two vehicles on the other's route. Either may be idle. */
    public Plan swapping(String one, String other) {
        Map<String, String> takers = Map.of(one, other, other, one);
        return new Plan(driven.routes().stream()
                .map(route -> route.withVehicle(takers.getOrDefault(route.vehicle(), route.vehicle())))
                .toList());
    }

    /** The next place along its route, in steps of 1 or -1. A visit is passed as one, and a reload is a step too. */
    public Optional<JudgedMove> shifted(String stop, int step) {
        Move now = placeOf(stop);
        return now.vehicle().flatMap(vehicle -> {
            int calls = routeOf(vehicle).calls().size();
            return IntStream.iterate(now.position() + step, at -> at >= 0 && at < calls, at -> at + step)
                    .mapToObj(position -> judge(Move.to(stop, vehicle, position)))
                    .filter(judged -> !judged.changesNothing())
                    .findFirst();
        });
    }

    /** The stop's best place on the vehicle, other than where it is. That may be on a new trip. */
    public Optional<JudgedMove> bestOn(String vehicle, String stop) {
        return placesOn(vehicle, stop).min(bestFirst());
    }

    /**
     * For each vehicle the best other place on its trips, and the best on a new trip. Best first, of those that keep the
     * pins and locks.
     */
    public List<JudgedMove> bestPlaces(String stop) {
        Pins pins = judge.pins();
        Set<String> repeats = new HashSet<>();
        Set<Vehicle> kinds = new HashSet<>();
        idle.stream()
                .filter(vehicle -> !pins.concern(vehicle.id()) && !kinds.add(vehicle.unnamed()))
                .forEach(vehicle -> repeats.add(vehicle.id()));
        return vehicles().stream()
                .filter(vehicle -> pins.allow(stop, vehicle) && !repeats.contains(vehicle))
                .flatMap(vehicle -> placesOn(vehicle, stop))
                .filter(JudgedMove::keepsPins)
                .sorted(bestFirst())
                .toList();
    }

    /** Absent if the stop is unserved. */
    public Optional<Reloads> reloadsBeside(String stop) {
        return placeOf(stop).vehicle().flatMap(this::callsOf).map(route -> new Reloads(this, route, stop));
    }

    /** The stops leave their routes, and the taker replaces its vehicle's. A route that is left empty goes. */
    JudgedMove judged(Move move, List<String> stops, Optional<Route> taker) {
        List<Route> routes = new ArrayList<>();
        Optional<Route> unplaced = taker;
        for (Route route : driven.routes()) {
            if (unplaced.isPresent() && unplaced.get().vehicle().equals(route.vehicle())) {
                routes.add(unplaced.get());
                unplaced = Optional.empty();
            } else {
                routes.add(
                        Collections.disjoint(route.stops(), stops)
                                ? route
                                : route.keeping(stop -> !stops.contains(stop)));
            }
        }
        unplaced.ifPresent(routes::add);
        Plan after = new Plan(routes);
        return new JudgedMove(
                move, stops, plan, after.equals(driven) ? plan : judge.judge(after, new HashMap<>(timetables)));
    }

    private Stream<JudgedMove> placesOn(String vehicle, String stop) {
        return placement(vehicle, stop).stream()
                .flatMap(placement -> Stream.of(placement.onItsTrips(), placement.onNewTrips())
                        .flatMap(places -> bestOf(places, placement, routeOf(vehicle)).stream()))
                .map(this::judge);
    }

    private Optional<Move> bestOf(Stream<Move> places, Placement placement, Route now) {
        return places.map(move -> Map.entry(move, placement.after(move).drive()))
                .filter(tried -> !tried.getValue().route().equals(now))
                .min(Map.Entry.comparingByValue(Placement.bestFirst(minimised)))
                .map(Map.Entry::getKey);
    }

    private Optional<Placement> placement(String vehicle, String stop) {
        return callsOf(vehicle).flatMap(route -> judge.stop(stop).map(known -> new Placement(route, known, minimised)));
    }

    /** A vehicle that the fleet lacks has the judge's stand-in, if it has a route. */
    private Optional<RouteCalls> callsOf(String vehicle) {
        return Optional.ofNullable(timetables.get(routeOf(vehicle)))
                .map(route -> RouteCalls.of(judge, route))
                .or(() -> judge.vehicle(vehicle).map(idler -> RouteCalls.idle(judge, idler)));
    }
}
