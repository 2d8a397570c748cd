package evenroute.benchmark;

import evenroute.app.BestKnown;
import evenroute.app.Methods;
import evenroute.app.OpenOptions;
import evenroute.app.Opening;
import evenroute.app.Samples;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.testing.PublicData;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** The default method's figures in docs/benchmarks.md. Arguments choose parts; none runs them all. */
public final class EngineBenchmark {
    private static final Goal SHORTEST = Goal.DEFAULT.withObjectives(Objective.DISTANCE);
    private static final Map<String, Runnable> PARTS = new LinkedHashMap<>();

    static {
        // First, while the JVM is as cold as a dispatcher's.
        PARTS.put("large", EngineBenchmark::large);
        PARTS.put("store", EngineBenchmark::store);
        PARTS.put("solomon", EngineBenchmark::solomon);
        PARTS.put("fronts", EngineBenchmark::fronts);
        PARTS.put("vrplib", EngineBenchmark::vrplib);
    }

    private EngineBenchmark() {}

    public static void main(String[] args) {
        for (String name : args.length == 0 ? List.copyOf(PARTS.keySet()) : List.of(args)) {
            if (!PARTS.containsKey(name)) {
                throw new IllegalArgumentException(
                        "There is no part \"" + name + "\". Choose from " + PARTS.keySet() + ".");
            }
            if (List.of("large", "store").contains(name) || Files.isDirectory(PublicData.folder())) {
                PARTS.get(name).run();
            } else {
                print("%s: skipped. It needs the public files in the folder given by -Devenroute.data.", name);
            }
        }
    }

    private static Progress solve(Problem problem, Goal goal, double seconds, int threads) {
        Request request = Request.of(problem, goal, Budget.ofSeconds(seconds)).withThreads(threads);
        Progress result = Methods.byDefault().solve(request, Monitor.NONE);
        if (!result.front().shortest().unserved().isEmpty()) {
            print("%s: STOPS ARE UNSERVED, so its distance means nothing", problem.name());
        }
        return result;
    }

    private static Problem open(String file, Rounding rounding) {
        return Opening.open(PublicData.folder().resolve(file), OpenOptions.DEFAULTS.withRounding(rounding))
                .problem();
    }

    private static void large() {
        Problem problem = Samples.open("mixed-1000").problem();
        long stopAt = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
        List<Double> reported = new ArrayList<>();
        Monitor stopsAfterTenSeconds = new Monitor() {
            @Override
            public void report(Progress progress) {
                reported.add(progress.seconds());
            }

            @Override
            public boolean stopRequested() {
                return System.nanoTime() >= stopAt;
            }
        };
        Request request =
                Request.of(problem, Goal.DEFAULT, Budget.ofSeconds(30)).withThreads(2);
        Progress last = Methods.byDefault().solve(request, stopsAfterTenSeconds);
        print(
                "1,000 stops in %d MB: first plan after %.2f s, Stop answered in %.3f s, %d plans",
                Runtime.getRuntime().maxMemory() >> 20,
                reported.get(0),
                (System.nanoTime() - stopAt) / 1e9,
                last.front().plans().size());
    }

    private static void store() {
        Goal goal = Goal.DEFAULT.withTolerances(Map.of(Resource.LOAD, 1.0, Resource.DURATION, 15.0));
        JudgedPlan plan = solve(Samples.open(Samples.STORE_CASE).problem(), goal, 10, 2)
                .front()
                .shortest();
        print(
                "Store case: %d trucks, %.2f km, load gap %.2f, duration gap %.1f min",
                plan.vehicles(), plan.distance(), plan.gap(Resource.LOAD), plan.gap(Resource.DURATION));
    }

    private static void solomon() {
        Map<String, Integer> filesBySet =
                new TreeMap<>(Map.of("C1", 9, "C2", 8, "R1", 12, "R2", 11, "RC1", 8, "RC2", 8));
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        filesBySet.forEach((set, files) -> {
            DoubleSummaryStatistics above = new DoubleSummaryStatistics();
            long iterations = 0;
            for (int number = 1; number <= files; number++) {
                Problem problem = open(String.format(Locale.ROOT, "solomon/%s%02d.txt", set, number), Rounding.TENTHS);
                Progress result = solve(problem, SHORTEST, 2, 1);
                above.accept(percentAbove(
                        result,
                        BestKnown.of(problem).orElseThrow().shortestInTenths().orElseThrow()));
                iterations += result.iterations();
            }
            print("  %s: %.2f%%, %,d iterations a second", set, above.getAverage(), iterations / (2L * files));
            all.combine(above);
        });
        print(
                "Solomon's %d: mean %.3f%% above the best known, worst %.2f%%",
                all.getCount(), all.getAverage(), all.getMax());
    }

    private static void fronts() {
        Goal goal = Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DISTANCE));
        DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
        for (String name : ReferenceFront.NAMES) {
            Front front = solve(open("solomon/" + name + ".txt", Rounding.EXACT), goal, 10, 2)
                    .front();
            double share = Arrays.stream(ReferenceFront.of(name).hypervolumeShares(front))
                    .average()
                    .orElseThrow();
            print("  %s: %.3f, %d plans", name, share, front.plans().size());
            shares.accept(share);
        }
        print("Fronts: mean hypervolume share %.3f, least %.3f", shares.getAverage(), shares.getMin());
    }

    private static void vrplib() {
        againstSolution(open("vrplib/PR11A.vrp", Rounding.EXACT), 6655.548);
        againstSolution(
                Opening.open(PublicData.folder().resolve("vrplib/ORTEC-n242-k12.vrp"))
                        .problem(),
                123_750);
    }

    private static void againstSolution(Problem problem, double distance) {
        print("%s: %.2f%% above its solution", problem.name(), percentAbove(solve(problem, SHORTEST, 30, 2), distance));
    }

    private static double percentAbove(Progress result, double distance) {
        return 100 * (result.front().shortest().distance() / distance - 1);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
