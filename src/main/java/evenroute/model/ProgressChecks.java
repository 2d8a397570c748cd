package evenroute.model;

import evenroute.model.internal.Require;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds where a day's progress contradicts itself or its problem. A rule that was broken is no contradiction. */
final class ProgressChecks {
    private final DayProgress progress;
    private final Set<String> stops;
    private final Set<String> depots;
    private final Map<String, String> servedBy = new HashMap<>();
    private final Map<String, String> carriedBy = new HashMap<>();

    private ProgressChecks(DayProgress progress, Set<String> stops, Set<String> depots) {
        this.progress = progress;
        this.stops = stops;
        this.depots = depots;
    }

    /** An edit may take away a vehicle that has not left, and a stop where nobody has been. Any other is bad input. */
    static DayProgress afterAnEdit(
            DayProgress progress,
            Set<String> stops,
            Set<String> vehicles,
            Set<String> depots,
            List<Shipment> shipments) {
        DayProgress kept = within(progress, stops, vehicles, depots);
        try {
            check(kept, stops, vehicles, depots, shipments);
        } catch (IllegalArgumentException contradiction) {
            throw new BadInputException(String.valueOf(contradiction.getMessage()), contradiction);
        }
        return kept;
    }

    private static DayProgress within(
            DayProgress progress, Set<String> stops, Set<String> vehicles, Set<String> depots) {
        return progress.withCancelled(
                        progress.cancelled().stream().filter(stops::contains).toList())
                .withVehicles(progress.vehicles().stream()
                        .filter(each -> each.hasLeft() || vehicles.contains(each.vehicle()))
                        .map(each -> each.withOnBoard(each.onBoard().stream()
                                        .filter(stops::contains)
                                        .toList())
                                .withHeading(each.heading()
                                        .filter(to -> stops.contains(to.place()) || depots.contains(to.place()))
                                        .orElse(null)))
                        .toList());
    }

    static void check(
            DayProgress progress,
            Set<String> stops,
            Set<String> vehicles,
            Set<String> depots,
            List<Shipment> shipments) {
        ProgressChecks checks = new ProgressChecks(progress, stops, depots);
        Set<String> listed = new HashSet<>();
        for (VehicleProgress each : progress.vehicles()) {
            String id = each.vehicle();
            Require.that(
                    vehicles.contains(id),
                    "The day's progress names vehicle %s, which the fleet lacks. Keep it in the fleet, or correct its id.",
                    id);
            Require.that(listed.add(id), "The day's progress lists vehicle %s twice. Keep one.", id);
            each.calls().forEach(call -> checks.checkCall(id, call));
            checks.checkTimes(each);
        }
        progress.vehicles().forEach(checks::checkGoods);
        for (String stop : progress.cancelled()) {
            checks.checkStop(stop);
            Require.that(!checks.servedBy.containsKey(stop), "Stop %s is both done and cancelled. Keep one.", stop);
        }
        shipments.forEach(checks::checkShipment);
    }

    private void checkStop(String stop) {
        Require.that(
                stops.contains(stop),
                "The day's progress names stop %s, which the day lacks. Keep that stop, or correct its id.",
                stop);
    }

    private void checkCall(String vehicle, PastCall call) {
        String id = call.id();
        switch (call.kind()) {
            case SERVED -> {
                checkStop(id);
                String other = servedBy.put(id, vehicle);
                Require.that(
                        other == null,
                        "Stop %s is done by %s, and again by %s. Keep one.",
                        id,
                        String.valueOf(other),
                        vehicle);
            }
            case FAILED -> checkStop(id);
            case RELOADED ->
                Require.that(
                        depots.contains(id),
                        "Vehicle %s has reloaded at %s, which is no depot. Name one of the depots.",
                        vehicle,
                        id);
            case FETCHED ->
                Require.that(
                        progress.of(id).outOfAction().isPresent()
                                && !leadsTo(vehicle, id, progress.vehicles().size()),
                        "Vehicle %s has fetched goods from %s, which was not out of action. Correct one of them.",
                        vehicle,
                        id);
        }
    }

    /** Whether the other has itself fetched from the vehicle, directly or not. */
    private boolean leadsTo(String vehicle, String other, int steps) {
        return other.equals(vehicle)
                || (steps > 0
                        && progress.of(other).calls().stream()
                                .anyMatch(call -> call.kind() == PastCall.Kind.FETCHED
                                        && leadsTo(vehicle, call.id(), steps - 1)));
    }

    private void checkTimes(VehicleProgress each) {
        String id = each.vehicle();
        Require.that(
                each.hasLeft() || (each.back().isEmpty() && each.heading().isEmpty() && each.breaksTaken() == 0),
                "Vehicle %s has driven or rested, but has not left. Say when it left.",
                id);
        double last = each.left().orElse(Double.NEGATIVE_INFINITY);
        Require.that(
                last <= progress.now(),
                "Vehicle %s has left later than now. Correct the time, or say when it is free to leave.",
                id);
        Require.that(
                each.freeAt().orElse(last) >= last, "Vehicle %s is free before it left. Correct one of the times.", id);
        double restFrom = last;
        for (Window rest : each.breaks()) {
            Require.that(
                    rest.from() >= restFrom - 1e-6 && rest.from() <= progress.now(),
                    "A break of vehicle %s begins before it left, during another, or later than now. Correct its times.",
                    id);
            restFrom = rest.to();
        }
        for (PastCall call : each.calls()) {
            double start = call.start().orElse(last);
            Require.that(
                    start >= last && start <= progress.now(),
                    "Vehicle %s called at %s before its call before that, or later than now. Correct the time.",
                    id,
                    call.id());
            last = start;
        }
        double back = each.back().orElse(last);
        Require.that(
                back >= last && back <= progress.now(),
                "Vehicle %s was back before its last call, or later than now. Correct the time.",
                id);
    }

    private void checkGoods(VehicleProgress each) {
        for (String stop : each.onBoard()) {
            checkStop(stop);
            String server = servedBy.get(stop);
            Require.that(
                    server == null,
                    "Stop %s is done by %s, and still on board %s. Keep one.",
                    stop,
                    String.valueOf(server),
                    each.vehicle());
            String other = carriedBy.put(stop, each.vehicle());
            Require.that(
                    other == null,
                    "Stop %s is on board both %s and %s. Keep it on one.",
                    stop,
                    String.valueOf(other),
                    each.vehicle());
        }
    }

    private void checkShipment(Shipment shipment) {
        String collector = servedBy.get(shipment.pickup());
        String deliverer = servedBy.get(shipment.delivery());
        if (collector == null) {
            Require.that(
                    deliverer == null,
                    "The shipment to %s is delivered, but was never collected at %s. Add that stop to what is done.",
                    shipment.delivery(),
                    shipment.pickup());
            return;
        }
        String holder = deliverer != null ? deliverer : carriedBy.getOrDefault(shipment.delivery(), collector);
        List<String> done = progress.of(collector).done();
        Require.that(
                holder.equals(collector) || progress.of(collector).outOfAction().isPresent(),
                "The shipment from %s was collected by %s, but %s has it for %s. Keep both ends on one vehicle.",
                shipment.pickup(),
                collector,
                holder,
                shipment.delivery());
        Require.that(
                !done.subList(0, done.indexOf(shipment.pickup())).contains(shipment.delivery()),
                "The shipment to %s is delivered before it is collected at %s. Correct their order.",
                shipment.delivery(),
                shipment.pickup());
    }
}
