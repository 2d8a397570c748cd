package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.Roads;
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
    private final Pins pins;
    private final Judge unpinned;
    private final List<Vehicle> vehicles;

    private UnservedReasons(Judge judge, JudgedPlan plan) {
        vehicles = judge.problem().vehicles();
        pins = judge.problem().pins();
        unpinned = pins.isEmpty()
                ? judge
                : new Judge(judge.problem().withPins(Pins.NONE), judge.figures().scale());
        Set<String> working =
                plan.routes().stream().map(route -> route.vehicle().id()).collect(Collectors.toSet());
        figures = judge.figures();
        fleetLimits = new FleetLimits(unpinned, oneOfEachKind(vehicles.stream()));
        routes =
                plan.routes().stream().map(route -> new RouteRoom(judge, route)).toList();
        idle = oneOfEachKind(vehicles.stream().filter(vehicle -> !working.contains(vehicle.id())));
    }

    /** For each unserved stop's id, in the problem's order, its reason as whole sentences with figures. */
    public static Map<String, String> of(Judge judge, JudgedPlan plan) {
        Map<String, String> reasons = new LinkedHashMap<>();
        if (!plan.unserved().isEmpty()) {
            UnservedReasons explainer = new UnservedReasons(judge, plan);
            plan.unserved()
                    .forEach(stop -> reasons.put(
                            stop.id(),
                            judge.problem()
                                    .roads()
                                    .flatMap(roads ->
                                            roads.whyOffRoad(stop.place()).or(() -> whyNoStart(judge.problem(), roads)))
                                    .orElseGet(() -> explainer.reasonFor(stop))));
        }
        return reasons;
    }

    private static Optional<String> whyNoStart(Problem problem, Roads roads) {
        return problem.depots().stream().allMatch(depot -> depot.place().position() == null)
                ? roads.whyUnplaced(problem.depots().get(0))
                : Optional.empty();
    }

    private List<Vehicle> oneOfEachKind(Stream<Vehicle> vehicles) {
        Map<Vehicle, Vehicle> firstOfKind = new LinkedHashMap<>();
        vehicles.forEach(
                vehicle -> firstOfKind.putIfAbsent(pins.concern(vehicle.id()) ? vehicle : vehicle.unnamed(), vehicle));
        return List.copyOf(firstOfKind.values());
    }

    private String reasonFor(Stop stop) {
        List<RouteRoom> suited = routes.stream()
                .filter(route -> FleetLimits.suits(route.vehicle(), stop)
                        && pins.allow(stop.id(), route.vehicle().id()))
                .toList();
        Optional<RouteRoom.Miss> closest = suited.stream()
                .filter(route -> route.hasSpaceFor(stop))
                .map(route -> route.closestFit(stop))
                .min(RouteRoom.Miss.CLOSEST_FIRST);
        Optional<Vehicle> taker = closest.filter(RouteRoom.Miss::fits)
                .map(RouteRoom.Miss::vehicle)
                .or(() -> fleetLimits.firstToServeAlone(
                        stop,
                        idle.stream()
                                .filter(vehicle -> pins.allow(stop.id(), vehicle.id()))
                                .toList()));
        if (taker.isPresent()) {
            return "It is on no route, though vehicle " + taker.get().id() + " could take it.";
        }
        Optional<Vehicle> able = fleetLimits.firstToServeAlone(stop);
        if (able.isEmpty()) {
            return fleetLimits.whyNoneCanServe(stop);
        }
        String noRoom = closest.map(this::noTime).orElseGet(() -> noSpace(stop, suited));
        return pins.vehicleOf(stop.id())
                .map(vehicle -> pinnedTo(vehicle, stop, noRoom))
                .orElseGet(() -> noRoom + " One more vehicle like " + nameOf(able.get()) + " serves it.");
    }

    private String pinnedTo(String id, Stop stop, String noRoom) {
        Vehicle vehicle = vehicles.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        List<Violation> alone = unpinned.drive(vehicle, List.of(stop)).violations();
        return "It is pinned to vehicle " + id + ". "
                + (alone.isEmpty()
                        ? noRoom
                        : "With this stop alone: " + alone.get(0).message()) + " Unpin it.";
    }

    private static String nameOf(Vehicle vehicle) {
        return vehicle.id().chars().allMatch(Character::isDigit) ? "vehicle " + vehicle.id() : vehicle.id();
    }

    private String noSpace(Stop stop, List<RouteRoom> suited) {
        if (suited.isEmpty()) {
            return "Every vehicle that could take it has its whole route locked.";
        }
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
