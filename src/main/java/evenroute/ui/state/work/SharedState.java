package evenroute.ui.state.work;

import evenroute.app.platform.Preferences;
import evenroute.app.roads.RoadMaps;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.evaluation.Front;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Units;
import evenroute.solver.Solver;
import evenroute.ui.state.async.ErrorReporter;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.async.Threads;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * The state that every view model reads. All values are immutable, and only the window's thread may touch them.
 * {@code Loader} changes the problem, and {@code Runner} the runs.
 */
public final class SharedState {
    private final List<Solver> methods;
    private final Threads threads;
    private final ErrorReporter errors;
    private final RoadMaps roadMaps;
    private final Selection selection = new Selection();

    private final PickedPlans picked = new PickedPlans();
    private final UndoHistory history = new UndoHistory(this);
    private final ObjectProperty<Optional<OpenProblem>> open = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Setup> setup;
    private final ObjectProperty<List<Run>> runs = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Run>> shownRun = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Front> front;
    private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.LIGHT);
    private final StringProperty unfinishedEdit = new SimpleStringProperty("");
    private final StringProperty status = new SimpleStringProperty("");
    private final Document document;
    private volatile DistanceScale scale = DistanceScale.KM;

    /** The default method comes first. */
    public SharedState(List<Solver> methods, Threads threads, ErrorReporter errors) {
        this(methods, threads, errors, RoadMaps.beside(Preferences.ofUser()));
    }

    public SharedState(List<Solver> methods, Threads threads, ErrorReporter errors, RoadMaps roadMaps) {
        this.roadMaps = roadMaps;
        this.methods = List.copyOf(methods);
        this.threads = threads;
        this.errors = errors;
        setup = new SimpleObjectProperty<>(Setup.defaultsOf(methods.get(0)));
        front = new SimpleObjectProperty<>(Front.of(goal(), List.of()));
        setup.addListener((unused, before, after) -> goalChanged(before.goal()));
        document = new Document(this);
    }

    public List<Solver> methods() {
        return methods;
    }

    public Solver methodOf(Setup settings) {
        return methods.stream()
                .filter(method -> method.name().equals(settings.method()))
                .findFirst()
                .orElseThrow();
    }

    public Threads threads() {
        return threads;
    }

    public ErrorReporter errors() {
        return errors;
    }

    /** For a view's slow figures, whose failures the user is told of. */
    public <T> LatestOnlyTask<T> newTask() {
        return new LatestOnlyTask<>(threads, errors);
    }

    /** Any thread may use them. */
    public RoadMaps roadMaps() {
        return roadMaps;
    }

    public Selection selection() {
        return selection;
    }

    public PickedPlans picked() {
        return picked;
    }

    public Document document() {
        return document;
    }

    public UndoHistory history() {
        return history;
    }

    public ObservableValue<Optional<OpenProblem>> open() {
        return open;
    }

    public Optional<Problem> problem() {
        return open.get().map(OpenProblem::problem);
    }

    public List<ShownPlan> baselines() {
        return open.get().map(OpenProblem::baselines).orElse(List.of());
    }

    /** The plan that the drivers hold, as it will now go. */
    public Optional<ShownPlan> held() {
        return open.get().flatMap(OpenProblem::held);
    }

    /** As a dispatcher says them. */
    public Figures figures() {
        return open.get()
                .map(known -> known.judge().figures())
                .orElseGet(() -> new Figures(Units.METRIC, scale))
                .asSpoken();
    }

    /** What problems are opened in. Any thread may ask. */
    public DistanceScale scale() {
        return scale;
    }

    public void useScale(DistanceScale chosen) {
        scale = chosen;
    }

    /** The settings for the next run. */
    public Property<Setup> setup() {
        return setup;
    }

    public Goal goal() {
        return setup.get().goal();
    }

    /** Oldest first. */
    public ObservableValue<List<Run>> runs() {
        return runs;
    }

    public ObservableValue<Optional<Run>> shownRun() {
        return shownRun;
    }

    /** The plans of the shown run, sifted by its own objectives and by the tolerances as they are now. */
    public ObservableValue<Front> front() {
        return front;
    }

    public Property<Palette> palette() {
        return palette;
    }

    public PlanStyle style() {
        return new PlanStyle(
                palette.get(),
                selection.colours(),
                selection.vehicle().getValue(),
                selection.stop().getValue());
    }

    /** Why the lists on show are not yet the open problem; empty if they are. */
    public StringProperty unfinishedEdit() {
        return unfinishedEdit;
    }

    /** A line on what happened last. */
    public StringProperty status() {
        return status;
    }

    /** Shows a run's front, with the recommended plan selected. */
    public void show(Run run) {
        shownRun.set(Optional.of(run));
        front.set(sifted());
        selection.follow(Front::recommended, front.get());
    }

    /** For when the selected plan is gone: takes the recommended plan, or else a baseline, or else none. */
    public void selectAfresh() {
        selection.clear();
        shownRun.get()
                .ifPresentOrElse(
                        this::show, () -> baselines().stream().findFirst().ifPresent(selection::pick));
    }

    /** Adds the run, or replaces the earlier snapshot of it. */
    public void keep(Run run) {
        runs.set(Stream.concat(runs.get().stream().filter(other -> other.number() != run.number()), Stream.of(run))
                .sorted(Comparator.comparingInt(Run::number))
                .toList());
        if (shownRun.get().filter(shown -> shown.number() == run.number()).isPresent()) {
            shownRun.set(Optional.of(run));
            front.set(sifted());
            selection.frontChanged(front.get());
        }
    }

    /** The runs must have been judged for this problem. The one that was on show stays so. */
    public void replace(OpenProblem problem, List<Run> judgedRuns, Picks picks) {
        int shown = shownRun.get().map(Run::number).orElse(0);
        selection.begin(problem.roster());
        shownRun.set(Optional.empty());
        runs.set(List.of());
        front.set(sifted());
        picked.replace(problem.judge(), Picks.NONE);
        open.set(Optional.of(problem));
        picked.replace(problem.judge(), picks);
        history.problemReplaced();
        runs.set(List.copyOf(judgedRuns));
        judgedRuns.stream()
                .filter(run -> run.number() == shown)
                .findFirst()
                .ifPresentOrElse(
                        this::show,
                        () -> problem.held()
                                .or(() -> firstToShow(problem.baselines()))
                                .ifPresent(selection::pick));
    }

    /** A day should not open on broken rules if it need not. */
    private static Optional<ShownPlan> firstToShow(List<ShownPlan> baselines) {
        return baselines.stream()
                .min(Comparator.comparing(baseline -> !baseline.judged().isValid()));
    }

    private void goalChanged(Goal before) {
        if (shownRun.get().isEmpty()) {
            front.set(sifted());
        } else if (!before.tolerances().equals(goal().tolerances())) {
            front.set(sifted());
            selection.follow(Front::first, front.get());
        }
    }

    private Front sifted() {
        if (shownRun.get().isEmpty()) {
            return Front.of(goal(), List.of());
        }
        Front found = shownRun.get().get().front();
        Goal now = found.goal().withTolerances(goal().tolerances());
        return now.equals(found.goal()) ? found : Front.of(now, found.allPlans());
    }
}
