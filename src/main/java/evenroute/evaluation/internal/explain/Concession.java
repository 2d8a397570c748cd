package evenroute.evaluation.internal.explain;

import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.judge.Call;
import evenroute.evaluation.internal.moves.RouteCalls;
import evenroute.model.Pins;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A change to the day that might let a request in.
 *
 * @param condition follows "if", as in "lunch may start at 13:45"; empty if the remedy's own sentence says it
 * @param vehicle changes the vehicle that is to take the request
 * @param stop is asked of every stop
 * @param waived the rules that the change of the pins does away with
 */
record Concession(
        String condition,
        UnaryOperator<Vehicle> vehicle,
        UnaryOperator<Stop> stop,
        UnaryOperator<Pins> pins,
        Set<Violation.Rule> waived) {

    static Concession ofVehicle(String condition, UnaryOperator<Vehicle> change) {
        return new Concession(condition, change, stop -> stop, pins -> pins, Set.of());
    }

    static Concession ofStops(String condition, List<String> ids, UnaryOperator<Stop> change) {
        UnaryOperator<Stop> ofThose = stop -> ids.contains(stop.id()) ? change.apply(stop) : stop;
        return new Concession(condition, vehicle -> vehicle, ofThose, pins -> pins, Set.of());
    }

    static Concession ofPins(String condition, UnaryOperator<Pins> change, Violation.Rule... waived) {
        return new Concession(condition, vehicle -> vehicle, stop -> stop, change, Set.of(waived));
    }

    RouteCalls appliedTo(RouteCalls route) {
        return new RouteCalls(
                route.judge(),
                vehicle.apply(route.vehicle()),
                route.calls().stream()
                        .map(call -> new Call(call.place(), call.stop().map(stop)))
                        .toList());
    }
}
