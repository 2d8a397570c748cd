package evenroute.ui.adjust;

import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Pins the selected stop and locks the selected route. Both are part of the problem, so every later run keeps them. */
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
                change("unpin stop " + stop, pins -> pins.withoutPin(stop), "Unpinned stop " + stop, () -> {});
            } else {
                state.selection().vehicle().getValue().ifPresent(this::pinTo);
            }
        }));
    }

    /** Moves the stop to its best place on the vehicle too, if it is elsewhere. */
    void pinTo(String vehicle) {
        loader.whenSettled(() -> mover.selectedPlace().ifPresent(now -> {
            String stop = now.stop();
            Optional<String> holder = pins().locks().entrySet().stream()
                    .filter(lock -> lock.getValue().stops().contains(stop)
                            || (lock.getKey().equals(vehicle) && lock.getValue().whole()))
                    .filter(lock -> !lock.getKey().equals(vehicle)
                            || !lock.getValue().stops().contains(stop))
                    .map(Map.Entry::getKey)
                    .findFirst();
            if (holder.isPresent()) {
                state.errors()
                        .show(
                                "Could not pin stop " + stop + " to vehicle " + vehicle,
                                "The route of vehicle " + holder.get() + " is locked. Unlock it first.");
                return;
            }
            Optional<JudgedMove> move = now.vehicle().equals(Optional.of(vehicle))
                    ? Optional.empty()
                    : mover.moves().flatMap(moves -> moves.bestOn(vehicle, stop));
            change(
                    "pin stop " + stop,
                    pins -> pins.withPin(stop, vehicle),
                    "Pinned stop " + stop + " to vehicle " + vehicle,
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
                lock(vehicle, new Pins.Lock(stopsOf(vehicle), true), "the route");
            }
        }));
    }

    /** For a driver who is already on the way: the selected stop and those before it stay, and others may follow. */
    void lockFirstStops() {
        loader.whenSettled(() -> mover.selectedPlace()
                .ifPresent(now -> now.vehicle().ifPresent(vehicle -> {
                    int count = now.position() + 1;
                    lock(
                            vehicle,
                            new Pins.Lock(stopsOf(vehicle).subList(0, count), false),
                            count == 1 ? "the first stop" : "the first " + count + " stops");
                })));
    }

    void clear() {
        change("clear the pins and locks", pins -> Pins.NONE, "Cleared all pins and locks", () -> {});
    }

    private List<String> stopsOf(String vehicle) {
        return mover.moves().map(moves -> moves.stopsOf(vehicle)).orElse(List.of());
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
