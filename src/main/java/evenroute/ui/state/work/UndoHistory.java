package evenroute.ui.state.work;

import evenroute.model.Scenario;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The steps that can be undone and redone. A step is the work as it stood before a gesture and after it; all of that
 * is immutable and mostly shared, so no edit needs code of its own to be undone. {@code Loader} takes the steps.
 */
public final class UndoHistory {
    /**
     * The work at one moment.
     *
     * @param runs present only if the step replaced the day and its runs; other steps leave the runs alone
     */
    public record Moment(
            Source source, Scenario scenario, Picks picks, SelectionSnapshot selected, Optional<List<Run>> runs) {
        Moment withPicks(Picks picks) {
            return new Moment(source, scenario, picks, selected, runs);
        }

        Moment withRuns(List<Run> runs) {
            return new Moment(source, scenario, picks, selected, Optional.of(runs));
        }
    }

    /** Leads from one moment to another. One to undo leads backwards. */
    public record Step(String name, Moment from, Moment to) {}

    private static final int MOST_STEPS = 500;

    /** A day whose places changed has travel tables of its own: 16 MB for 1,000 places. */
    private static final long MOST_BYTES =
            Math.min(250_000_000, Runtime.getRuntime().maxMemory() / 4);

    private final SharedState state;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private final ObjectProperty<Optional<String>> toUndo = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<String>> toRedo = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Runnable> discardDraft = Optional.empty();
    private boolean withinStep;

    public UndoHistory(SharedState state) {
        this.state = state;
        state.picked().picks().addListener((unused, before, after) -> {
            if (!withinStep) {
                now().ifPresent(now -> add("", now.withPicks(before), now));
            }
        });
    }

    /** The name of the step that Undo would take back, such as "move stop 7". */
    public ObservableValue<Optional<String>> toUndo() {
        return toUndo;
    }

    public ObservableValue<Optional<String>> toRedo() {
        return toRedo;
    }

    /** Makes one step of all that the gesture changes. With an empty name, it is named after what changed. */
    public void step(String name, Runnable gesture) {
        Optional<Moment> before = withinStep ? Optional.empty() : now();
        unrecorded(gesture);
        before.ifPresent(earlier -> add(name, earlier, now().orElseThrow()));
    }

    /** Edits that have not taken effect are no step yet. While there are any, Undo runs the action to drop them. */
    public void draft(Optional<Runnable> discard) {
        discardDraft = discard;
        announce();
    }

    public Optional<Runnable> draft() {
        return discardDraft;
    }

    /** The same as {@link #step} for a gesture that replaces the day and drops its runs. */
    public void stepToAnotherDay(String name, Runnable gesture) {
        Optional<Moment> before = now().map(now -> now.withRuns(state.runs().getValue()));
        unrecorded(gesture);
        before.ifPresent(earlier -> add(name, earlier, now().orElseThrow().withRuns(List.of())));
    }

    public Optional<Step> next(boolean backwards) {
        return Optional.ofNullable((backwards ? done : undone).peek());
    }

    /** Runs the action that leads to the step's end, and keeps the way back. */
    public void take(Step step, boolean backwards, Runnable arrive) {
        Moment left = step.from().runs().isPresent()
                ? step.from().withRuns(state.runs().getValue())
                : step.from();
        (backwards ? done : undone).remove(step);
        (backwards ? undone : done).push(new Step(step.name(), step.to(), left));
        unrecorded(arrive);
        state.status().set((backwards ? "Undone: " : "Redone: ") + step.name());
        announce();
    }

    /** A problem that arrives other than by a step is another piece of work, with no past. */
    public void problemReplaced() {
        if (!withinStep) {
            done.clear();
            undone.clear();
            announce();
        }
    }

    private void unrecorded(Runnable changes) {
        boolean outer = withinStep;
        withinStep = true;
        try {
            changes.run();
        } finally {
            withinStep = outer;
        }
    }

    private void add(String name, Moment before, Moment after) {
        if (before.runs().isEmpty()
                && before.picks().equals(after.picks())
                && before.scenario().equals(after.scenario())) {
            return;
        }
        done.push(new Step(name.isEmpty() ? StepNames.of(before, after) : name, after, before));
        undone.clear();
        dropOldestSteps(after);
        announce();
    }

    /** The newest step stays, however large. Undoing only moves steps, so it needs no such check. */
    private void dropOldestSteps(Moment now) {
        MemoryTally tally = new MemoryTally();
        // The open day is held anyway.
        tally.add(now);
        long bytes = 0;
        int fitting = 0;
        for (Step step : done) {
            bytes += tally.add(step.from()) + tally.add(step.to());
            fitting += bytes <= MOST_BYTES ? 1 : 0;
        }
        while (done.size() > Math.max(1, Math.min(fitting, MOST_STEPS))) {
            done.removeLast();
        }
    }

    private Optional<Moment> now() {
        Picks picks = state.picked().picks().getValue();
        SelectionSnapshot selected = SelectionSnapshot.of(state.selection());
        return state.open()
                .getValue()
                .map(open -> new Moment(open.source(), open.scenario(), picks, selected, Optional.empty()));
    }

    private void announce() {
        toUndo.set(
                discardDraft.isPresent()
                        ? Optional.of("the unfinished edits")
                        : next(true).map(Step::name));
        toRedo.set(next(false).map(Step::name));
    }
}
