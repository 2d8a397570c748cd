package evenroute.ui.adjust;

import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.evaluation.internal.moves.Move;
import evenroute.model.Objective;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Answers "Where else could this go?" for whichever stop is selected, while the question is open. */
final class OtherPlaces {
    private final SharedState state;
    private final StopMover mover;
    private final LatestOnlyTask<List<JudgedMove>> places;
    private final ObservableValue<Objective> minimised;
    private final BooleanProperty open = new SimpleBooleanProperty();

    OtherPlaces(SharedState state, StopMover mover) {
        this.state = state;
        this.mover = mover;
        places = state.newTask();
        minimised = state.setup().map(setup -> setup.goal().minimised());
        List.of(open, state.selection().plan(), state.selection().stop(), minimised)
                .forEach(input -> input.addListener((unused, before, after) -> ask()));
    }

    BooleanProperty open() {
        return open;
    }

    List<ObservableValue<?>> inputs() {
        return List.of(places.answer(), state.selection().stop(), state.setup(), state.palette());
    }

    /** Best first. */
    List<JudgedMove> places() {
        return places.answer().getValue().orElse(List.of());
    }

    String title() {
        return "Where else could "
                + state.selection()
                        .stop()
                        .getValue()
                        .map(stop -> "stop " + stop)
                        .orElse("this") + " go?";
    }

    /** Why no place is listed. */
    String hint() {
        Optional<String> stop = mover.selectedPlace().map(Move::stop);
        if (stop.isEmpty()) {
            return "Select a stop of a plan.";
        }
        Optional<String> offRoad = whyOffRoad(stop.get());
        if (offRoad.isPresent()) {
            return offRoad.get();
        }
        if (places.answer().getValue().isEmpty()) {
            return "Looking…";
        }
        return state.problem().orElseThrow().pins().isEmpty()
                ? "There is no other place."
                : "No other place keeps the pins and locks.";
    }

    /** No vehicle can reach such a stop, so the cost of a place for it would mean nothing. */
    private Optional<String> whyOffRoad(String id) {
        return state.open().getValue().flatMap(day -> day.whyOffRoad(id));
    }

    private void ask() {
        places.forget();
        if (open.get()) {
            state.selection()
                    .stop()
                    .getValue()
                    .filter(stop -> whyOffRoad(stop).isEmpty())
                    .ifPresent(stop -> mover.moves().ifPresent(moves -> places.ask(() -> moves.bestPlaces(stop))));
        }
    }
}
