package evenroute.benchmark;

import evenroute.app.Methods;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the rows of {@link EngineBenchmark} run their trials with.
 *
 * @param isTuning whether to take only the files that are tuned on
 * @param seeds how many runs a mean is taken over
 * @param pace iterations that stand for a second of one thread; 0 to go by the clock
 */
record TrialRunner(TrialLog log, boolean isTuning, int seeds, long pace, Consumer<String> out) {
    static final int SEEDS = 3;

    List<PublicFile> chosen(List<PublicFile> files) {
        return files.stream().filter(file -> !isTuning || file.isTunedOn()).toList();
    }

    /** The mean of each figure over the seeds. */
    Map<String, Double> mean(
            BenchmarkTask task, double seconds, int threads, Function<Progress, Map<String, Double>> figures) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> log.figuresOf(
                        trial(task, seconds, threads, seed),
                        () -> figures.apply(solve(task, seconds, threads, seed, Monitor.NONE))))
                .flatMap(each -> each.entrySet().stream())
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue)));
    }

    /** With one seed, for a row that would otherwise take long. */
    Map<String, Double> once(
            BenchmarkTask task, double seconds, int threads, Function<Progress, Map<String, Double>> figures) {
        return new TrialRunner(log, isTuning, 1, pace, out).mean(task, seconds, threads, figures);
    }

    /** The same, but stopped once the front will do. Since a front only gets better, that just saves time. */
    Map<String, Double> onceUntil(
            Predicate<Front> willDo,
            BenchmarkTask task,
            double seconds,
            int threads,
            Function<Progress, Map<String, Double>> figures) {
        AtomicBoolean isDone = new AtomicBoolean();
        Monitor untilDone = new Monitor() {
            @Override
            public void report(Progress progress) {
                isDone.set(willDo.test(progress.front()));
            }

            @Override
            public boolean stopRequested() {
                return isDone.get();
            }
        };
        return log.figuresOf(
                trial(task, seconds, threads, 1), () -> figures.apply(solve(task, seconds, threads, 1, untilDone)));
    }

    Trial trial(BenchmarkTask task, double seconds, int threads, int seed) {
        return new Trial(task.name(), pace == 0 ? "evenroute" : "evenroute at " + pace, seconds, threads, seed);
    }

    Progress solve(BenchmarkTask task, double seconds, int threads, int seed, Monitor monitor) {
        Budget budget = pace == 0 ? Budget.ofSeconds(seconds) : Budget.ofIterations((long) (pace * seconds * threads));
        Request request = Request.of(task.problem(), task.goal(), budget)
                .withThreads(threads)
                .withSeed(seed);
        Progress result = Methods.byDefault().solve(request, monitor);
        if (!result.front().first().missed(task.goal()).isEmpty()) {
            throw new IllegalStateException(task.name() + ": a plan leaves stops out, so its distance means nothing.");
        }
        return result;
    }

    static Map<String, Double> shortestPlan(Progress result) {
        JudgedPlan plan = result.front().shortest();
        return Map.of("distance", plan.distance(), "vehicles", (double) plan.vehicles(), "iterations", (double)
                result.iterations());
    }

    /** The mean over the chosen files, and over each half of them. */
    String halves(List<PublicFile> files, ToDoubleFunction<PublicFile> percent) {
        List<PublicFile> chosen = chosen(files);
        double[] all = chosen.stream().mapToDouble(percent).toArray();
        Map<Boolean, Double> byHalf = IntStream.range(0, all.length)
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> chosen.get(i).isTunedOn(), Collectors.averagingDouble(i -> all[i])));
        DoubleSummaryStatistics summary = Arrays.stream(all).summaryStatistics();
        return String.format(Locale.ROOT, "%.3f%% (worst %.2f%%", summary.getAverage(), summary.getMax())
                + (isTuning
                        ? ")"
                        : String.format(
                                Locale.ROOT,
                                "; tuned half %.3f%%, other half %.3f%%)",
                                byHalf.get(true),
                                byHalf.get(false)));
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
    void print(String format, Object... values) {
        out.accept(String.format(Locale.ROOT, format, values));
    }
}
