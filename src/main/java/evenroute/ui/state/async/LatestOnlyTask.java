package evenroute.ui.state.async;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Works something out in the background, one question at a time, skipping those that a newer one has overtaken. */
public final class LatestOnlyTask<T> {
    private final Threads threads;
    private final ErrorReporter errors;
    private final ObjectProperty<Optional<T>> answer = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Supplier<T>> waiting = Optional.empty();
    private boolean working;
    private int round;

    public LatestOnlyTask(Threads threads, ErrorReporter errors) {
        this.threads = threads;
        this.errors = errors;
    }

    /** The answer to a recent question since the last {@link #forget}. */
    public ObservableValue<Optional<T>> answer() {
        return answer;
    }

    public void ask(Supplier<T> question) {
        waiting = Optional.of(question);
        next();
    }

    /** Drops the answer, and any that is on its way. */
    public void forget() {
        round++;
        waiting = Optional.empty();
        answer.set(Optional.empty());
    }

    private void next() {
        if (working || waiting.isEmpty()) {
            return;
        }
        Supplier<T> question = waiting.get();
        int askedIn = round;
        waiting = Optional.empty();
        working = true;
        threads.run(
                question,
                result -> {
                    working = false;
                    if (askedIn == round) {
                        answer.set(Optional.of(result));
                    }
                    next();
                },
                failure -> {
                    working = false;
                    errors.about("Some figures could not be worked out").accept(failure);
                    next();
                });
    }
}
