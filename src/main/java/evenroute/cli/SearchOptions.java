package evenroute.cli;

import evenroute.app.Methods;
import evenroute.app.experiment.Variations;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.solver.Budget;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import evenroute.workspace.Setup;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which method searches, for what, and for how long. */
final class SearchOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--method", paramLabel = "NAME", description = "One of the methods below. Default: the first.")
    private @Nullable String method;

    @Mixin
    private final ObjectivesOption objectives = new ObjectivesOption();

    @Option(
            names = "--extra-vehicles",
            paramLabel = "N",
            description = "Also look at fleets up to N larger than the first plan's. Default: 0.")
    private @Nullable Integer extraVehicles;

    @Option(
            names = "--allow-detours",
            negatable = true,
            description = "Allow routes that are needlessly long and so look fairer.")
    private @Nullable Boolean allowDetours;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Default: by the problem's size, or a paper's own generations.")
    private @Nullable Double seconds;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Stop after N iterations or generations. Given alone, it lifts the time limit.")
    private @Nullable Long iterations;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "A run that ends by --iterations repeats with the same seed and threads. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A parameter of the method, such as population=200. May be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    /** The saved settings if there are any, or else the method's own, changed as asked. */
    Setup setup(Optional<Setup> saved) {
        return setup(saved, method, settings);
    }

    /** For an experiment: one for each method in a list, without the parameters that are {@linkplain #values varied}. */
    List<Setup> setups(Optional<Setup> saved) {
        return method == null
                ? List.of(setup(saved, null, Map.of()))
                : Variations.valuesOf(method).stream()
                        .map(name -> setup(saved, name, Map.of()))
                        .toList();
    }

    /** For an experiment: each parameter's list of values. */
    Map<String, List<String>> values() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        settings.forEach((name, list) -> values.put(name, Variations.valuesOf(list)));
        return values;
    }

    Optional<Long> seed() {
        return Optional.ofNullable(seed);
    }

    private Setup setup(Optional<Setup> saved, @Nullable String name, Map<String, String> changed) {
        Setup usual = saved.map(setup -> withMethod(setup, name))
                .orElseGet(() -> Setup.defaultsOf(name == null ? Methods.byDefault() : Methods.named(name)));
        Map<String, String> parameters = new HashMap<>(usual.parameters().values());
        parameters.putAll(changed);
        return usual.withGoal(goal(usual.goal()))
                .withParameters(new Settings(parameters))
                .withSeed(Objects.requireNonNullElse(seed, usual.seed()));
    }

    boolean namesObjectives() {
        return objectives.isGiven();
    }

    /** Another method brings its own objectives, balance, parameters and budget, as it does in the window. */
    private static Setup withMethod(Setup saved, @Nullable String name) {
        Solver asked = Methods.named(Objects.requireNonNullElse(name, saved.method()));
        return asked.name().equals(saved.method()) ? saved : saved.switchedTo(asked);
    }

    private Goal goal(Goal usual) {
        int extra = Objects.requireNonNullElse(extraVehicles, usual.extraVehicles());
        OptionValues.require(extra >= 0, "--extra-vehicles", extra, "0 or more");
        return objectives
                .applyTo(usual)
                .withExtraVehicles(extra)
                .withDetours(Objects.requireNonNullElse(allowDetours, usual.allowDetours()));
    }

    Request request(Problem problem, Setup setup) {
        Request request = seconds == null && iterations == null
                ? setup.request(Methods.named(setup.method()), problem)
                : Request.of(problem, setup.goal(), budget())
                        .withSeed(setup.seed())
                        .withSettings(setup.parameters());
        if (threads == null) {
            return request;
        }
        OptionValues.require(threads >= 1 && threads <= MOST_THREADS, "--threads", threads, "1 to " + MOST_THREADS);
        return request.withThreads(threads);
    }

    private Budget budget() {
        double time = Objects.requireNonNullElse(seconds, Double.POSITIVE_INFINITY);
        long count = Objects.requireNonNullElse(iterations, Budget.NO_ITERATION_LIMIT);
        OptionValues.require(time > 0, "--time-limit", 0, "more than 0 seconds");
        OptionValues.require(count > 0, "--iterations", count, "1 or more");
        return new Budget(time, count);
    }
}
