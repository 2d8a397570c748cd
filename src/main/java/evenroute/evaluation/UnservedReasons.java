package evenroute.evaluation;

import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says why a plan leaves a stop out. */
public final class UnservedReasons {
    private final Figures figures;
    private final FleetLimits fleetLimits;
    private final List<RouteRoom> routes;
    private final List<Vehicle> idle;

    private UnservedReasons(Judge judge, JudgedPlan plan) {
        List<Vehicle> vehicles = judge.problem().vehicles();
        Set<String> working =
                plan.routes().stream().map(route -> route.vehicle().id()).collect(Collectors.toSet());
        figures = new Figures(judge.problem().units());
        fleetLimits = new FleetLimits(judge, oneOfEachKind(vehicles.stream()));
        routes =
                plan.routes().stream().map(route -> new RouteRoom(judge, route)).toList();
        idle = oneOfEachKind(vehicles.stream().filter(vehicle -> !working.contains(vehicle.id())));
    }

    /** For each unserved stop's id, in the problem's order, its reason as whole sentences with figures. */
    public static Map<String, String> of(Judge judge, JudgedPlan plan) {
        Map<String, String> reasons = new LinkedHashMap<>();
        if (!plan.unserved().isEmpty()) {
            UnservedReasons explainer = new UnservedReasons(judge, plan);
            plan.unserved().forEach(stop -> reasons.put(stop.id(), explainer.reasonFor(stop)));
        }
        return reasons;
    }

    private static List<Vehicle> oneOfEachKind(Stream<Vehicle> vehicles) {
        Map<Vehicle, Vehicle> firstOfKind = new LinkedHashMap<>();
        vehicles.forEach(vehicle -> firstOfKind.putIfAbsent(vehicle.withId(""), vehicle));
        return List.copyOf(firstOfKind.values());
    }

    private String reasonFor(Stop stop) {
        List<RouteRoom> suited = routes.stream()
                .filter(route -> FleetLimits.suits(route.vehicle(), stop))
                .toList();
        Optional<RouteRoom.Miss> closest = suited.stream()
                .filter(route -> route.hasSpaceFor(stop))
                .map(route -> route.closestFit(stop))
                .min(RouteRoom.Miss.CLOSEST_FIRST);
        Optional<Vehicle> taker = closest.filter(RouteRoom.Miss::fits)
                .map(RouteRoom.Miss::vehicle)
                .or(() -> fleetLimits.firstToServeAlone(stop, idle));
        if (taker.isPresent()) {
            return "It is on no route, though vehicle " + taker.get().id() + " could take it.";
        }
        return fleetLimits
                .firstToServeAlone(stop)
                .map(vehicle -> closest.map(this::noTime).orElseGet(() -> noSpace(stop, suited))
                        + " One more vehicle like " + nameOf(vehicle) + " serves it.")
                .orElseGet(() -> fleetLimits.whyNoneCanServe(stop));
    }

    private static String nameOf(Vehicle vehicle) {
        return vehicle.id().chars().allMatch(Character::isDigit) ? "vehicle " + vehicle.id() : vehicle.id();
    }

    private String noSpace(Stop stop, List<RouteRoom> suited) {
        for (int kind = 0; kind < stop.demand().size(); kind++) {
            int load = kind;
            double most = suited.stream()
                    .mapToDouble(route -> route.space(load))
                    .max()
                    .orElse(0);
            if (Precision.exceeds(stop.demand(kind), most)) {
                return "Every vehicle that could take it is too full: it needs " + figures.load(stop.demand(kind), kind)
                        + ", and the most space left is " + figures.load(Math.max(0, most), kind) + ".";
            }
        }
        return "No vehicle has space left for all of its load (" + fleetLimits.loadOf(stop) + ").";
    }

    private String noTime(RouteRoom.Miss miss) {
        String closest = "the closest, vehicle " + miss.vehicle().id() + ", would ";
        if (Double.isInfinite(miss.time())) {
            return "No vehicle with space for it has a way to it and on from it.";
        }
        if (miss.time() > 0) {
            return "No vehicle with space for it can fit it in: " + closest + "miss a window or its hours by at least "
                    + figures.duration(miss.time()) + ".";
        }
        return "No vehicle with space for it can fit it in: " + closest + "drive " + figures.distance(miss.distance())
                + " past its limit.";
    }
}
