package evenroute.ui.settings;

import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.solver.Solver;
import evenroute.ui.state.Loader;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.runs.SearchBox;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;

/** Starts and stops runs with the settings of the form, and says how they are going. */
public final class SolveViewModel {
    private final SharedState state;
    private final Runner runner;
    private final Loader loader;
    private final SettingsViewModel settings;
    private final ObservableValue<Boolean> canSolve;
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private String leftOut = "";

    public SolveViewModel(SharedState state, Runner runner, Loader loader, SettingsViewModel settings) {
        this.state = state;
        this.runner = runner;
        this.loader = loader;
        this.settings = settings;
        canSolve = Bindings.createBooleanBinding(
                () -> state.problem().isPresent()
                        && !runner.running().getValue()
                        && settings.obstacle().getValue().isEmpty(),
                state.open(),
                runner.running(),
                settings.obstacle());
        state.runs().addListener((unused, before, runs) -> report(runs));
    }

    public ObservableValue<Boolean> canSolve() {
        return canSolve;
    }

    /** Of the run in progress, from 0 to 1; 0 if there is none. */
    public DoubleProperty progress() {
        return progress;
    }

    public void solve() {
        whenReady(() -> {
            leftOut = "";
            runner.solve(state.setup().getValue());
        });
    }

    /** Steers the run in progress to the box, or else starts one of the default method there. */
    public void searchIn(SearchBox box) {
        if (runner.running().getValue()) {
            if (!runner.aimAt(box)) {
                state.errors()
                        .show(
                                "This run cannot be sent to a box",
                                "Only the default method can, and only while it minimises " + Wording.of(box.total())
                                        + " and balances the " + Wording.of(box.balance())
                                        + ". Press Stop, then drag the box again.");
            }
            return;
        }
        settings.commit();
        loader.whenSettled(() -> {
            String obstacle = settings.obstacle().getValue();
            if (!obstacle.isEmpty() && !settings.offersDefault().getValue()) {
                state.errors().show("Could not search in the box", obstacle);
            } else if (runner.aimAt(box)) {
                leftOut = "";
                runner.solve(setupFor(box));
            }
        });
    }

    /** Queues a fresh run of each method that can handle the problem, all with the same goal, limit and seed. */
    public void compareAllMethods() {
        whenReady(() -> {
            Problem problem = state.problem().orElseThrow();
            Setup chosen = state.setup().getValue();
            List<Setup> setups = new ArrayList<>();
            List<String> unable = new ArrayList<>();
            for (Solver method : state.methods()) {
                Setup own = method.name().equals(chosen.method()) ? chosen : chosen.switchedTo(method);
                Stream.of(own.withGoal(chosen.goal()), own)
                        .filter(setup ->
                                method.unsupported(problem, setup.goal()).isEmpty())
                        .findFirst()
                        .ifPresentOrElse(setups::add, () -> unable.add(method.title()));
            }
            leftOut = unable.isEmpty() ? "" : " · cannot handle this day: " + String.join(", ", unable);
            runner.solveAfresh(setups);
        });
    }

    /** The form's settings, but for what the box needs. If the shown run was to move few stops, so is this one. */
    private Setup setupFor(SearchBox box) {
        Setup form = state.setup().getValue();
        Solver usual = state.methods().get(0);
        Setup setup = form.method().equals(usual.name()) ? form : form.switchedTo(usual);
        Set<Objective> objectives = EnumSet.of(Objective.BALANCE);
        objectives.addAll(setup.goal().objectives());
        return setup.withGoal(setup.goal()
                .withObjectives(objectives)
                .minimising(box.total())
                .withBalance(box.balance())
                .withAnchor(state.front().getValue().goal().anchor()));
    }

    /** Takes in what has been typed, and then starts if nothing stands in the way. */
    public void whenReady(Runnable start) {
        settings.commit();
        loader.whenSettled(() -> {
            if (canSolve.getValue()) {
                start.run();
            }
        });
    }

    private void report(List<Run> runs) {
        if (runs.isEmpty()) {
            progress.set(0);
            return;
        }
        Run run = runs.get(runs.size() - 1);
        // A bar at 0 is hidden, and a run that has just started should show one.
        progress.set(run.isRunning() ? Math.max(0.01, run.progress().fractionDone()) : 0);
        String verb = switch (run.status()) {
            case RUNNING -> "Planning";
            case FINISHED -> "Planned";
            case STOPPED -> "Stopped";
        };
        String box = runner.box()
                .getValue()
                .filter(drawn -> run.isRunning())
                .map(drawn -> " · looking from " + drawn.words(state.figures()))
                .orElse("");
        String waiting = runner.queued() > 0 ? " · " + Figures.count(runner.queued(), "more run") + " to come" : "";
        state.status()
                .set(verb + " · run " + run.number() + ", "
                        + state.methodOf(run.setup()).title() + " · "
                        + Figures.number(
                                run.progress().seconds(),
                                run.isRunning() && run.progress().seconds() >= 1 ? 0 : 1)
                        + " s · "
                        + Figures.count(run.front().plans().size(), "plan") + box + waiting + leftOut);
    }
}
