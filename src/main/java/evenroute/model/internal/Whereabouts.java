package evenroute.model.internal;

import evenroute.model.DayProgress;
import evenroute.model.PastCall;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where each order and its goods are on a day under way. Before that, all are at the depot. */
public final class Whereabouts {
    private final Problem problem;
    private final DayProgress progress;
    private final Map<String, String> servedBy = new HashMap<>();

    /** By stop: the vehicle that has its goods from the depot. */
    private final Map<String, String> goodsOn = new HashMap<>();

    /** By the delivery of a half-done shipment: the vehicle that has its load. */
    private final Map<String, String> shipmentOn = new HashMap<>();

    private final Map<String, VehicleProgress> stranded = new HashMap<>();
    private final Map<String, Double> again = new HashMap<>();
    private final Set<String> givenUp = new HashSet<>();
    private final Set<String> cancelled = new HashSet<>();

    /** Where a day states no amounts, its orders are goods if the progress lists any on board, and else mere calls. */
    private boolean allAreGoods;

    private boolean statesNoAmounts;

    Whereabouts(Problem problem) {
        this.problem = problem;
        progress = problem.progress().orElse(DayProgress.at(0));
        if (problem.progress().isPresent()) {
            Map<String, Stop> stops = problem.stops().stream().collect(Collectors.toMap(Stop::id, stop -> stop));
            statesNoAmounts = problem.shipments().isEmpty()
                    && problem.stops().stream()
                            .noneMatch(stop -> hasDemand(stop) || !stop.pickup().isEmpty());
            allAreGoods = statesNoAmounts
                    && progress.vehicles().stream()
                            .anyMatch(each -> !each.onBoard().isEmpty());
            cancelled.addAll(progress.cancelled());
            progress.vehicles().forEach(this::noteLists);
            progress.vehicles().forEach(each -> noteFailures(each, stops));
            problem.shipments()
                    .forEach(shipment -> note(shipment, Objects.requireNonNull(stops.get(shipment.delivery()))));
            goodsOn.values().removeIf(this::areLoadedAnew);
            shipmentOn.forEach((stop, vehicle) -> {
                String other = goodsOn.getOrDefault(stop, vehicle);
                // One stop has one fetch.
                if (!other.equals(vehicle) && stranded.containsKey(other) && stranded.containsKey(vehicle)) {
                    givenUp.add(stop);
                }
            });
        }
    }

    private void noteLists(VehicleProgress each) {
        each.done().forEach(stop -> servedBy.put(stop, each.vehicle()));
        each.onBoard().forEach(stop -> goodsOn.put(stop, each.vehicle()));
        each.outOfAction().ifPresent(goods -> stranded.put(each.vehicle(), each));
    }

    /** What failed on this trip is still on board, whether it is listed or not. */
    private void noteFailures(VehicleProgress each, Map<String, Stop> stops) {
        List<String> onThisTrip = new ArrayList<>();
        for (PastCall call : each.calls()) {
            if (call.kind() == PastCall.Kind.RELOADED) {
                onThisTrip.clear();
            } else if (call.kind() == PastCall.Kind.FAILED && !servedBy.containsKey(call.id())) {
                Stop stop = Objects.requireNonNull(stops.get(call.id()));
                double from = call.again().orElse(Double.POSITIVE_INFINITY);
                List<Window> windows = problem.windowsOf(stop);
                again.merge(stop.id(), from, Math::max);
                if (call.again().isEmpty()
                        || from > windows.get(windows.size() - 1).to()) {
                    givenUp.add(stop.id());
                }
                if (hasGoods(stop)) {
                    onThisTrip.add(stop.id());
                }
            }
        }
        if (each.back().isEmpty()) {
            onThisTrip.forEach(stop -> goodsOn.putIfAbsent(stop, each.vehicle()));
        }
    }

    private void note(Shipment shipment, Stop delivery) {
        List<String> open = Stream.of(shipment.pickup(), shipment.delivery())
                .filter(end -> !isDone(end))
                .toList();
        for (Set<String> withdrawn : List.of(givenUp, cancelled)) {
            if (!Collections.disjoint(withdrawn, open)) {
                withdrawn.addAll(open);
            }
        }
        String collector = servedBy.get(shipment.pickup());
        if (collector != null && !open.isEmpty()) {
            String listedOn = hasDemand(delivery) ? null : goodsOn.remove(delivery.id());
            shipmentOn.put(delivery.id(), listedOn != null ? listedOn : lastToFetch(delivery.id(), collector));
        }
    }

    private String lastToFetch(String stop, String from) {
        return progress.vehicles().stream()
                .filter(each -> each.calls().stream()
                        .anyMatch(call -> call.kind() == PastCall.Kind.FETCHED
                                && call.id().equals(from)
                                && call.orders().contains(stop)))
                .findFirst()
                .map(fetcher -> lastToFetch(stop, fetcher.vehicle()))
                .orElse(from);
    }

    private boolean areLoadedAnew(String vehicle) {
        VehicleProgress its = stranded.get(vehicle);
        return its != null && (!its.hasLeft() || its.outOfAction().orElseThrow() == VehicleProgress.Goods.REPLACE);
    }

    private static boolean hasDemand(Stop stop) {
        return stop.demand().stream().anyMatch(amount -> amount > 0);
    }

    /** False for a collection or a mere call, which a vehicle can take on wherever it is. */
    public boolean hasGoods(Stop stop) {
        return allAreGoods || hasDemand(stop);
    }

    /** Whether a vehicle that sets out to serve the stop has it on board. */
    public boolean isLoaded(Stop stop) {
        return statesNoAmounts || hasDemand(stop);
    }

    /** From when a stop that has failed may be tried again; minus infinity for any other. */
    public double againFrom(String stop) {
        return again.getOrDefault(stop, Double.NEGATIVE_INFINITY);
    }

    public boolean isDone(String stop) {
        return servedBy.containsKey(stop);
    }

    public boolean isCancelled(String stop) {
        return cancelled.contains(stop);
    }

    /** Whether nobody is to serve it any more: it is cancelled, or it failed and is not tried again. */
    public boolean isWithdrawn(String stop) {
        return cancelled.contains(stop) || givenUp.contains(stop);
    }

    public boolean isOutOfAction(String vehicle) {
        return stranded.containsKey(vehicle);
    }

    /** False once its goods are on a vehicle. Its {@code ready} and its depot then say nothing more. */
    public boolean isAtDepot(Stop stop) {
        return !goodsOn.containsKey(stop.id()) && (hasDemand(stop) || !shipmentOn.containsKey(stop.id()));
    }

    /** The vehicle in action that has its goods or its shipment, and so alone can serve it. */
    public Optional<String> carrierOf(String stop) {
        return holders(stop).filter(vehicle -> !isOutOfAction(vehicle)).findFirst();
    }

    /** A vehicle in action, other than this one, that has its goods or its shipment. */
    public Optional<String> carrierOtherThan(String vehicle, String stop) {
        return holders(stop)
                .filter(other -> !other.equals(vehicle) && !isOutOfAction(other))
                .findFirst();
    }

    /** The vehicle out of action from which its goods or its shipment must be fetched. */
    public Optional<String> strandedOn(String stop) {
        return stranded.isEmpty()
                ? Optional.empty()
                : holders(stop).filter(this::isOutOfAction).findFirst();
    }

    private Stream<String> holders(String stop) {
        return Stream.concat(Stream.ofNullable(goodsOn.get(stop)), Stream.ofNullable(shipmentOn.get(stop)));
    }

    /** The vehicle, in action or not, that has the stop's goods from the depot. */
    public Optional<String> goodsOn(String stop) {
        return Optional.ofNullable(goodsOn.get(stop));
    }

    /** Likewise, the load of the half-done shipment that the stop receives. */
    public Optional<String> shipmentOn(String delivery) {
        return Optional.ofNullable(shipmentOn.get(delivery));
    }

    /** When its service may start: a stop that failed is not tried again at once. */
    public List<Window> windowsOf(Stop stop) {
        List<Window> windows = problem.windowsOf(stop);
        Double from = again.get(stop.id());
        return (from == null || givenUp.contains(stop.id()))
                ? windows
                : windows.stream()
                        .filter(window -> window.to() >= from)
                        .map(window -> new Window(Math.max(from, window.from()), window.to()))
                        .toList();
    }

    /** The id of the place of its last call, or else of its depot. */
    public String standOf(String vehicle) {
        VehicleProgress its = progress.of(vehicle);
        if (!its.calls().isEmpty() && its.back().isEmpty()) {
            return placeOf(its.calls().get(its.calls().size() - 1));
        }
        Vehicle own = problem.vehicles().stream()
                .filter(each -> each.id().equals(vehicle))
                .findFirst()
                .orElseThrow();
        return its.back().isPresent() ? Objects.requireNonNullElse(own.end(), own.start()) : own.start();
    }

    public String placeOf(PastCall call) {
        return call.kind() == PastCall.Kind.FETCHED ? standOf(call.id()) : call.id();
    }
}
