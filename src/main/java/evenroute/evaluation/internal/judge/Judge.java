package evenroute.evaluation.internal.judge;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Judges any plan for one problem, however broken. Safe to share between threads. */
public final class Judge {
    private final Problem problem;
    private final Figures figures;
    private final Map<String, Stop> stops = new HashMap<>();
    private final Map<String, Vehicle> vehicles = new LinkedHashMap<>();

    public Judge(Problem problem) {
        this(problem, DistanceScale.KM);
    }

    /** The scale is only for the wording of broken rules and reasons. */
    public Judge(Problem problem, DistanceScale scale) {
        this.figures = new Figures(problem.units(), scale);
        this.problem = problem;
        problem.stops().forEach(stop -> stops.put(stop.id(), stop));
        problem.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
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

    /** Judges one route of a vehicle from {@link Problem#vehicles}. */
    public JudgedRoute drive(Vehicle vehicle, List<Stop> stops) {
        Timetable timetable = Timetable.of(problem, vehicle, stops);
        return new JudgedRoute(
                vehicle,
                timetable.visits(),
                timetable.departure(),
                timetable.finish(),
                timetable.distance(),
                timetable.load(),
                RouteRules.brokenBy(problem, figures, vehicle, timetable));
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
                JudgedRoute judged = driven.computeIfAbsent(route, unused -> drive(vehicle.get(), knownStops(route)));
                violations.addAll(judged.violations());
                if (!judged.visits().isEmpty()) {
                    routes.add(judged);
                }
            }
        }
        List<Stop> unserved = problem.stops().stream()
                .filter(stop -> !served.contains(stop.id()))
                .toList();
        problem.pins().locks().keySet().stream()
                .filter(vehicle -> !working.contains(vehicle))
                .forEach(vehicle -> violations.add(new Violation(
                        Rule.LOCK, vehicle, null, "Vehicle " + vehicle + " has locked stops, but no route.")));
        return new JudgedPlan(plan, routes, unserved, violations, vehicles.size() - working.size(), problem.pins());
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

    private List<Stop> knownStops(Route route) {
        return route.stops().stream().map(stops::get).filter(Objects::nonNull).toList();
    }
}
