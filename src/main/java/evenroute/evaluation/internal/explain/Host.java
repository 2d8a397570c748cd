package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.RouteCalls;
import evenroute.model.Vehicle;
import evenroute.model.internal.TransportRequest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A route of the plan, or a vehicle with none, that might take a request.
 *
 * @param now the route as the plan has it
 * @param concessions those that it has been granted
 * @param isExtra whether the vehicle would have to join the fleet
 */
record Host(RouteCalls calls, JudgedRoute now, Headroom headroom, List<Concession> concessions, boolean isExtra) {
    static Host of(Judge judge, JudgedRoute route) {
        return new Host(RouteCalls.of(judge, route), route, new Headroom(judge.problem(), route), List.of(), false);
    }

    static Host idle(Judge judge, Vehicle vehicle) {
        JudgedRoute none = judge.drive(vehicle, List.of());
        return of(judge, JudgedRoute.of(vehicle, none.activities(), List.of()));
    }

    /** One more vehicle like this one, of which no pin or lock speaks. */
    static Host extra(Judge judge, Vehicle like) {
        Host idle = idle(judge.ofNewcomers(), like)
                .granted(Concession.ofPins("", pins -> pins, Violation.Rule.PIN, Violation.Rule.LOCK));
        return new Host(idle.calls, idle.now, idle.headroom, idle.concessions, true);
    }

    Vehicle vehicle() {
        return calls.vehicle();
    }

    boolean isIdle() {
        return calls.size() == 0;
    }

    /** A concession of the vehicle or the pins. */
    Host granted(Concession concession) {
        List<Concession> all =
                Stream.concat(concessions.stream(), Stream.of(concession)).toList();
        RouteCalls changed = new RouteCalls(calls.judge(), concession.vehicle().apply(vehicle()), calls.calls());
        return new Host(changed, now, headroom, all, isExtra);
    }

    /** Without the part of the request that it serves, so that the whole can be tried. */
    Host without(TransportRequest request) {
        RouteCalls rest = calls.without(request.ids()).withoutEmptyTrips();
        return new Host(rest, now, new Headroom(calls.judge().problem(), rest.drive()), concessions, isExtra);
    }

    boolean mayReloadAgain() {
        return !isIdle()
                && vehicle()
                        .reload()
                        .filter(reload -> reload.max() >= headroom.trips())
                        .isPresent();
    }

    int[] gapsFor(TransportRequest request) {
        boolean isUnlocked = concessions.stream().anyMatch(each -> each.waived().contains(Violation.Rule.LOCK));
        return (isUnlocked ? IntStream.rangeClosed(0, calls.size()) : calls.openGaps(request)).toArray();
    }
}
