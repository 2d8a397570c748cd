package evenroute.ui.state.runs;

import evenroute.app.Solving;
import evenroute.evaluation.Front;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.solver.Focus;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Runs methods in the background, one after another, and feeds their progress to the shared state. */
public final class Runner {
    private final SharedState state;
    private final Deque<Setup> queue = new ArrayDeque<>();
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<SearchBox>> box = new SimpleObjectProperty<>(Optional.empty());
    /** By run, the plan that it was given to start from. */
    private final Map<Integer, Plan> starts = new HashMap<>();

    private Optional<Watch> current = Optional.empty();

    /** The number of the run to show when the queue is done; 0 for none. */
    private int showAtEnd;

    public Runner(SharedState state) {
        this.state = state;
        // A box drawn round the plans of one problem means nothing for another.
        state.open().addListener((unused, before, after) -> clearBox());
        state.open().map(open -> open.map(OpenProblem::source)).addListener((unused, before, after) -> starts.clear());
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
        solve(setup, List.of());
    }

    /** The same, and starts from the given plans too. To move few stops, give the setup's goal an anchor. */
    public void solve(Setup setup, List<Plan> seeds) {
        if (running.get()) {
            return;
        }
        box.set(box.get().filter(drawn -> canAim(setup, drawn)));
        Stream<Plan> earlier = state.runs().getValue().stream().flatMap(run -> run.found().stream());
        start(
                setup,
                isDefault(setup) ? Stream.concat(seeds.stream(), earlier).toList() : seeds,
                seeds.stream().findFirst());
    }

    /** The plan to count a run's moved stops from. With no anchor, drivers are matched to it only as the run ends. */
    public Optional<Plan> startOf(Run run) {
        Goal goal = run.setup().goal();
        return goal.hasAnchor()
                ? Optional.of(goal.anchor())
                : Optional.ofNullable(starts.get(run.number())).filter(start -> !run.isRunning());
    }

    /** The box that the search is sent to, until it is cleared or a run starts that cannot heed it. */
    public ObservableValue<Optional<SearchBox>> box() {
        return box;
    }

    /** Steers the run in progress and later ones. False, with nothing changed, if the one in progress cannot heed it. */
    public boolean aimAt(SearchBox drawn) {
        if (!queue.isEmpty()
                || current.filter(watch -> !canAim(watch.run.setup(), drawn)).isPresent()) {
            return false;
        }
        useBox(Optional.of(drawn));
        return true;
    }

    public void clearBox() {
        useBox(Optional.empty());
    }

    /** Each run starts from nothing, so that they can be compared. The first is shown when all have ended. */
    public void solveAfresh(List<Setup> setups) {
        if (!running.get()) {
            clearBox();
            showAtEnd = nextNumber();
            queue.addAll(setups);
            startNext();
        }
    }

    /** Keeps what was found, and drops the runs that have not started. */
    public void stop() {
        queue.clear();
        showAtEnd = 0;
        current.ifPresent(watch -> watch.stopAsked = true);
    }

    /** Stops without waiting: the run ends with its last snapshot, and whatever it reports later is ignored. */
    public void abandon() {
        stop();
        current.ifPresent(watch -> end(watch.run.withStatus(Run.Status.STOPPED)));
    }

    private void useBox(Optional<SearchBox> drawn) {
        box.set(drawn);
        current.ifPresent(watch -> watch.focus = drawn.map(SearchBox::focus));
    }

    private boolean canAim(Setup setup, SearchBox drawn) {
        Goal goal = setup.goal();
        return isDefault(setup)
                && goal.has(drawn.total())
                && goal.has(Objective.BALANCE)
                && goal.balance().equals(drawn.balance());
    }

    private boolean isDefault(Setup setup) {
        return state.methodOf(setup).equals(state.methods().get(0));
    }

    private int nextNumber() {
        return state.runs().getValue().stream().mapToInt(Run::number).max().orElse(0) + 1;
    }

    private void startNext() {
        if (queue.isEmpty()) {
            state.runs().getValue().stream()
                    .filter(run -> run.number() == showAtEnd)
                    .findFirst()
                    .ifPresent(state::show);
            showAtEnd = 0;
            running.set(false);
        } else {
            start(queue.remove(), List.of(), Optional.empty());
        }
    }

    private void start(Setup setup, List<Plan> earlierPlans, Optional<Plan> from) {
        Solver method = state.methodOf(setup);
        Request request = setup.request(method, state.problem().orElseThrow());
        Watch watch = new Watch(Run.starting(nextNumber(), setup));
        Judge judge = state.open().getValue().orElseThrow().judge();
        Optional<Plan> unanchored = from.filter(plan -> !setup.goal().hasAnchor());
        starts.compute(watch.run.number(), (number, old) -> unanchored.orElse(null));
        current = Optional.of(watch);
        running.set(true);
        state.keep(watch.run);
        state.show(watch.run);
        state.threads()
                .run(
                        () -> {
                            Progress found = Solving.solve(
                                    method,
                                    request.withEarlierPlans(
                                            earlierPlans.stream().distinct().toList()),
                                    watch);
                            return unanchored
                                    .map(plan -> DriverMatching.as(plan, found, judge))
                                    .orElseGet(() -> DriverMatching.acrossTheFront(found, judge));
                        },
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
        private volatile Optional<Focus> focus = box.get().map(SearchBox::focus);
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

        @Override
        public Optional<Focus> focus() {
            return focus;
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
                followPickInto(result.front());
            }
        }

        /** A plan that was picked during the run may have had its drivers matched since. */
        private void followPickInto(Front front) {
            state.selection()
                    .plan()
                    .getValue()
                    .filter(picked -> picked.kind() == ShownPlan.Kind.FOUND
                            && run.found().contains(picked.judged().plan())
                            && !front.allPlans().contains(picked.judged()))
                    .flatMap(picked -> DriverMatching.twinOf(picked.judged(), front))
                    .map(ShownPlan::found)
                    .ifPresent(state.selection()::pick);
        }

        void failed(Throwable failure) {
            if (isCurrent()) {
                end(run.withStatus(Run.Status.STOPPED));
                state.errors()
                        .about("Run " + run.number() + " could not finish")
                        .accept(failure);
            }
        }

        private boolean isCurrent() {
            return current.equals(Optional.of(this));
        }
    }
}
