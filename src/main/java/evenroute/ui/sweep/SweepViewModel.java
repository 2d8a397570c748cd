package evenroute.ui.sweep;

import evenroute.app.experiment.Experiment;
import evenroute.app.experiment.ExperimentFiles;
import evenroute.app.experiment.Representative;
import evenroute.app.experiment.Subject;
import evenroute.app.experiment.Trial;
import evenroute.app.experiment.Variations;
import evenroute.evaluation.internal.Figures;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import evenroute.solver.Solver;
import evenroute.ui.settings.SolveViewModel;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.Setup;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Runs the form's settings again and again with one parameter changed, apart from the kept runs. */
public final class SweepViewModel {
    /** Each keeps its convergence in memory. */
    private static final int MOST_RUNS = 300;

    final StringProperty values = new SimpleStringProperty("");
    final StringProperty seeds = new SimpleStringProperty("1-5");

    private final SharedState state;
    private final SolveViewModel solving;
    private final ObjectProperty<Parameter<?>> parameter;
    private final ObjectProperty<Sweep> sweep = new SimpleObjectProperty<>(Sweep.NONE);
    private final ObjectProperty<Optional<Watch>> current = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty refusal = new SimpleStringProperty("");

    public SweepViewModel(SharedState state, SolveViewModel solving) {
        this.state = state;
        this.solving = solving;
        parameter = new SimpleObjectProperty<>(parameters().get(0));
        choose(parameter.get());
        state.setup().addListener((unused, before, after) -> {
            if (!before.method().equals(after.method())) {
                choose(parameters().get(0));
            }
        });
        // The figures cannot be worked out again for another problem, since the routes are gone.
        state.open().addListener((unused, before, after) -> {
            if (!before.map(OpenProblem::problem).equals(after.map(OpenProblem::problem))) {
                stop();
                sweep.set(Sweep.NONE);
                refusal.set("");
            }
        });
    }

    List<ObservableValue<?>> inputs() {
        return List.of(sweep, current, refusal, parameter, state.setup(), state.open(), state.palette());
    }

    Solver method() {
        return state.methodOf(state.setup().getValue());
    }

    List<Parameter<?>> parameters() {
        return method().parameters();
    }

    Parameter<?> parameter() {
        return parameter.get();
    }

    void choose(Parameter<?> chosen) {
        parameter.set(chosen);
        values.set(SuggestedValues.of(chosen));
        refusal.set("");
    }

    ObservableValue<Sweep> sweep() {
        return sweep;
    }

    SweepCharts charts() {
        return new SweepCharts(sweep.get(), state.figures(), state.palette().getValue());
    }

    ObservableValue<Boolean> canStart() {
        return Bindings.createBooleanBinding(
                () -> solving.canSolve().getValue() && current.get().isEmpty(), solving.canSolve(), current);
    }

    ObservableValue<Boolean> running() {
        return current.map(Optional::isPresent);
    }

    /** Why the last sweep could not start; empty if it could. */
    String refusal() {
        return refusal.get();
    }

    String progress() {
        Sweep now = sweep.get();
        int done = now.runs().size();
        if (current.get().isPresent()) {
            return "Run " + Math.min(done + 1, now.planned()) + " of " + now.planned() + "…";
        }
        if (done < now.planned()) {
            return "Stopped after " + done + " of " + Figures.count(now.planned(), "run");
        }
        return done == 0
                ? ""
                : Figures.count(done, "run") + " of "
                        + now.records().get(0).key().method();
    }

    void start() {
        solving.whenReady(() -> {
            if (current.get().isEmpty()) {
                begin(state.problem().orElseThrow(), state.setup().getValue());
            }
        });
    }

    /** Keeps the finished runs. */
    void stop() {
        current.get().ifPresent(watch -> watch.stopAsked = true);
        current.set(Optional.empty());
    }

    private void begin(Problem problem, Setup setup) {
        Subject subject = new Subject(problem.name(), method(), setup.request(method(), problem));
        Watch watch = new Watch(parameter().name());
        Map<String, List<String>> varied = Map.of(watch.name, Variations.valuesOf(values.get()));
        String seedsText = seeds.get();
        refusal.set("");
        current.set(Optional.of(watch));
        state.threads()
                .run(
                        () -> {
                            Experiment experiment = Experiment.of(
                                    List.of(subject),
                                    new Variations(varied, Variations.seedsOf(seedsText)),
                                    Representative.ANSWER);
                            watch.planned(experiment);
                            experiment.run(watch);
                            return experiment;
                        },
                        done -> watch.ifCurrent(this::stop),
                        failure -> watch.ifCurrent(() -> {
                            stop();
                            if (failure instanceof BadInputException) {
                                refusal.set(failure.getMessage());
                            } else {
                                state.errors()
                                        .about("The sweep could not finish")
                                        .accept(failure);
                            }
                        }));
    }

    /** Hands one sweep's results to the window's thread, until it is stopped. */
    private final class Watch implements Experiment.Observer {
        private final String name;
        private volatile boolean stopAsked;

        Watch(String name) {
            this.name = name;
        }

        void planned(Experiment experiment) {
            List<Trial> trials = experiment.trials();
            if (trials.size() > MOST_RUNS) {
                throw new BadInputException("That is " + trials.size() + " runs. Give at most " + MOST_RUNS
                        + ", or use the experiment command.");
            }
            Sweep fresh = new Sweep(
                    name, trials.stream().map(this::valueIn).distinct().toList(), trials.size(), List.of());
            post(() -> sweep.set(fresh));
        }

        @Override
        public void finished(Trial trial, Progress result) {
            Sweep.Finished run = new Sweep.Finished(
                    valueIn(trial),
                    trial.recordOf(result),
                    ExperimentFiles.courseOf(trial.method(), trial.request(), result));
            post(() -> sweep.set(sweep.get().with(run)));
        }

        @Override
        public boolean stopRequested() {
            return stopAsked;
        }

        private String valueIn(Trial trial) {
            return Objects.requireNonNull(trial.request().settings().values().get(name));
        }

        private void post(Runnable change) {
            state.threads().window().execute(() -> ifCurrent(change));
        }

        private void ifCurrent(Runnable change) {
            if (current.get().equals(Optional.of(this))) {
                change.run();
            }
        }
    }
}
