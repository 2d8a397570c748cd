package evenroute.ui.state;

import evenroute.app.FileContents;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.moves.Refit;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.StraightLines;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SelectionSnapshot;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownWork;
import evenroute.ui.state.work.Source;
import evenroute.ui.state.work.UndoHistory;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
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

    private static final String READING = "Reading the day…";

    private final SharedState state;
    private final Runner runner;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private String activity = READING;

    public Loader(SharedState state, Runner runner) {
        this.state = state;
        this.runner = runner;
    }

    public ObservableValue<Boolean> busy() {
        return busy;
    }

    /** What it is busy with, for the status bar. */
    public String activity() {
        return activity;
    }

    /** Opens a new problem with its own tolerances, and drops the runs of the old one. */
    public void open(Source source, Supplier<Scenario> reader, Runnable opened) {
        openContents(source, () -> FileContents.of(reader.get()), opened);
    }

    /** The same for what may be saved work, which brings its own settings, runs and picks. */
    public void openContents(Source source, Supplier<FileContents> reader, Runnable opened) {
        whenSettled(() -> read(source, reader, this::takeGoalOf, opened));
    }

    /** Like {@link #open}, for new stops in place of the open day's. It is a step to undo, which brings the runs back. */
    public void replaceDay(String name, Source source, Scenario scenario, Runnable opened) {
        whenSettled(() -> load("Could not open " + source.label(), () -> prepare(source, scenario), problem -> {
            runner.abandon();
            state.history().stepToAnotherDay(name, () -> state.replace(problem, List.of(), Picks.NONE));
            takeGoalOf(scenario);
            state.document().begin(Optional.empty());
            opened.run();
        }));
    }

    /** Reads the open file again, cut to so many stops or whole. The settings, the fleet and the rounding stay. */
    public void keepFirst(OptionalInt stops) {
        Runnable cut = () -> whenSettled(() -> state.open().getValue().ifPresent(before -> {
            Source source = before.source().withFirst(stops);
            read(
                    source,
                    () -> FileContents.of(withChoicesOf(
                            before.problem(), source.read(state.methods()).scenario())),
                    unused -> {},
                    () -> {});
        }));
        // A turn that does nothing puts the form's field back.
        state.document().beforeLeaving(cut, () -> inTurn(READING, () -> stops, unused -> {}, unused -> {}));
    }

    /** Shows distances in this unit from now on. Every plan is judged again, since broken rules name distances. */
    public void useScale(DistanceScale scale) {
        state.useScale(scale);
        edit(UnaryOperator.identity());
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
                    "Could not change the day",
                    () -> revise(prepare(before.source(), change.apply(before.scenario())), runs),
                    revision -> state.history().step(name, () -> {
                        Picks picks = state.picked().picks().getValue();
                        show(
                                revision,
                                picks.fittedBy(new Refit(revision.problem().problem())),
                                SelectionSnapshot.of(state.selection()));
                        then.run();
                    }));
        }));
    }

    public void undo() {
        UndoHistory history = state.history();
        whenSettled(() -> history.draft()
                .ifPresentOrElse(Runnable::run, () -> history.next(true).ifPresent(step -> take(step, true))));
    }

    public void redo() {
        whenSettled(() -> state.history().next(false).ifPresent(step -> take(step, false)));
    }

    /** Does other slow work, such as saving, during which the open problem must not be replaced. */
    public <T> void inTurn(String what, Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        whenSettled(() -> start(what, work, done, failed));
    }

    /** Acts now, or as soon as the changes asked for so far have been made. */
    public void whenSettled(Runnable action) {
        waiting.add(action);
        resume();
    }

    private void take(UndoHistory.Step step, boolean backwards) {
        UndoHistory.Moment to = step.to();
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
                "Could not change the day",
                () -> revise(prepare(source, to.scenario()), runs),
                revision -> state.history().take(step, backwards, () -> show(revision, to.picks(), to.selected())));
    }

    private void show(Revision revision, Picks picks, SelectionSnapshot selected) {
        boolean hadCosts = state.problem().filter(Problem::hasCosts).isPresent();
        state.replace(revision.problem(), revision.runs(), picks);
        // A day is still new until it is solved, and its fleet often comes after its stops.
        if (revision.runs().isEmpty() && revision.problem().problem().hasCosts() != hadCosts) {
            suitGoalTo(revision.problem().problem(), state.goal());
        }
        if (state.shownRun().getValue().isEmpty() && !revision.runs().isEmpty()) {
            state.show(revision.runs().get(revision.runs().size() - 1));
        }
        selected.restoreIn(state);
    }

    private void read(
            Source source, Supplier<FileContents> reader, Consumer<Scenario> ifOnlyAProblem, Runnable opened) {
        Supplier<ShownWork> judged = () -> {
            FileContents contents = reader.get();
            return ShownWork.of(prepare(source, contents.scenario()), contents);
        };
        load("Could not open " + source.label(), judged, shown -> {
            runner.abandon();
            FileContents contents = shown.contents();
            contents.work().ifPresentOrElse(work -> shown.restore(work, state), () -> {
                state.replace(shown.problem(), List.of(), Picks.NONE);
                ifOnlyAProblem.accept(contents.scenario());
            });
            state.document().begin(contents.file());
            opened.run();
        });
    }

    private OpenProblem prepare(Source source, Scenario scenario) {
        return OpenProblem.of(source, state.roadMaps().measured(scenario), state.scale(), state.roadMaps());
    }

    private static Scenario withChoicesOf(Problem earlier, Scenario read) {
        Problem problem = read.problem().withFleet(earlier.fleet());
        return read.withProblem(earlier.travel() instanceof StraightLines lines ? problem.withTravel(lines) : problem);
    }

    private static Revision revise(OpenProblem problem, List<Run> runs) {
        return new Revision(
                problem, runs.stream().map(run -> run.judgedBy(problem.judge())).toList());
    }

    /** Tolerances, "use all" and costs belong to one problem, and would mislead on the next. */
    private void takeGoalOf(Scenario scenario) {
        Goal goal = state.goal()
                .withTolerances(scenario.tolerances())
                .withUseAll(false)
                .withExtraVehicles(0);
        suitGoalTo(scenario.problem(), goal);
    }

    private void suitGoalTo(Problem day, Goal goal) {
        Setup setup = state.setup().getValue().withGoal(goal);
        state.setup().setValue(setup.suitedTo(day, state.methodOf(setup)));
    }

    private <T> void load(String heading, Supplier<T> work, Consumer<T> done) {
        start(READING, work, done, state.errors().about(heading));
    }

    private <T> void start(String what, Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        activity = what;
        busy.set(true);
        state.threads().run(work, thenSettle(done), thenSettle(failed));
    }

    /** Even if showing the outcome fails, or nothing could be saved afterwards. */
    private <T> Consumer<T> thenSettle(Consumer<T> show) {
        return outcome -> {
            try {
                show.accept(outcome);
            } finally {
                busy.set(false);
                resume();
            }
        };
    }

    private void resume() {
        while (!busy.get() && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
