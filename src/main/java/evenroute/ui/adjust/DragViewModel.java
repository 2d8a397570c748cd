package evenroute.ui.adjust;

import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.evaluation.internal.moves.Move;
import evenroute.format.Wording;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The stop that is being dragged, in whichever view, and what dropping it would do. */
public final class DragViewModel {
    /** What the card beside the pointer says. */
    record Card(String title, String cost, String faults) {}

    private final SharedState state;
    private final StopMover mover;
    private final ObjectProperty<Optional<String>> stop = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<JudgedMove>> preview = new SimpleObjectProperty<>(Optional.empty());
    private List<Move> places = List.of();

    DragViewModel(SharedState state, StopMover mover) {
        this.state = state;
        this.mover = mover;
        state.selection().plan().addListener((unused, before, after) -> cancel());
    }

    ObservableValue<Optional<String>> stop() {
        return stop;
    }

    public ObservableValue<Optional<JudgedMove>> preview() {
        return preview;
    }

    /** Holds on to the selected plan, which a run in progress would otherwise replace under the pointer. */
    void begin(String id) {
        state.selection().plan().getValue().ifPresent(plan -> {
            state.selection().pick(plan);
            stop.set(Optional.of(id));
        });
    }

    /** The pointer may stand for several places, as where two legs meet at a stop. The best of them counts. */
    void over(List<Move> candidates) {
        if (stop.get().isPresent() && !candidates.equals(places)) {
            places = candidates;
            preview.set(mover.moves()
                    .flatMap(moves -> candidates.stream().map(moves::judge).min(moves.bestFirst())));
        }
    }

    void drop() {
        Optional<JudgedMove> chosen = preview.get();
        cancel();
        chosen.map(JudgedMove::move).ifPresent(mover::make);
    }

    void cancel() {
        places = List.of();
        preview.set(Optional.empty());
        stop.set(Optional.empty());
    }

    Optional<Card> card() {
        MoveDescriptions words = MoveDescriptions.of(state);
        return stop.get().map(id -> {
            String subject = Wording.capital(words.subject(id));
            return preview.get()
                    .map(judged -> judged.changesNothing()
                            ? new Card(subject, "Stays where it is", "")
                            : new Card(subject + " → " + words.place(judged), words.cost(judged), words.faults(judged)))
                    .orElse(new Card(subject, "Drop it on a route, or press Esc", ""));
        });
    }
}
