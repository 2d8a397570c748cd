package evenroute.evaluation.internal.moves;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Pins;
import evenroute.model.Plan;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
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

/** Judges moves of single stops in one plan. Only the routes that a move touches are driven again. Immutable. */
public final class Moves {
    /** Of each row of the fleet. The rest are just like them. */
    private static final int MOST_IDLE_OFFERED = 2;

    private final Judge judge;
    private final JudgedPlan plan;
    /** Without any stop that the problem lacks, so that positions count what people see. */
    private final Plan driven;

    private final Map<Route, JudgedRoute> timetables = new HashMap<>();
    private final List<Vehicle> idle;

    public Moves(Judge judge, JudgedPlan plan) {
        this.judge = judge;
        this.plan = plan;
        driven = new Plan(plan.routes().stream().map(JudgedRoute::route).toList());
        plan.routes().forEach(route -> timetables.put(route.route(), route));
        Set<String> working = driven.routes().stream().map(Route::vehicle).collect(Collectors.toSet());
        Pins pins = judge.problem().pins();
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
                .map(route -> Move.to(stop, route.vehicle(), route.stops().indexOf(stop)))
                .findFirst()
                .orElse(Move.toUnserved(stop));
    }

    /** None if it has no route. */
    public List<String> stopsOf(String vehicle) {
        return driven.routes().stream()
                .filter(route -> route.vehicle().equals(vehicle))
                .map(Route::stops)
                .findFirst()
                .orElse(List.of());
    }

    public JudgedMove judge(Move move) {
        JudgedPlan after =
                move.equals(placeOf(move.stop())) ? plan : judge.judge(move.madeIn(driven), new HashMap<>(timetables));
        return new JudgedMove(move, plan, after);
    }

    /** The stop's best place on the vehicle, other than where it is. */
    public Optional<JudgedMove> bestOn(String vehicle, String stop) {
        Optional<Vehicle> driver = judge.vehicle(vehicle);
        Optional<Stop> moved = judge.stop(stop);
        if (driver.isEmpty() || moved.isEmpty()) {
            return Optional.empty();
        }
        List<Stop> others = stopsOf(vehicle).stream()
                .filter(other -> !other.equals(stop))
                .flatMap(other -> judge.stop(other).stream())
                .toList();
        Move now = placeOf(stop);
        int locked = judge.problem()
                .pins()
                .lockOf(vehicle)
                .filter(lock -> !lock.stops().contains(stop))
                .map(lock -> lock.stops().size())
                .orElse(0);
        return IntStream.rangeClosed(Math.min(locked, others.size()), others.size())
                .filter(position -> !now.equals(Move.to(stop, vehicle, position)))
                .mapToObj(position -> {
                    List<Stop> stops = new ArrayList<>(others);
                    stops.add(position, moved.get());
                    return judge.drive(driver.get(), stops);
                })
                .min(Comparator.<JudgedRoute>comparingInt(
                                route -> route.violations().size())
                        .thenComparingDouble(JudgedRoute::distance))
                .map(route -> judge(Move.to(stop, vehicle, route.stops().indexOf(moved.get()))));
    }

    /** The best other place on each vehicle, best first, of those that keep the pins and locks. */
    public List<JudgedMove> bestPlaces(String stop) {
        Pins pins = judge.problem().pins();
        Set<String> repeats = new HashSet<>();
        Set<Vehicle> kinds = new HashSet<>();
        idle.stream()
                .filter(vehicle -> !pins.concern(vehicle.id()) && !kinds.add(vehicle.unnamed()))
                .forEach(vehicle -> repeats.add(vehicle.id()));
        return vehicles().stream()
                .filter(vehicle -> pins.allow(stop, vehicle) && !repeats.contains(vehicle))
                .flatMap(vehicle -> bestOn(vehicle, stop).stream())
                .filter(JudgedMove::keepsPins)
                .sorted(JudgedMove.BEST_FIRST)
                .toList();
    }
}
