package evenroute.app.underway;

import evenroute.app.underway.DriverChanges.Change;
import evenroute.app.underway.DriverChanges.Kind;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.HeldRoutes;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds a plan against the drivers' sheets, call by call. */
final class SheetComparison {
    private final Judge judge;
    private final HeldRoutes held;
    private final JudgedPlan plan;
    private final Map<String, String> before = new HashMap<>();
    private final Map<String, String> after;

    SheetComparison(Judge judge, HeldRoutes held, JudgedPlan plan) {
        this.judge = judge;
        this.held = held;
        this.plan = plan;
        held.sheets().forEach((vehicle, sheet) -> sheet.forEach(call -> before.put(call, vehicle)));
        after = plan.plan().vehicleByStop();
    }

    DriverChanges of(Vehicle vehicle) {
        List<Activity> ahead = plan.routes().stream()
                .filter(route -> route.vehicle().id().equals(vehicle.id()))
                .flatMap(route -> route.activities().stream())
                .filter(activity -> !activity.isDone())
                .toList();
        List<Activity> calls = ahead.stream()
                .filter(activity -> activity.stop().isPresent() || activity.type() == Activity.Type.RELOAD)
                .toList();
        List<String> ids =
                calls.stream().map(call -> call.place().orElseThrow().id()).toList();
        List<String> sheet = held.sheetOf(vehicle.id());
        List<Integer> kept = held.kept(sheet, ids);

        List<String> gone = new ArrayList<>(sheet);
        kept.forEach(index -> gone.remove(ids.get(index)));
        List<Change> changes = new ArrayList<>();
        gone.forEach(call -> dropped(call, vehicle).ifPresent(changes::add));
        int call = 0;
        for (Activity activity : ahead) {
            if (call < calls.size() && activity.equals(calls.get(call))) {
                if (!kept.contains(call++)) {
                    changes.add(added(activity, vehicle));
                }
            } else if (activity.fetched().stream().anyMatch(stop -> !kept.contains(ids.indexOf(stop)))) {
                changes.add(new Change(
                        Kind.FETCH,
                        activity.place().orElseThrow(),
                        judge.commitments()
                                .goods()
                                .strandedOn(activity.fetched().get(0))
                                .flatMap(judge::vehicle),
                        Optional.of(activity)));
            }
        }
        return new DriverChanges(vehicle, List.copyOf(changes), ahead);
    }

    /** Absent for a stop that only moves within the route. */
    private Optional<Change> dropped(String call, Vehicle vehicle) {
        Optional<Stop> stop = judge.stop(call);
        if (stop.isEmpty()
                && judge.problem().depots().stream()
                        .anyMatch(depot -> depot.id().equals(call))) {
            return Optional.of(new Change(Kind.RELOAD_DROPPED, judge.place(call), Optional.empty(), Optional.empty()));
        }
        boolean isCancelled = stop.isEmpty() || judge.commitments().goods().isCancelled(call);
        Place place = stop.map(Stop::place).orElseGet(() -> Place.withoutPosition(call.isBlank() ? "?" : call));
        return vehicle.id().equals(after.get(call))
                ? Optional.empty()
                : Optional.of(new Change(
                        isCancelled ? Kind.CANCELLED : Kind.DROPPED,
                        place,
                        Optional.ofNullable(after.get(call)).flatMap(judge::vehicle),
                        Optional.empty()));
    }

    private Change added(Activity activity, Vehicle vehicle) {
        Place place = activity.place().orElseThrow();
        Optional<String> holder = activity.stop().map(stop -> before.get(stop.id()));
        Kind kind = activity.stop().isEmpty()
                ? Kind.RELOAD_ADDED
                : holder.equals(Optional.of(vehicle.id())) ? Kind.REORDERED : Kind.ADDED;
        return new Change(
                kind, place, holder.filter(other -> kind == Kind.ADDED).flatMap(judge::vehicle), Optional.of(activity));
    }
}
