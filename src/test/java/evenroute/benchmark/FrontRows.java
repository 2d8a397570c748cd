package evenroute.benchmark;

import evenroute.app.open.Samples;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.solver.Monitor;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Rows about fair plans, all on two threads. */
final class FrontRows {
    private static final int LONG_RUNS = 2;
    private static final int LONG_SECONDS = 30;

    private FrontRows() {}

    static void references(TrialRunner trials) {
        Goal goal = Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DISTANCE));
        for (int seconds : new int[] {2, 10}) {
            DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
            StringJoiner each = new StringJoiner(", ");
            for (String name : ReferenceFront.NAMES) {
                BenchmarkTask task = new BenchmarkTask(
                        name + " front", PublicFile.solomon(name).open(Rounding.EXACT), goal);
                double share = trials.mean(
                                task,
                                seconds,
                                2,
                                result ->
                                        Map.of("share", ReferenceFront.of(name).hypervolumeShare(result.front())))
                        .get("share");
                shares.accept(share);
                each.add(String.format(Locale.ROOT, "%s %.3f", name, share));
            }
            trials.print("Reference fronts, %d s: %.3f (%s)", seconds, shares.getAverage(), each);
        }
    }

    static void store(TrialRunner trials) {
        BenchmarkTask task = storeCase(
                Goal.DEFAULT.withTolerances(Map.of(Resource.LOAD, 1.0, Resource.DURATION, 15.0)), "within tolerances");
        for (int seconds : new int[] {5, 10}) {
            Map<String, Double> mean = trials.mean(task, seconds, 2, result -> {
                JudgedPlan plan = result.front().shortest();
                return Map.of(
                        "distance",
                        plan.distance(),
                        "vehicles",
                        (double) plan.vehicles(),
                        "met",
                        result.front().meetsTolerances() ? 1.0 : 0.0);
            });
            trials.print(
                    "Store case, %d s: %.1f trucks, %.2f km, tolerances met in %.0f%% of runs",
                    seconds, mean.get("vehicles"), mean.get("distance"), 100 * mean.get("met"));
        }
    }

    /** Other resources, a mixed fleet and tight tolerances have no reference, so long runs of our own make one. */
    static void pooled(TrialRunner trials) {
        Problem day = Samples.open("delivery-day").problem();
        List<BenchmarkTask> tasks = List.of(
                balancing("R104", Resource.DURATION),
                balancing("RC202", Resource.DURATION),
                balancing("RC104", Resource.LOAD),
                balancing("R206", Resource.STOPS),
                new BenchmarkTask("delivery-day, a mixed fleet, on duration", day, BenchmarkTask.ON_DURATION),
                storeCase(
                        BenchmarkTask.ON_DURATION.withTolerances(Map.of(Resource.LOAD, 0.5)),
                        "on duration, load gap 0.5"));
        for (BenchmarkTask task : tasks) {
            double share = trials.log()
                    .figuresOf(trials.trial(task, 10, 2, 0), () -> Map.of("share", shareOfPool(trials, task)))
                    .get("share");
            trials.print("%s, 10 s: %.3f of the pooled front", task.name(), share);
        }
    }

    /** The pool holds the short runs too, so no share exceeds 1. */
    private static double shareOfPool(TrialRunner trials, BenchmarkTask task) {
        List<Front> fronts = IntStream.rangeClosed(1, TrialRunner.SEEDS + LONG_RUNS)
                .mapToObj(
                        seed -> trials.solve(task, seed <= TrialRunner.SEEDS ? 10 : LONG_SECONDS, 2, seed, Monitor.NONE)
                                .front())
                .toList();
        List<JudgedPlan> plans = new ArrayList<>();
        fronts.forEach(front -> plans.addAll(front.plans()));
        ReferenceFront pool = ReferenceFront.of(Front.of(task.goal(), plans));
        return fronts.stream()
                .limit(TrialRunner.SEEDS)
                .mapToDouble(pool::hypervolumeShare)
                .average()
                .orElseThrow();
    }

    private static BenchmarkTask balancing(String file, Resource resource) {
        return new BenchmarkTask(
                file + " on " + resource.name().toLowerCase(Locale.ROOT),
                PublicFile.solomon(file).open(Rounding.EXACT),
                Goal.DEFAULT.withBalance(Balance.gapOf(resource)));
    }

    private static BenchmarkTask storeCase(Goal goal, String words) {
        return new BenchmarkTask(
                "Store case " + words, Samples.open(Samples.STORE_CASE).problem(), goal);
    }
}
