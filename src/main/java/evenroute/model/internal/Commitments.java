package evenroute.model.internal;

import evenroute.model.DayProgress;
import evenroute.model.Depot;
import evenroute.model.PastCall;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.VehicleProgress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the dispatcher's pins and the day's progress settle between them. Where they disagree, what has happened wins. */
public final class Commitments {
    private final Whereabouts goods;
    private final boolean isUnderWay;
    private final Pins pins;
    private final Map<String, List<String>> done = new HashMap<>();
    private final Map<String, List<String>> fixed = new HashMap<>();
    private final Set<String> depots;

    public Commitments(Problem problem) {
        goods = new Whereabouts(problem);
        isUnderWay = problem.progress().isPresent();
        depots = problem.depots().stream().map(Depot::id).collect(Collectors.toSet());
        problem.pins()
                .locks()
                .forEach((vehicle, lock) -> fixed.put(vehicle, lock.on(vehicle).calls()));
        pins = withOpenShipments(
                problem,
                problem.progress().map(progress -> underWay(problem, progress)).orElse(problem.pins()));
    }

    private Pins underWay(Problem problem, DayProgress progress) {
        Map<String, String> ties = new HashMap<>();
        for (Stop stop : problem.stops()) {
            goods.carrierOf(stop.id())
                    .or(() -> problem.pins().vehicleOf(stop.id()).filter(vehicle -> !goods.isOutOfAction(vehicle)))
                    .ifPresent(vehicle -> ties.put(stop.id(), vehicle));
        }
        for (VehicleProgress each : progress.vehicles()) {
            List<String> calls = each.calls().stream()
                    .filter(PastCall::isOnRoute)
                    .map(PastCall::id)
                    .toList();
            done.put(each.vehicle(), calls);
            fixed.put(each.vehicle(), calls);
        }
        Map<String, Pins.Lock> locks = new HashMap<>();
        for (String vehicle : List.copyOf(fixed.keySet())) {
            Optional<Pins.Lock> lock = problem.pins().lockOf(vehicle);
            Optional<List<String>> ahead = lock.map(own -> ahead(own.on(vehicle), stop -> true))
                    .filter(calls -> canDrive(problem, progress.of(vehicle), calls));
            List<String> calls = Stream.concat(
                            doneBy(vehicle).stream(), ahead.stream().flatMap(List::stream))
                    .toList();
            Route route = Route.calling(vehicle, calls, depots::contains);
            fixed.put(vehicle, calls);
            if (!route.stops().isEmpty()) {
                locks.put(
                        vehicle,
                        Pins.Lock.of(
                                route, ahead.isPresent() && lock.orElseThrow().whole()));
            }
        }
        return new Pins(ties, locks);
    }

    /** False for a lock that the day has overtaken. Its stops are then only pinned. */
    private boolean canDrive(Problem problem, VehicleProgress vehicle, List<String> calls) {
        List<String> thisTrip =
                calls.stream().takeWhile(call -> !depots.contains(call)).toList();
        return vehicle.outOfAction().isEmpty()
                && (vehicle.back().isEmpty() || calls.isEmpty())
                && problem.stops().stream()
                        .filter(stop -> calls.contains(stop.id()))
                        .allMatch(stop -> goods.carrierOtherThan(vehicle.vehicle(), stop.id())
                                        .isEmpty()
                                && !(vehicle.hasLeft()
                                        && thisTrip.contains(stop.id())
                                        && goods.isAtDepot(stop)
                                        && goods.hasGoods(stop)));
    }

    /** A shipment whose pickup is locked is delivered by that vehicle or not at all. */
    private Pins withOpenShipments(Problem problem, Pins settled) {
        Pins all = settled;
        for (Shipment shipment : fixed.isEmpty() ? List.<Shipment>of() : problem.shipments()) {
            Optional<String> collector = settled.vehicleOf(shipment.pickup())
                    .filter(vehicle -> fixedOn(vehicle).contains(shipment.pickup()));
            if (collector.isPresent() && !goods.isDone(shipment.pickup())) {
                all = all.withPin(shipment.delivery(), collector.get());
            }
        }
        return all;
    }

    public Whereabouts goods() {
        return goods;
    }

    /** Stops that are done are locked, and those on board are pinned. */
    public Pins pins() {
        return pins;
    }

    public boolean allow(String stop, String vehicle) {
        return pins.allow(stop, vehicle)
                && (!isUnderWay
                        || (!goods.isWithdrawn(stop)
                                && !goods.isOutOfAction(vehicle)
                                && goods.carrierOtherThan(vehicle, stop).isEmpty()));
    }

    /** The ids of the stops that it has served, and of the depots where it has reloaded, in order. */
    public List<String> doneBy(String vehicle) {
        return done.getOrDefault(vehicle, List.of());
    }

    /** The calls that its route must begin with: those that are done, and then those that are locked. */
    public List<String> fixedOn(String vehicle) {
        return fixed.getOrDefault(vehicle, List.of());
    }

    /** The route's calls without the stops that are done, and without as many reloads as its vehicle has made. */
    public List<String> notDone(Route route) {
        long reloads = doneBy(route.vehicle()).stream().filter(depots::contains).count();
        List<String> calls = new ArrayList<>();
        for (String call : route.calls()) {
            if (depots.contains(call) ? reloads-- <= 0 : !goods.isDone(call)) {
                calls.add(call);
            }
        }
        return calls;
    }

    /** Likewise without the stops that are withdrawn or gone, and the reloads that then begin no trip. */
    public List<String> ahead(Route route, Predicate<String> isStop) {
        List<String> calls = new ArrayList<>(notDone(route));
        calls.removeIf(call -> !depots.contains(call) && (goods.isWithdrawn(call) || !isStop.test(call)));
        for (int i = calls.size() - 1; i >= 0; i--) {
            if (depots.contains(calls.get(i)) && (i + 1 == calls.size() || depots.contains(calls.get(i + 1)))) {
                calls.remove(i);
            }
        }
        return calls;
    }
}
