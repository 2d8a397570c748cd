package evenroute.model.internal;

import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Groups a problem's stops into requests. */
public final class TransportRequests {
    /** What the stops of one visit have in common, beside their customer and position. */
    private record Needs(
            Set<String> skills,
            List<Window> windows,
            double ready,
            String depot,
            Optional<String> pin,
            Optional<String> goodsOn,
            boolean hasFee) {}

    private final Problem problem;
    private final Map<String, TransportRequest> byStop = new HashMap<>();

    private final Map<String, Shipment> shipmentByStop = new HashMap<>();
    private final Commitments commitments;

    public TransportRequests(Problem problem) {
        this.problem = problem;
        this.commitments = new Commitments(problem);
        Set<String> locked = commitments.pins().locks().values().stream()
                .flatMap(lock -> lock.stops().stream())
                .collect(Collectors.toSet());
        Map<String, Stop> stops = problem.shipments().isEmpty()
                ? Map.of()
                : problem.stops().stream().collect(Collectors.toMap(Stop::id, stop -> stop));
        for (Shipment shipment : problem.shipments()) {
            shipmentByStop.put(shipment.pickup(), shipment);
            shipmentByStop.put(shipment.delivery(), shipment);
            // Once the pickup has its place, the delivery is planned alone.
            if (commitments.goods().isDone(shipment.pickup())
                    || (locked.contains(shipment.pickup()) && !locked.contains(shipment.delivery()))) {
                continue;
            }
            add(new TransportRequest(
                    Stream.of(shipment.pickup(), shipment.delivery())
                            .map(stop -> Objects.requireNonNull(stops.get(stop)))
                            .toList(),
                    Optional.of(shipment)));
        }
        addVisits(locked);
    }

    private void add(TransportRequest request) {
        request.stops().forEach(stop -> byStop.put(stop.id(), request));
    }

    /** A lock says exactly where its stops go, so they are in no visit. */
    private void addVisits(Set<String> locked) {
        Map<List<?>, List<List<Stop>>> alike = new LinkedHashMap<>();
        for (Stop stop : problem.stops()) {
            if (!stop.customer().isEmpty()
                    && !shipmentByStop.containsKey(stop.id())
                    && !locked.contains(stop.id())
                    && !commitments.goods().isWithdrawn(stop.id())) {
                joinByPosition(
                        stop,
                        alike.computeIfAbsent(List.of(stop.customer(), needsOf(stop)), unused -> new ArrayList<>()));
            }
        }
        List<Vehicle> fleet = alike.isEmpty()
                ? List.of()
                : problem.vehiclesByType().stream()
                        .flatMap(type -> type.stream().limit(1))
                        .toList();
        alike.values().stream()
                .flatMap(List::stream)
                .filter(stops -> stops.size() > 1 && fleet.stream().anyMatch(vehicle -> fit(stops, vehicle)))
                .forEach(stops -> add(new TransportRequest(stops, Optional.empty())));
    }

    private Needs needsOf(Stop stop) {
        return new Needs(
                stop.skills(),
                problem.progress().isEmpty()
                        ? stop.windows()
                        : commitments.goods().windowsOf(stop),
                stop.ready(),
                stop.depot(),
                commitments.pins().vehicleOf(stop.id()),
                commitments.goods().goodsOn(stop.id()),
                stop.fee().isPresent());
    }

    private void joinByPosition(Stop stop, List<List<Stop>> groups) {
        groups.stream()
                .filter(group -> problem.areAtOnePosition(group.get(0).place(), stop.place()))
                .findFirst()
                .ifPresentOrElse(group -> group.add(stop), () -> groups.add(new ArrayList<>(List.of(stop))));
    }

    private boolean fit(List<Stop> stops, Vehicle vehicle) {
        double roundingNoise = 1e-7;
        return vehicle.skills().containsAll(stops.get(0).skills())
                && stops.size() <= vehicle.maxStops()
                && IntStream.range(0, problem.units().loads().size())
                        .allMatch(kind -> Math.max(
                                        stops.stream()
                                                .mapToDouble(stop -> stop.demand(kind))
                                                .sum(),
                                        stops.stream()
                                                .mapToDouble(stop -> stop.pickup(kind))
                                                .sum())
                                <= vehicle.capacity(kind) + roundingNoise);
    }

    public TransportRequest of(Stop stop) {
        TransportRequest shared = byStop.get(stop.id());
        return shared != null ? shared : new TransportRequest(List.of(stop), Optional.empty());
    }

    /** In the order of their first-listed stops. */
    public List<TransportRequest> all() {
        Set<String> seen = new HashSet<>();
        return problem.stops().stream()
                .map(this::of)
                .filter(request -> seen.add(request.stops().get(0).id()))
                .toList();
    }

    /** False if each stop is a request of its own. */
    public boolean joinAnyStops() {
        return !byStop.isEmpty();
    }

    public boolean haveVisits() {
        return byStop.values().stream().anyMatch(TransportRequest::isVisit);
    }

    /** What the stop's shipment adds to the load there: less than 0 at its delivery, and 0 if it has none. */
    public double shipped(Stop stop, int kind) {
        Shipment shipment = shipmentByStop.get(stop.id());
        return shipment == null ? 0 : shipment.load(kind) * (shipment.pickup().equals(stop.id()) ? 1 : -1);
    }

    public Commitments commitments() {
        return commitments;
    }

    /** What must be fetched for the stop from a vehicle that is out of action. */
    public double stranded(Stop stop, int kind) {
        Whereabouts goods = commitments.goods();
        return (goods.goodsOn(stop.id()).filter(goods::isOutOfAction).isPresent() ? stop.demand(kind) : 0)
                - (goods.shipmentOn(stop.id()).filter(goods::isOutOfAction).isPresent() ? shipped(stop, kind) : 0);
    }

    /** The stop's goods, if they are on a vehicle in action. They stay there until they are delivered. */
    public double onBoard(Stop stop, int kind) {
        Whereabouts goods = commitments.goods();
        return goods.goodsOn(stop.id())
                        .filter(vehicle -> !goods.isOutOfAction(vehicle))
                        .isPresent()
                ? stop.demand(kind)
                : 0;
    }

    /** The stop's goods, if they are still to be loaded at a depot. */
    public double atDepot(Stop stop, int kind) {
        return commitments.goods().isAtDepot(stop) ? stop.demand(kind) : 0;
    }
}
