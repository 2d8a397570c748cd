package evenroute.ui.saving;

import evenroute.app.saving.RecoveryCopy;
import evenroute.ui.state.work.Document;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.Work;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Keeps a recovery copy of the work for as long as it is unsaved. The window's thread only takes the snapshots. */
final class Autosave {
    /** Runs an action on the window's thread after a pause. */
    @FunctionalInterface
    interface Timer {
        void after(Duration pause, Runnable action);
    }

    private record Draft(Work work, RecoveryCopy.Origin origin) {}

    private static final Duration LEAST_PAUSE = Duration.ofSeconds(2);
    /** So that large tables, written over and over during a run, take little from the search. */
    private static final int PAUSE_FOR_EACH_WRITE = 10;

    private final SharedState state;
    private final Path home;
    private final Timer timer;
    private Duration pause = LEAST_PAUSE;
    private boolean scheduled;
    private boolean writing;
    private boolean behind;
    private boolean warned;
    /** Waits for the next write, since one in progress is of the work before. */
    private Optional<RecoveryCopy> adopted = Optional.empty();

    /** Guards the two fields below, which the background uses. */
    private final Object disk = new Object();

    private Optional<RecoveryCopy> copy = Optional.empty();
    private boolean closed;

    Autosave(SharedState state, Path home, Timer timer) {
        this.state = state;
        this.home = home;
        this.timer = timer;
        state.document().unsaved().addListener((unused, before, now) -> {
            if (now.isEmpty()) {
                // At once, or a crash would offer back something older than the saved file.
                timer.after(Duration.ZERO, this::catchUp);
            } else {
                schedule();
            }
        });
        state.document().file().addListener((unused, before, now) -> timer.after(Duration.ZERO, this::catchUp));
    }

    /** Takes over the copy that the open work was recovered from, so that it is never without one. */
    void adopt(RecoveryCopy recovered) {
        adopted.ifPresent(RecoveryCopy::release);
        adopted = Optional.of(recovered);
        catchUp();
    }

    /** The user has closed the window, and has saved the work or let it go. Waits for a write in progress. */
    void close() {
        synchronized (disk) {
            closed = true;
            adopted.ifPresent(RecoveryCopy::discard);
            copy.ifPresent(RecoveryCopy::discard);
            copy = Optional.empty();
        }
    }

    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            timer.after(pause, () -> {
                scheduled = false;
                catchUp();
            });
        }
    }

    private void catchUp() {
        behind = writing;
        if (writing) {
            return;
        }
        writing = true;
        Document document = state.document();
        Optional<Draft> draft = document.work()
                .filter(unused -> document.isModified())
                .map(work -> new Draft(
                        work,
                        new RecoveryCopy.Origin(
                                document.name(),
                                state.open().getValue().orElseThrow().source().name(),
                                document.file().getValue())));
        Optional<RecoveryCopy> successor = adopted;
        adopted = Optional.empty();
        state.threads().run(() -> write(draft, successor), this::written, this::failed);
    }

    /** Returns how long it took. */
    private Duration write(Optional<Draft> draft, Optional<RecoveryCopy> successor) {
        long began = System.nanoTime();
        synchronized (disk) {
            if (successor.isPresent()) {
                copy.ifPresent(RecoveryCopy::discard);
                copy = successor;
            }
            if (closed || draft.isEmpty()) {
                copy.ifPresent(RecoveryCopy::clear);
            } else {
                copy = copy.or(() -> Optional.of(RecoveryCopy.createIn(home)));
                copy.orElseThrow().keep(draft.get().work(), draft.get().origin());
            }
        }
        return Duration.ofNanos(System.nanoTime() - began);
    }

    private void written(Duration took) {
        pause = Collections.max(List.of(LEAST_PAUSE, took.multipliedBy(PAUSE_FOR_EACH_WRITE)));
        ended();
    }

    /** Said once. The next change tries again. */
    private void failed(Throwable failure) {
        if (!warned) {
            warned = true;
            state.errors()
                    .about("Autosave is not working, so save your work often")
                    .accept(failure);
        }
        ended();
    }

    private void ended() {
        writing = false;
        if (behind) {
            catchUp();
        }
    }
}
