package evenroute.ui.adjust;

import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Pins the selected stop, with its visit or shipment, and locks the selected route. Both are part of the problem, so every later run keeps them. */
final class PinEditor {
    private final SharedState state;
    private final Loader loader;
    private final StopMover mover;

    PinEditor(SharedState state, Loader loader, StopMover mover) {
        this.state = state;
        this.loader = loader;
        this.mover = mover;
    }

    Pins pins() {
        return state.problem().map(Problem::pins).orElse(Pins.NONE);
    }

    boolean isPinned() {
        return state.selection()
                .stop()
                .getValue()
                .filter(pins().vehicleByStop()::containsKey)
                .isPresent();
    }

    boolean isLocked() {
        return state.selection().vehicle().getValue().flatMap(pins()::lockOf).isPresent();
    }

    /** Pins the stop to the vehicle that serves it, or takes its pin away. */
    void togglePin() {
        loader.whenSettled(() -> state.selection().stop().getValue().ifPresent(stop -> {
            if (isPinned()) {
                String subject = MoveDescriptions.of(state).subject(stop);
                change("unpin " + subject, forRequestOf(stop, Pins::withoutPin), "Unpinned " + subject, () -> {});
            } else {
                state.selection().vehicle().getValue().ifPresent(this::pinTo);
            }
        }));
    }

    /** Moves the stop to its best place on the vehicle too, if it is elsewhere. */
    void pinTo(String vehicle) {
        loader.whenSettled(() -> mover.selectedPlace().ifPresent(now -> {
            String stop = now.stop();
            String subject = MoveDescriptions.of(state).subject(stop);
            List<String> stops = requestOf(stop);
            Optional<String> holder = pins().locks().entrySet().stream()
                    .filter(lock -> lock.getKey().equals(vehicle)
                            ? lock.getValue().whole()
                                    && !lock.getValue().stops().containsAll(stops)
                            : !Collections.disjoint(lock.getValue().stops(), stops))
                    .map(Map.Entry::getKey)
                    .findFirst();
            if (holder.isPresent()) {
                state.errors()
                        .show(
                                "Could not pin " + subject + " to vehicle " + vehicle,
                                "The route of vehicle " + holder.get() + " is locked. Unlock it first.");
                return;
            }
            Optional<JudgedMove> move = now.vehicle().equals(Optional.of(vehicle))
                    ? Optional.empty()
                    : mover.moves().flatMap(moves -> moves.bestOn(vehicle, stop));
            change(
                    "pin " + subject,
                    forRequestOf(stop, (pins, each) -> pins.withPin(each, vehicle)),
                    "Pinned " + subject + " to vehicle " + vehicle,
                    () -> move.ifPresent(judged -> mover.keep(judged.after().plan())));
        }));
    }

    /** Locks the whole route, or takes its lock away. */
    void toggleLock() {
        loader.whenSettled(() -> state.selection().vehicle().getValue().ifPresent(vehicle -> {
            if (isLocked()) {
                change(
                        "unlock route " + vehicle,
                        pins -> pins.withoutLock(vehicle),
                        "Unlocked the route of vehicle " + vehicle,
                        () -> {});
            } else {
                mover.moves()
                        .ifPresent(moves -> lock(vehicle, Pins.Lock.of(moves.routeOf(vehicle), true), "the route"));
            }
        }));
    }

    /** For a driver who is already on the way: the selected stop and those before it stay, and others may follow. */
    void lockFirstStops() {
        loader.whenSettled(() -> mover.selectedPlace()
                .flatMap(now -> mover.moves().flatMap(moves -> moves.routeUpTo(now.stop())))
                .ifPresent(head -> {
                    int count = head.stops().size();
                    lock(
                            head.vehicle(),
                            Pins.Lock.of(head, false),
                            count == 1 ? "the first stop" : "the first " + count + " stops");
                }));
    }

    void clear() {
        change("clear the pins and locks", pins -> Pins.NONE, "Cleared all pins and locks", () -> {});
    }

    private List<String> requestOf(String stop) {
        return state.open().getValue().map(day -> day.judge().stopsWith(stop)).orElse(List.of(stop));
    }

    private UnaryOperator<Pins> forRequestOf(String stop, BiFunction<Pins, String, Pins> change) {
        List<String> stops = requestOf(stop);
        return pins -> {
            Pins changed = pins;
            for (String each : stops) {
                changed = change.apply(changed, each);
            }
            return changed;
        };
    }

    private void lock(String vehicle, Pins.Lock lock, String what) {
        change(
                "lock route " + vehicle,
                pins -> pins.withLock(vehicle, lock),
                "Locked " + what + " of vehicle " + vehicle,
                () -> {});
    }

    private void change(String name, UnaryOperator<Pins> change, String report, Runnable then) {
        loader.edit(
                name,
                day -> day.withProblem(
                        day.problem().withPins(change.apply(day.problem().pins()))),
                () -> {
                    then.run();
                    state.status().set(report);
                });
    }
}
