package evenroute.ui.state;

import evenroute.app.Solving;
import evenroute.model.Plan;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Runs methods in the background, one after another, and feeds their progress to the shared state. */
public final class Runner {
    private final SharedState state;
    private final Deque<Setup> queue = new ArrayDeque<>();
    private final BooleanProperty running = new SimpleBooleanProperty();
    private Optional<Watch> current = Optional.empty();

    public Runner(SharedState state) {
        this.state = state;
    }

    public ObservableValue<Boolean> running() {
        return running;
    }

    /** How many runs wait for their turn. */
    public int queued() {
        return queue.size();
    }

    /** The default method starts from the plans of earlier runs, so that solving again is never worse. */
    public void solve(Setup setup) {
        if (running.get()) {
            return;
        }
        boolean buildsOnEarlier = state.methodOf(setup).equals(state.methods().get(0));
        start(
                setup,
                buildsOnEarlier
                        ? state.runs().getValue().stream()
                                .flatMap(run -> run.found().stream())
                                .toList()
                        : List.of());
    }

    /** Each run starts from nothing, so that they can be compared. */
    public void solveAfresh(List<Setup> setups) {
        if (!running.get()) {
            queue.addAll(setups);
            startNext();
        }
    }

    /** Keeps what was found, and drops the runs that have not started. */
    public void stop() {
        queue.clear();
        current.ifPresent(watch -> watch.stopAsked = true);
    }

    /** Stops without waiting: the run ends with its last snapshot, and whatever it reports later is ignored. */
    void abandon() {
        stop();
        current.ifPresent(watch -> end(watch.run.withStatus(Run.Status.STOPPED)));
    }

    private void startNext() {
        if (queue.isEmpty()) {
            running.set(false);
        } else {
            start(queue.remove(), List.of());
        }
    }

    private void start(Setup setup, List<Plan> earlierPlans) {
        Solver method = state.methodOf(setup);
        Request request = setup.request(method, state.problem().orElseThrow());
        int number =
                state.runs().getValue().stream().mapToInt(Run::number).max().orElse(0) + 1;
        Watch watch = new Watch(Run.starting(number, setup));
        current = Optional.of(watch);
        running.set(true);
        state.keep(watch.run);
        state.show(watch.run);
        state.threads()
                .run(
                        () -> Solving.solve(
                                method,
                                request.withEarlierPlans(
                                        earlierPlans.stream().distinct().toList()),
                                watch),
                        watch::finished,
                        watch::failed);
    }

    private void end(Run run) {
        current = Optional.empty();
        state.keep(run);
        startNext();
    }

    /** Watches one run. Snapshots that come faster than the window takes them are dropped for the newest. */
    private final class Watch implements Monitor {
        private final AtomicReference<@Nullable Progress> newest = new AtomicReference<>();
        private volatile boolean stopAsked;
        private Run run;

        Watch(Run run) {
            this.run = run;
        }

        @Override
        public void report(Progress progress) {
            if (newest.getAndSet(progress) == null) {
                state.threads().window().execute(this::showNewest);
            }
        }

        @Override
        public boolean stopRequested() {
            return stopAsked;
        }

        private void showNewest() {
            Progress progress = newest.getAndSet(null);
            if (progress != null && isCurrent()) {
                run = run.withProgress(progress);
                state.keep(run);
            }
        }

        void finished(Progress result) {
            if (isCurrent()) {
                end(run.withProgress(result).withStatus(stopAsked ? Run.Status.STOPPED : Run.Status.FINISHED));
            }
        }

        void failed(Throwable failure) {
            if (isCurrent()) {
                end(run.withStatus(Run.Status.STOPPED));
                state.complaints()
                        .about("Run " + run.number() + " could not finish")
                        .accept(failure);
            }
        }

        private boolean isCurrent() {
            return current.equals(Optional.of(this));
        }
    }
}
