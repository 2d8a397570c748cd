package evenroute.app.underway;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.DayProgress;
import evenroute.model.PastCall;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.VehicleProgress;
import evenroute.model.Window;
import evenroute.model.internal.Whereabouts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves a day's progress along the plan that the drivers hold, or back, and the goods with it. For one operation. */
final class DayLog {
    private final Judge judge;
    private final Whereabouts goods;
    private final Map<String, JudgedRoute> expected = new HashMap<>();
    private DayProgress progress;

    DayLog(Problem day) {
        progress = DayUnderWay.progressOf(day);
        judge = new Judge(day);
        goods = judge.commitments().goods();
        judge.judge(judge.carriedOn())
                .routes()
                .forEach(route -> expected.put(route.vehicle().id(), route));
        // A vehicle that is out with no stop to serve has no route, and drives home all the same.
        progress.vehicles()
                .forEach(each -> judge.heads()
                        .bareRouteOf(each.vehicle())
                        .ifPresent(route -> expected.putIfAbsent(each.vehicle(), route)));
    }

    DayProgress progress() {
        return progress;
    }

    void moveTo(String vehicle, double time) {
        JudgedRoute route = expected.get(vehicle);
        if (route == null) {
            return;
        }
        List<Activity> all = route.activities();
        int begun = (int) all.stream()
                .takeWhile(activity -> activity.start() < time || (activity.isDone() && time >= progress.now()))
                .count();
        boolean goesBack = time < progress.now();
        double free =
                goesBack ? time : Math.max(time, progress.of(vehicle).freeAt().orElse(time));
        if (goesBack) {
            takeBack(route, begun);
        } else {
            advance(route, begun, true);
        }
        VehicleProgress its = progress.of(vehicle);
        if (its.hasLeft()) {
            free = Math.max(free, all.get(begun - 1).end());
            progress = progress.with((free > time ? its.withFreeAt(free) : its.freeAtOnce())
                    .withHeading(its.back().isPresent() ? null : headingAt(free, route, begun)));
        }
    }

    private VehicleProgress.@Nullable Heading headingAt(double time, JudgedRoute route, int begun) {
        List<Activity> all = route.activities();
        Optional<Activity> call = all.stream()
                .skip(begun)
                .filter(activity -> activity.place().isPresent())
                .findFirst();
        Optional<Place> next = call.flatMap(Activity::place);
        if (next.isEmpty()) {
            return null;
        }
        double driven = Math.max(
                0, all.get(begun).driving() - Math.max(0, all.get(begun).arrival() - time));
        int last = begun - 1;
        for (; all.get(last).place().isEmpty(); last--) {
            driven += all.get(last).driving();
        }
        if (all.get(last).isDone() && !call.orElseThrow().isDone()) {
            // What it drove towards another place has not brought it nearer.
            driven -= judge.heads()
                    .historyOf(route.vehicle().id())
                    .flatMap(history -> history.heading)
                    .filter(before -> !before.place().equals(next.get().id()))
                    .map(VehicleProgress.Heading::minutes)
                    .orElse(0.0);
        }
        return driven > Precision.EPSILON
                ? new VehicleProgress.Heading(next.get().id(), driven)
                : null;
    }

    void doneUpTo(String stop) {
        JudgedRoute route = routeWith(stop);
        Activity last = visitTo(stop, route).last();
        int made = route.activities().indexOf(last) + 1;
        if (last.isDone()) {
            takeBack(route, made);
        } else {
            advance(route, made, false);
        }
        progress = progress.with(
                progress.of(route.vehicle().id()).withHeading(null).freeAtOnce());
    }

    private JudgedRoute routeWith(String stop) {
        return expected.values().stream()
                .filter(route -> route.route().stops().contains(stop))
                .findFirst()
                .orElseThrow(() -> new BadInputException("Stop " + Text.quote(stop)
                        + " is on no driver's sheet. Name one that is, or plan again first."));
    }

    private RouteStep visitTo(String stop, JudgedRoute route) {
        return RouteStep.along(route, judge.problem()).stream()
                .filter(step -> step.serves(stop))
                .findFirst()
                .orElseThrow();
    }

    /** For a stop that is done, or whose failure is to end otherwise. */
    void fail(String stop, OptionalDouble again) {
        Set<String> failed = goods.isDone(stop)
                ? visitTo(stop, routeWith(stop)).activities().stream()
                        .filter(Activity::isDone)
                        .map(line -> line.place().orElseThrow().id())
                        .collect(Collectors.toSet())
                : Set.of(stop);
        // A shipment that was not collected has not been delivered either.
        Set<String> undone = judge.problem().shipments().stream()
                .filter(shipment -> failed.contains(shipment.pickup()))
                .map(Shipment::delivery)
                .collect(Collectors.toSet());
        for (VehicleProgress its : progress.vehicles()) {
            List<PastCall> calls = new ArrayList<>();
            List<String> kept = new ArrayList<>();
            for (PastCall call : its.calls()) {
                boolean isServed = call.kind() == PastCall.Kind.SERVED;
                boolean fails = failed.contains(call.id()) && (isServed || call.kind() == PastCall.Kind.FAILED);
                if (fails || !isServed || !undone.contains(call.id())) {
                    calls.add(fails ? asFailed(call, again) : call);
                }
                if (call.kind() == PastCall.Kind.RELOADED) {
                    kept.clear();
                } else if (isServed
                        && (fails || undone.contains(call.id()))
                        && isLoaded(call.id())
                        && its.back().isEmpty()) {
                    kept.add(call.id());
                }
            }
            progress = progress.with(its.withCalls(calls)
                    .withOnBoard(
                            Stream.concat(its.onBoard().stream(), kept.stream()).toList()));
        }
    }

    private static PastCall asFailed(PastCall call, OptionalDouble again) {
        PastCall failed = PastCall.failed(call.id());
        failed = call.start().isPresent() ? failed.withStart(call.start().getAsDouble()) : failed;
        return again.isPresent() ? failed.withAgain(again.getAsDouble()) : failed;
    }

    private boolean isLoaded(String stop) {
        return judge.stop(stop).filter(goods::isLoaded).isPresent();
    }

    /** Makes the route's first so many activities done: at their planned times, or else at unknown ones and with no break. */
    private void advance(JudgedRoute route, int count, boolean isOnTime) {
        List<Activity> all = route.activities();
        VehicleProgress its = progress.of(route.vehicle().id());
        List<PastCall> calls = new ArrayList<>(its.calls());
        Set<String> onBoard = new LinkedHashSet<>(its.onBoard());
        int call = 0;
        for (int i = 0; i < count; i++) {
            Activity activity = all.get(i);
            if (activity.type() == Activity.Type.START) {
                its = isOnTime ? its.withLeft(activity.start()) : its;
            } else if (isCall(activity)) {
                if (!activity.isDone()) {
                    calls.add(pastCallOf(activity));
                }
                // Estimates are kept as they stand, or they would shift with each later call.
                if (isOnTime && calls.get(call).start().isEmpty()) {
                    calls.set(
                            call,
                            calls.get(call)
                                    .withStart(Math.min(
                                            activity.start(),
                                            activity.isDone() ? progress.now() : Double.POSITIVE_INFINITY)));
                }
                call++;
            }
            if (activity.isDone()) {
                continue;
            }
            its = activity.type() == Activity.Type.END ? its.withBack(activity.start()) : its.notBack();
            if (activity.type() == Activity.Type.BREAK && isOnTime) {
                its = its.withBreaks(Stream.concat(
                                        its.breaks().stream(), Stream.of(new Window(activity.start(), activity.end())))
                                .toList())
                        .withBreaksTaken(its.breaksTaken() + 1);
            }
            moveGoods(activity, all.subList(i + 1, all.size()), onBoard);
        }
        VehicleProgress moved = its.withCalls(calls).withOnBoard(List.copyOf(onBoard));
        Set<String> taken = new HashSet<>(onBoard);
        taken.addAll(moved.done());
        progress = progress.withVehicles(progress.vehicles().stream()
                        .map(other -> other.withOnBoard(other.onBoard().stream()
                                .filter(stop -> !taken.contains(stop))
                                .toList()))
                        .toList())
                .with(moved);
    }

    private static boolean isCall(Activity activity) {
        return activity.place().isPresent()
                && activity.type() != Activity.Type.START
                && activity.type() != Activity.Type.END;
    }

    private PastCall pastCallOf(Activity activity) {
        String place = activity.place().orElseThrow().id();
        return switch (activity.type()) {
            case RELOAD -> PastCall.reloaded(place);
            case FETCH ->
                PastCall.fetched(goods.strandedOn(activity.fetched().get(0)).orElseThrow(), activity.fetched());
            default -> PastCall.served(place);
        };
    }

    private void moveGoods(Activity activity, List<Activity> later, Set<String> onBoard) {
        switch (activity.type()) {
            case START, RELOAD, END -> {
                onBoard.retainAll(stopsOf(later.stream()).map(Stop::id).collect(Collectors.toSet()));
                stopsOf(later.stream().takeWhile(next -> next.type() != Activity.Type.RELOAD))
                        .filter(stop -> goods.isAtDepot(stop) && goods.isLoaded(stop))
                        .forEach(stop -> onBoard.add(stop.id()));
            }
            case FETCH -> onBoard.addAll(activity.fetched());
            case STOP -> onBoard.remove(activity.place().orElseThrow().id());
            case BREAK, FAILED -> {}
        }
    }

    private static Stream<Stop> stopsOf(Stream<Activity> activities) {
        return activities.flatMap(activity -> activity.stop().stream());
    }

    /** Leaves only the route's first so many activities done. */
    private void takeBack(JudgedRoute route, int count) {
        List<Activity> all = route.activities();
        VehicleProgress its = progress.of(route.vehicle().id());
        if (count >= all.size() || !all.get(count).isDone()) {
            return;
        }
        int kept = (int) all.subList(0, count).stream().filter(DayLog::isCall).count();
        Set<String> onBoard = new LinkedHashSet<>();
        Set<String> unfetched = new HashSet<>();
        boolean isOnThatTrip = true;
        for (PastCall call : its.calls().subList(kept, its.calls().size())) {
            switch (call.kind()) {
                case RELOADED -> isOnThatTrip = false;
                case FETCHED -> {
                    unfetched.addAll(call.orders());
                    VehicleProgress stranded = progress.of(call.id());
                    progress = progress.with(stranded.withOnBoard(Stream.concat(
                                    stranded.onBoard().stream(),
                                    call.orders().stream().filter(this::isLoaded))
                            .distinct()
                            .toList()));
                }
                case SERVED, FAILED ->
                    onBoard.addAll(isOnThatTrip && isLoaded(call.id()) ? List.of(call.id()) : List.of());
            }
        }
        onBoard.addAll(isOnThatTrip ? its.onBoard() : List.of());
        onBoard.removeAll(unfetched);
        int breaks = (int) all.subList(0, count).stream()
                .filter(activity -> activity.type() == Activity.Type.BREAK)
                .count();
        int untimed = Math.min(breaks, its.breaksTaken() - its.breaks().size());
        progress = progress.with(
                count == 0
                        ? VehicleProgress.of(its.vehicle())
                                .withOutOfAction(its.outOfAction().orElse(null))
                        : its.withLeft(route.departure())
                                .withCalls(its.calls().subList(0, kept))
                                .withOnBoard(List.copyOf(onBoard))
                                .withBreaks(its.breaks().subList(0, breaks - untimed))
                                .withBreaksTaken(breaks)
                                .notBack());
    }
}
