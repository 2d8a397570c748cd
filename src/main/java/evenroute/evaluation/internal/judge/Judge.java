package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.Figures;
import evenroute.model.DayProgress;
import evenroute.model.Depot;
import evenroute.model.HeldPlan;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.Commitments;
import evenroute.model.internal.TransportRequests;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Judges any plan for one problem, however broken. Safe to share between threads. */
public final class Judge {
    private final Problem problem;
    private final Figures figures;
    private final TransportRequests requests;
    private final RouteHeads heads;
    private final Optional<HeldRoutes> held;
    private final Map<String, Stop> stops;
    private final Map<String, Vehicle> vehicles;
    private final Map<String, Vehicle> withCarried = new LinkedHashMap<>();

    public Judge(Problem problem) {
        this(problem, DistanceScale.KM);
    }

    /** The scale is only for the wording of broken rules and reasons. */
    public Judge(Problem problem, DistanceScale scale) {
        this.figures = new Figures(problem.units(), scale, problem.currency());
        this.problem = problem;
        this.requests = new TransportRequests(problem);
        this.stops = new HashMap<>();
        this.vehicles = new LinkedHashMap<>();
        problem.stops().forEach(stop -> stops.put(stop.id(), stop));
        problem.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
        vehicles.values().stream()
                .filter(vehicle -> !vehicle.carried().isEmpty())
                .forEach(vehicle -> withCarried.put(vehicle.id(), vehicle));
        held = problem.progress().flatMap(DayProgress::held).map(plan -> new HeldRoutes(problem, commitments(), plan));
        heads = new RouteHeads(this);
        heads.find(vehicles.values());
    }

    private Judge(Judge other) {
        problem = other.problem;
        figures = other.figures;
        requests = other.requests;
        stops = other.stops;
        vehicles = other.vehicles;
        held = other.held;
        heads = new RouteHeads(this);
    }

    /** For driving a vehicle that would join the fleet: it has done nothing, whatever its id. */
    public Judge ofNewcomers() {
        return new Judge(this);
    }

    public Commitments commitments() {
        return requests.commitments();
    }

    /** The dispatcher's, and those that follow from the day's progress. */
    public Pins pins() {
        return commitments().pins();
    }

    public RouteHeads heads() {
        return heads;
    }

    /** Present if the day is under way, and the drivers hold a plan. */
    public Optional<HeldRoutes> held() {
        return held;
    }

    /** What happens if nobody is told anything new: each vehicle in action goes on with its sheet, if it has one. */
    public Plan carriedOn() {
        return held.orElseGet(() -> new HeldRoutes(problem, commitments(), HeldPlan.of(Plan.EMPTY)))
                .carriedOn(List.copyOf(vehicles.values()), stops::containsKey);
    }

    /** Of a stop or a depot. */
    public Place place(String id) {
        return callAt(id).place();
    }

    Call callAt(String id) {
        return stop(id).map(Call::at).orElseGet(() -> Call.reloadAt(problem.depot(id)));
    }

    public Problem problem() {
        return problem;
    }

    public Figures figures() {
        return figures;
    }

    public Optional<Stop> stop(String id) {
        return Optional.ofNullable(stops.get(id));
    }

    public Optional<Vehicle> vehicle(String id) {
        return Optional.ofNullable(vehicles.get(id));
    }

    public TransportRequests requests() {
        return requests;
    }

    /** The ids of the stop's whole visit or shipment, or else its own. */
    public List<String> stopsWith(String stop) {
        return stop(stop).map(known -> requests.of(known).ids()).orElse(List.of(stop));
    }

    /** Judges one trip of a vehicle from {@link Problem#vehicles}. */
    public JudgedRoute drive(Vehicle vehicle, List<Stop> stops) {
        return driveTo(vehicle, stops.stream().map(Call::at).toList());
    }

    /** The same for a route that may reload. */
    public JudgedRoute driveTo(Vehicle vehicle, List<Call> calls) {
        if (heads.isBare(vehicle.id(), calls)) {
            JudgedRoute bare = heads.bareRouteOf(vehicle.id()).orElseThrow();
            if (bare.vehicle().equals(vehicle)) {
                return JudgedRoute.of(vehicle, bare.activities(), List.of());
            }
        }
        List<Activity> activities = RouteDrive.activities(this, vehicle, notDone(vehicle, calls));
        JudgedRoute unchecked = JudgedRoute.of(vehicle, activities, List.of());
        List<Violation> violations = RouteRules.brokenBy(this, unchecked, calls);
        return violations.isEmpty() ? unchecked : JudgedRoute.of(vehicle, activities, violations);
    }

    private List<Call> notDone(Vehicle vehicle, List<Call> calls) {
        List<String> done = heads.doneBy(vehicle.id());
        if (done.isEmpty()) {
            return calls;
        }
        Route route = Route.calling(vehicle.id(), Call.idsOf(calls), id -> !stops.containsKey(id));
        return commitments().notDone(route).stream().map(this::callAt).toList();
    }

    public JudgedPlan judge(Plan plan) {
        return judge(plan, new HashMap<>());
    }

    /**
     * Plans of one front share most of their routes, so sharing the timetables saves most of the time and memory.
     *
     * @param driven the routes that this judge has driven before; new ones are added
     */
    public JudgedPlan judge(Plan plan, Map<Route, JudgedRoute> driven) {
        List<JudgedRoute> routes = new ArrayList<>();
        List<Violation> violations = new ArrayList<>();
        Set<String> served = new HashSet<>();
        Set<String> working = new HashSet<>();
        for (Route route : plan.routes()) {
            checkVehicle(route.vehicle(), working, violations);
            checkStops(route, served, violations);
            Optional<Vehicle> vehicle = vehicleOrStandIn(route.vehicle());
            if (vehicle.isPresent()) {
                JudgedRoute judged = driven.computeIfAbsent(route, unused -> driveTo(vehicle.get(), callsOf(route)));
                violations.addAll(judged.violations());
                if (!judged.visits().isEmpty()) {
                    routes.add(judged);
                }
            }
        }
        violations.addAll(RequestChecks.splitVisits(routes, requests));
        List<Stop> unserved = problem.stops().stream()
                .filter(stop ->
                        !served.contains(stop.id()) && !commitments().goods().isCancelled(stop.id()))
                .toList();
        pins().locks().keySet().stream()
                .filter(vehicle -> !working.contains(vehicle))
                .forEach(vehicle -> violations.add(
                        heads.doneBy(vehicle).isEmpty()
                                ? new Violation(
                                        Rule.LOCK,
                                        vehicle,
                                        null,
                                        "Vehicle " + vehicle + " has locked stops, but no route.")
                                : new Violation(
                                        Rule.PROGRESS,
                                        vehicle,
                                        null,
                                        "Vehicle " + vehicle + " has made calls, but has no route.")));
        return new JudgedPlan(
                plan,
                routes,
                unserved,
                violations,
                vehicles.size() - working.size(),
                idleWithCarried(routes),
                pins(),
                routes.stream().flatMap(route -> heads.flagsOf(route).stream()).toList(),
                held.map(sheets -> sheets.standingOf(plan, unserved)));
    }

    private List<Vehicle> idleWithCarried(List<JudgedRoute> routes) {
        Map<String, Vehicle> idle = new LinkedHashMap<>(withCarried);
        routes.forEach(route -> idle.remove(route.vehicle().id()));
        return List.copyOf(idle.values());
    }

    private void checkVehicle(String id, Set<String> working, List<Violation> violations) {
        if (!vehicles.containsKey(id)) {
            violations.add(new Violation(
                    Rule.UNKNOWN_VEHICLE,
                    id,
                    null,
                    "Vehicle " + id + " is not among the fleet's " + vehicles.size() + "."));
        } else if (!working.add(id)) {
            violations.add(new Violation(Rule.REPEATED_VEHICLE, id, null, "Vehicle " + id + " has two routes."));
        }
    }

    private void checkStops(Route route, Set<String> served, List<Violation> violations) {
        route.reloads().stream()
                .filter(reload -> depot(reload.depot()).isEmpty())
                .forEach(reload -> violations.add(new Violation(
                        Rule.RELOAD,
                        route.vehicle(),
                        null,
                        "Vehicle " + route.vehicle() + " reloads at \"" + reload.depot()
                                + "\", which is not a depot of this problem.")));
        for (String stop : route.stops()) {
            if (!stops.containsKey(stop)) {
                violations.add(new Violation(
                        Rule.UNKNOWN_STOP,
                        route.vehicle(),
                        stop,
                        "Vehicle " + route.vehicle() + " visits \"" + stop
                                + "\", which is not a stop of this problem."));
            } else if (!served.add(stop)) {
                violations.add(new Violation(
                        Rule.REPEATED_STOP,
                        route.vehicle(),
                        stop,
                        "Vehicle " + route.vehicle() + " visits stop " + stop + ", which is already served."));
            }
        }
    }

    /** An unknown vehicle is driven as the fleet's first, so that a plan with one too many still gets its figures. */
    private Optional<Vehicle> vehicleOrStandIn(String id) {
        return Optional.ofNullable(vehicles.get(id))
                .or(() -> vehicles.values().stream().findFirst().map(first -> first.withId(id)));
    }

    /** The route's stops and reloads, without those that the problem lacks. */
    public List<Call> callsOf(Route route) {
        return route.calls().stream()
                .flatMap(id -> stop(id)
                        .map(Call::at)
                        .or(() -> depot(id)
                                .filter(depot -> !route.stops().contains(id))
                                .map(Call::reloadAt))
                        .stream())
                .toList();
    }

    private Optional<Depot> depot(String id) {
        return problem.depots().stream().filter(depot -> depot.id().equals(id)).findFirst();
    }
}
