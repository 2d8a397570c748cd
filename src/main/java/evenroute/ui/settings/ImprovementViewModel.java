package evenroute.ui.settings;

import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.compare.FrontComparison;
import evenroute.solver.Progress;
import evenroute.solver.Solver;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Says whether the default method's front is still improving, and goes on from where a run ended. */
public final class ImprovementViewModel {
    /** In hypervolume. For one plan, that is 0.04% of its distance. */
    private static final double LEAST_GAIN = 0.002;
    /** The share of a run that must pass with no gain. */
    private static final double QUIET_SHARE = 0.3;

    private static final double MOST_SECONDS = 3600;

    private final SharedState state;
    private final Runner runner;
    private final SolveViewModel solving;
    private final StringProperty verdict = new SimpleStringProperty("");
    private final ObservableValue<Boolean> canGoOn;

    /** The run being watched, as it was at its last gain. */
    private Optional<Run> lastGain = Optional.empty();

    public ImprovementViewModel(SharedState state, Runner runner, SolveViewModel solving) {
        this.state = state;
        this.runner = runner;
        this.solving = solving;
        canGoOn = Bindings.createBooleanBinding(
                () -> solving.canSolve().getValue() && shownSearch().isPresent(), solving.canSolve(), state.shownRun());
        state.shownRun().addListener((unused, before, after) -> watch());
        // Gains cannot be compared across an edit.
        state.open().addListener((unused, before, after) -> {
            lastGain = Optional.empty();
            verdict.set("");
        });
    }

    /** Empty unless the run on show was watched. */
    public ObservableValue<String> verdict() {
        return verdict;
    }

    public ObservableValue<Boolean> canGoOn() {
        return canGoOn;
    }

    /** With the shown run's settings and another seed. Twice as long, since a like run would seldom get further. */
    public void keepImproving() {
        solving.whenReady(() -> shownSearch().ifPresent(run -> {
            Setup setup = run.setup();
            double limit = setup.request(usual(), state.problem().orElseThrow())
                    .budget()
                    .seconds();
            double seconds =
                    run.status() == Run.Status.FINISHED ? Math.min(2 * limit, Math.max(limit, MOST_SECONDS)) : limit;
            runner.solve(setup.withSeconds(OptionalDouble.of(seconds)).withSeed(setup.seed() + 1));
        }));
    }

    private Solver usual() {
        return state.methods().get(0);
    }

    private Optional<Run> shownSearch() {
        return state.shownRun().getValue().filter(run -> run.setup().method().equals(usual().name()));
    }

    private void watch() {
        Optional<Run> shown = shownSearch();
        shown.filter(run -> isWatched(run) ? gains(run) : run.isRunning())
                .ifPresent(run -> lastGain = Optional.of(run));
        verdict.set(shown.filter(this::isWatched).map(this::verdictOn).orElse(""));
    }

    private boolean isWatched(Run run) {
        return lastGain.filter(earlier -> earlier.number() == run.number()).isPresent();
    }

    private boolean gains(Run run) {
        Run earlier = lastGain.orElseThrow();
        if (earlier.front().isEmpty()) {
            return true;
        }
        List<Double> volumes = FrontComparison.hypervolumes(
                List.of(earlier.front(), run.front()), run.setup().goal());
        return volumes.get(1) > volumes.get(0) + LEAST_GAIN;
    }

    private String verdictOn(Run run) {
        Progress now = run.progress();
        double since = lastGain.orElseThrow().progress().seconds();
        boolean isQuiet = now.seconds() - since >= Math.max(1, QUIET_SHARE * now.seconds());
        if (run.isRunning()) {
            return isQuiet ? "No better plan for " + Figures.number(now.seconds() - since, 0) + " s" : "";
        }
        if (isQuiet) {
            return "No better plan was found after " + Figures.number(since, since < 10 ? 1 : 0) + " s";
        }
        // A tiny problem is enumerated, with no iterations, and its front is exact.
        return now.iterations() > 0 ? "Better plans may be found" : "";
    }
}
