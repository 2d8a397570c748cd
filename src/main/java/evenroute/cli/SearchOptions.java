package evenroute.cli;

import evenroute.app.Methods;
import evenroute.model.Goal;
import evenroute.model.Keywords;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.solver.Budget;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which method searches, for what, and for how long. */
final class SearchOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--method", paramLabel = "NAME", description = "One of the methods below. Default: the first.")
    private @Nullable String method;

    @Option(
            names = "--objectives",
            paramLabel = "LIST",
            split = ",",
            hideParamSyntax = true,
            description = "Any of distance,vehicles,balance that includes distance. Default: all, or a paper's own.")
    private List<Objective> objectives = new ArrayList<>();

    @Option(
            names = "--extra-vehicles",
            paramLabel = "N",
            description = "Also look at fleets up to N larger than the shortest plan's. Default: 0.")
    private Integer extraVehicles = 0;

    @Option(names = "--allow-detours", description = "Allow routes that are needlessly long and so look fairer.")
    private boolean allowDetours;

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
    private Long seed = 1L;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A parameter of the method, such as population=200. May be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    Solver method() {
        return method == null ? Methods.byDefault() : Methods.named(method);
    }

    /** The method's own goal, changed as asked. */
    Goal goal() {
        Goal usual = method().defaultGoal();
        Values.require(extraVehicles >= 0, "--extra-vehicles", extraVehicles, "0 or more");
        Values.require(
                objectives.isEmpty() || objectives.contains(Objective.DISTANCE),
                "--objectives",
                objectives.stream().map(Keywords::of).collect(Collectors.joining(",")),
                "a list that includes distance");
        return usual.withObjectives(objectives.isEmpty() ? usual.objectives() : Set.copyOf(objectives))
                .withExtraVehicles(extraVehicles)
                .withDetours(allowDetours || usual.allowDetours());
    }

    Request request(Problem problem, Goal goal) {
        Request request =
                Request.of(problem, goal, budget(problem)).withSeed(seed).withSettings(new Settings(settings));
        if (threads == null) {
            return request;
        }
        Values.require(threads >= 1 && threads <= MOST_THREADS, "--threads", threads, "1 to " + MOST_THREADS);
        return request.withThreads(threads);
    }

    private Budget budget(Problem problem) {
        if (seconds == null && iterations == null) {
            return method().defaultBudget(problem);
        }
        double time = Objects.requireNonNullElse(seconds, Double.POSITIVE_INFINITY);
        long count = Objects.requireNonNullElse(iterations, Budget.NO_ITERATION_LIMIT);
        Values.require(time > 0, "--time-limit", 0, "more than 0 seconds");
        Values.require(count > 0, "--iterations", count, "1 or more");
        return new Budget(time, count);
    }
}
