package evenroute.format.benchmark;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Vehicle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives vehicles to the routes of a solution file, which names none. Route k goes to vehicle k if all vehicles are
 * alike, or if the file has a line for each. Otherwise routes are matched to vehicles that can drive them.
 */
final class Drivers {
    private final Problem problem;
    private final List<Vehicle> vehicles;
    /** Each with no vehicle yet. */
    private final List<Route> routes;

    Drivers(Problem problem, List<Route> routes) {
        this.problem = problem;
        this.vehicles = problem.vehicles();
        this.routes = routes;
    }

    boolean areGuessed() {
        return routes.size() < vehicles.size()
                && vehicles.stream()
                                .map(vehicle -> vehicle.unnamed())
                                .distinct()
                                .count()
                        > 1;
    }

    Plan plan() {
        List<Integer> drivers = areGuessed()
                ? matched()
                : IntStream.range(0, routes.size()).boxed().toList();
        return new Plan(IntStream.range(0, routes.size())
                .mapToObj(route -> routes.get(route).withVehicle(idOf(drivers.get(route))))
                .toList());
    }

    private String idOf(int vehicle) {
        return vehicle < vehicles.size() ? vehicles.get(vehicle).id() : Integer.toString(vehicle + 1);
    }

    /** For each route, a vehicle's index. A route that no free vehicle can drive gets any that is free. */
    private List<Integer> matched() {
        Judge judge = new Judge(problem);
        List<List<Integer>> able =
                routes.stream().map(route -> ableToDrive(judge, route)).toList();
        Map<Integer, Integer> routeOfVehicle = new HashMap<>();
        for (int route = 0; route < routes.size(); route++) {
            seat(route, able, routeOfVehicle, new HashSet<>());
        }
        Map<Integer, Integer> vehicleOfRoute = new HashMap<>();
        routeOfVehicle.forEach((vehicle, route) -> vehicleOfRoute.put(route, vehicle));
        Iterator<Integer> free = IntStream.range(0, vehicles.size())
                .filter(vehicle -> !routeOfVehicle.containsKey(vehicle))
                .iterator();
        return IntStream.range(0, routes.size())
                .mapToObj(route -> Objects.requireNonNullElseGet(vehicleOfRoute.get(route), free::next))
                .toList();
    }

    /** Shortest first, which picks the nearest depot. */
    private List<Integer> ableToDrive(Judge judge, Route route) {
        Map<Vehicle, JudgedPlan> byKind = new HashMap<>();
        List<JudgedPlan> driven = vehicles.stream()
                .map(vehicle -> byKind.computeIfAbsent(
                        vehicle.unnamed(), kind -> judge.judge(new Plan(List.of(route.withVehicle(vehicle.id()))))))
                .toList();
        return IntStream.range(0, vehicles.size())
                .filter(vehicle ->
                        !route.stops().isEmpty() && driven.get(vehicle).isValid())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        vehicle -> driven.get(vehicle).distance()))
                .toList();
    }

    /** Kuhn's augmenting path: takes a free vehicle, or else one whose route can move to another. */
    private static boolean seat(
            int route, List<List<Integer>> able, Map<Integer, Integer> routeOfVehicle, Set<Integer> tried) {
        for (int vehicle : able.get(route)) {
            if (routeOfVehicle.putIfAbsent(vehicle, route) == null) {
                return true;
            }
        }
        for (int vehicle : able.get(route)) {
            if (tried.add(vehicle)
                    && seat(Objects.requireNonNull(routeOfVehicle.get(vehicle)), able, routeOfVehicle, tried)) {
                routeOfVehicle.put(vehicle, route);
                return true;
            }
        }
        return false;
    }
}
