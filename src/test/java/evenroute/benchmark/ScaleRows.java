package evenroute.benchmark;

import evenroute.app.open.SampleGenerator;
import evenroute.app.open.Samples;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Rounding;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rows about speed and memory. */
final class ScaleRows {
    private ScaleRows() {}

    /** Means something only as a JVM's first row, while that is as cold as a dispatcher's. */
    static void coldStart(TrialRunner trials) {
        fromCold(
                trials,
                new BenchmarkTask("mixed-1000", Samples.open("mixed-1000").problem(), Goal.DEFAULT),
                2);
    }

    /** Likewise. */
    static void coldStartWithEveryRule(TrialRunner trials) {
        fromCold(
                trials,
                new BenchmarkTask(
                        "1,000 stops with every rule",
                        GeneratedDay.withEveryRule(1000, 1),
                        Goal.DEFAULT.minimising(Objective.COST)),
                1);
    }

    private static void fromCold(TrialRunner trials, BenchmarkTask task, int threads) {
        Map<String, Double> figures = trials.log()
                .figuresOf(trials.trial(task, 30, threads, 1), () -> watch(trials, task, 30, threads, 10, false));
        trials.print(
                "%s from cold, in %.0f MB: first plan after %.2f s, Stop answered in %.3f s",
                task.name(), figures.get("heap"), figures.get("first"), figures.get("seconds") - 10);
    }

    static void threads(TrialRunner trials) {
        for (BenchmarkTask task : List.of(
                new BenchmarkTask(
                        "R103 front on duration",
                        PublicFile.solomon("R103").open(Rounding.EXACT),
                        BenchmarkTask.ON_DURATION),
                BenchmarkTask.shortestOf(PublicFile.THOUSAND_STOPS.get(2)))) {
            double one = trials.mean(task, 5, 1, TrialRunner::shortestPlan).get("iterations");
            double two = trials.mean(task, 5, 2, TrialRunner::shortestPlan).get("iterations");
            trials.print(
                    "%s, 5 s: %,.0f iterations on one thread, %.2f times as many on two", task.name(), one, two / one);
        }
    }

    static void sizes(TrialRunner trials) {
        for (int stops : new int[] {100, 1000, 10_000}) {
            int seconds = stops > 1000 ? 60 : 10;
            BenchmarkTask task =
                    new BenchmarkTask(stops + " generated stops", SampleGenerator.ofSize(stops), Goal.DEFAULT);
            Map<String, Double> figures = trials.log()
                    .figuresOf(
                            trials.trial(task, seconds, 2, 1),
                            () -> watch(trials, task, seconds, 2, Double.POSITIVE_INFINITY, true));
            trials.print(
                    "%,d stops in %.0f MB: first plan after %.2f s, ended at %.2f of %d s, %.1f microseconds of a thread an iteration, %.0f MB live",
                    stops,
                    figures.get("heap"),
                    figures.get("first"),
                    figures.get("seconds"),
                    seconds,
                    2e6 * figures.get("seconds") / figures.get("iterations"),
                    figures.get("live"));
        }
    }

    private static Map<String, Double> watch(
            TrialRunner trials, BenchmarkTask task, int seconds, int threads, double stopAfter, boolean weighs) {
        Map<String, Double> figures = new HashMap<>();
        double liveBefore = weighs ? liveMegabytes() : 0;
        long started = System.nanoTime();
        Monitor monitor = new Monitor() {
            @Override
            public void report(Progress progress) {
                figures.putIfAbsent("first", secondsSince(started));
                if (weighs && progress.fractionDone() > 0.8) {
                    figures.computeIfAbsent("live", unused -> liveMegabytes() - liveBefore);
                }
            }

            @Override
            public boolean stopRequested() {
                return secondsSince(started) >= stopAfter;
            }
        };
        figures.put("iterations", (double)
                trials.solve(task, seconds, threads, 1, monitor).iterations());
        figures.put("seconds", secondsSince(started));
        figures.put("heap", Runtime.getRuntime().maxMemory() / 0x1p20);
        return figures;
    }

    private static double secondsSince(long started) {
        return (System.nanoTime() - started) / 1e9;
    }

    private static double liveMegabytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 0x1p20;
    }
}
