package evenroute.ui.state;

import evenroute.evaluation.Refit;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.StraightLines;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Opens and edits problems in the background, in the order asked. If one fails, the open problem and its plans stay. */
public final class Loader {
    private record Revision(OpenProblem problem, List<Run> runs) {}

    private final SharedState state;
    private final Runner runner;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final BooleanProperty busy = new SimpleBooleanProperty();

    public Loader(SharedState state, Runner runner) {
        this.state = state;
        this.runner = runner;
    }

    public ObservableValue<Boolean> busy() {
        return busy;
    }

    /** Opens a new problem with its own tolerances, and drops the runs of the old one. */
    public void open(Source source, Supplier<Scenario> reader, Runnable opened) {
        whenSettled(() -> read(source, reader, problem -> {
            takeGoalOf(problem.scenario());
            opened.run();
        }));
    }

    /** Like {@link #open}, for new stops in place of the open day's. It is a step to undo, which brings the runs back. */
    public void replaceDay(String name, Source source, Scenario scenario, Runnable opened) {
        whenSettled(() -> load("Could not open " + source.label(), () -> OpenProblem.of(source, scenario), problem -> {
            runner.abandon();
            state.history().stepToAnotherDay(name, () -> state.replace(problem, List.of(), Picks.NONE));
            takeGoalOf(scenario);
            opened.run();
        }));
    }

    /** Reads the open file again, cut to so many stops or whole. The settings, the fleet and the rounding stay. */
    public void keepFirst(OptionalInt stops) {
        whenSettled(() -> state.open().getValue().ifPresent(before -> {
            Source source = before.source().withFirst(stops);
            read(source, () -> withChoicesOf(before.problem(), source.read()), unused -> {});
        }));
    }

    /** Changes the open scenario. A run in progress stops, and every plan is judged again. */
    public void edit(UnaryOperator<Scenario> change) {
        edit("", change, () -> {});
    }

    /**
     * The same, as one step to undo. The selected plan stays selected.
     *
     * @param name follows "Undo" in the menu; if it is empty, the step is named after what changed
     * @param then runs once the change is made, within the same step
     */
    public void edit(String name, UnaryOperator<Scenario> change, Runnable then) {
        whenSettled(() -> state.open().getValue().ifPresent(before -> {
            runner.abandon();
            List<Run> runs = state.runs().getValue();
            load(
                    "Could not change the problem",
                    () -> revise(OpenProblem.of(before.source(), change.apply(before.scenario())), runs),
                    revision -> state.history().step(name, () -> {
                        Picks picks = state.picked().picks().getValue();
                        show(
                                revision,
                                picks.fittedBy(new Refit(revision.problem().problem())),
                                Bookmark.of(state.selection()));
                        then.run();
                    }));
        }));
    }

    public void undo() {
        History history = state.history();
        whenSettled(() -> history.draft()
                .ifPresentOrElse(Runnable::run, () -> history.next(true).ifPresent(step -> take(step, true))));
    }

    public void redo() {
        whenSettled(() -> state.history().next(false).ifPresent(step -> take(step, false)));
    }

    /** Acts now, or as soon as the changes asked for so far have been made. */
    public void whenSettled(Runnable action) {
        waiting.add(action);
        resume();
    }

    private void take(History.Step step, boolean backwards) {
        History.Moment to = step.to();
        if (to.runs().isEmpty() && to.scenario().equals(step.from().scenario())) {
            state.history().take(step, backwards, () -> {
                state.picked().change(unused -> to.picks());
                to.selected().restoreIn(state);
            });
            return;
        }
        runner.abandon();
        List<Run> runs = to.runs().orElse(state.runs().getValue());
        Source source = to.runs().isPresent()
                ? to.source()
                : state.open().getValue().orElseThrow().source();
        load(
                "Could not change the problem",
                () -> revise(OpenProblem.of(source, to.scenario()), runs),
                revision -> state.history().take(step, backwards, () -> show(revision, to.picks(), to.selected())));
    }

    private void show(Revision revision, Picks picks, Bookmark selected) {
        state.replace(revision.problem(), revision.runs(), picks);
        if (state.shownRun().getValue().isEmpty() && !revision.runs().isEmpty()) {
            state.show(revision.runs().get(revision.runs().size() - 1));
        }
        selected.restoreIn(state);
    }

    private void read(Source source, Supplier<Scenario> reader, Consumer<OpenProblem> opened) {
        load("Could not open " + source.label(), () -> OpenProblem.of(source, reader.get()), problem -> {
            runner.abandon();
            state.replace(problem, List.of(), Picks.NONE);
            opened.accept(problem);
        });
    }

    private static Scenario withChoicesOf(Problem earlier, Scenario read) {
        Problem problem = read.problem().withFleet(earlier.fleet());
        return read.withProblem(earlier.travel() instanceof StraightLines lines ? problem.withTravel(lines) : problem);
    }

    private static Revision revise(OpenProblem problem, List<Run> runs) {
        return new Revision(
                problem, runs.stream().map(run -> run.judgedBy(problem.judge())).toList());
    }

    /** Tolerances and "use all" belong to one problem, and would mislead on the next. */
    private void takeGoalOf(Scenario scenario) {
        Goal goal = state.goal()
                .withTolerances(scenario.tolerances())
                .withUseAll(false)
                .withExtraVehicles(0);
        state.setup().setValue(state.setup().getValue().withGoal(goal));
    }

    private <T> void load(String heading, Supplier<T> work, Consumer<T> done) {
        busy.set(true);
        state.threads()
                .run(
                        work,
                        done.andThen(unused -> settle()),
                        state.complaints().about(heading).andThen(unused -> settle()));
    }

    private void settle() {
        busy.set(false);
        resume();
    }

    private void resume() {
        while (!busy.get() && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
