package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Stop;
import java.util.List;
import java.util.Optional;

/** A place that a route calls at between its start and its end: a stop, or a depot to reload at. */
public record Call(Place place, Optional<Stop> stop) {
    public static Call at(Stop stop) {
        return new Call(stop.place(), Optional.of(stop));
    }

    public static Call reloadAt(Depot depot) {
        return new Call(depot.place(), Optional.empty());
    }

    public boolean isReload() {
        return stop.isEmpty();
    }

    /** Of a judged route, to change and drive again. */
    public static List<Call> of(JudgedRoute route) {
        return route.activities().stream()
                .filter(activity -> activity.type() == Activity.Type.STOP || activity.type() == Activity.Type.RELOAD)
                .map(activity -> new Call(activity.place().orElseThrow(), activity.stop()))
                .toList();
    }

    static List<String> idsOf(List<Call> calls) {
        return calls.stream().map(call -> call.place().id()).toList();
    }
}
