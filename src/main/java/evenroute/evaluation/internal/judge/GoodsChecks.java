package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Stop;
import evenroute.model.internal.Whereabouts;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Holds a route against the day's progress: what is done, and where the goods are. */
final class GoodsChecks {
    private GoodsChecks() {}

    static void check(Judge judge, JudgedRoute route, List<Call> given, Violations violations) {
        String vehicle = route.vehicle().id();
        Whereabouts goods = judge.commitments().goods();
        List<String> done = judge.heads().doneBy(vehicle);
        if (Collections.indexOfSubList(Call.idsOf(given), done) != 0) {
            violations.report(
                    Rule.PROGRESS, null, "does not begin with the calls that it has made: " + String.join(", ", done));
        }
        given.stream()
                .flatMap(call -> call.stop().stream())
                .filter(stop -> goods.isDone(stop.id()) && !done.contains(stop.id()))
                .forEach(stop -> violations.report(
                        Rule.PROGRESS, stop.id(), "visits stop " + stop.id() + ", which is done already"));
        List<Activity> ahead = route.activities().stream()
                .filter(activity ->
                        !activity.isDone() && (activity.stop().isPresent() || activity.type() == Activity.Type.RELOAD))
                .toList();
        if (judge.heads().isOutOfAction(vehicle) && !ahead.isEmpty()) {
            violations.report(Rule.PROGRESS, null, "is out of action");
            return;
        }
        Optional<History> onItsTrip = judge.heads().historyOf(vehicle);
        if (onItsTrip.filter(history -> history.back.isPresent()).isPresent()
                && !ahead.isEmpty()
                && !ahead.get(0)
                        .place()
                        .orElseThrow()
                        .id()
                        .equals(route.vehicle().end())) {
            violations.report(
                    Rule.PROGRESS,
                    null,
                    "is back at " + Figures.depot(String.valueOf(route.vehicle().end()))
                            + ", and does not reload there first");
            return;
        }
        for (Activity activity : ahead) {
            Stop stop = activity.stop().orElse(null);
            if (stop == null) {
                onItsTrip = Optional.empty();
            } else if (!judge.heads().fixedOn(vehicle).contains(stop.id())) {
                faultAt(stop, vehicle, goods, onItsTrip)
                        .ifPresent(fault ->
                                violations.report(Rule.PROGRESS, stop.id(), "comes to stop " + stop.id() + fault));
            }
        }
    }

    private static Optional<String> faultAt(Stop stop, String vehicle, Whereabouts goods, Optional<History> onItsTrip) {
        if (goods.isWithdrawn(stop.id())) {
            return Optional.of(", which is " + (goods.isCancelled(stop.id()) ? "cancelled" : "given up"));
        }
        return goods.carrierOtherThan(vehicle, stop.id())
                .map(other -> ", whose goods are on board " + other)
                .or(() -> onItsTrip
                        .filter(history -> !history.hasAtHand(stop, goods))
                        .map(history -> " without its goods, which are at the depot"));
    }
}
