package evenroute.benchmark;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * Quality against time on Solomon's files, on one thread. We fit a run to its limit, so each of our points is a run of
 * its own. A peer's points are its best valid plans so far in one run of 10 s.
 */
final class PeerRow {
    private static final double LONGEST = 10;
    private static final double[] OUR_SECONDS = {0.05, 0.2, 0.5, 2};
    private static final double[] PEERS_SECONDS = {1, 2, 5, LONGEST};

    private record Found(double seconds, Plan plan) {}

    private final TrialRunner trials;
    private final Map<String, SortedMap<Double, Double>> curves = new LinkedHashMap<>();

    private PeerRow(TrialRunner trials) {
        this.trials = trials;
    }

    static void run(TrialRunner trials, Path plot) {
        PeerRow row = new PeerRow(trials);
        // The longest first, so that the JVM is warm for the shortest.
        row.point("Evenroute", LONGEST, file -> DistanceRows.percentAboveWithOneSeed(trials, file, LONGEST));
        for (double seconds : OUR_SECONDS) {
            row.point("Evenroute", seconds, file -> DistanceRows.percentAbove(trials, file, seconds));
        }
        for (Peer peer : List.of(new JspritPeer(), new OrToolsPeer())) {
            for (double seconds : PEERS_SECONDS) {
                row.point(
                        peer.name(),
                        seconds,
                        file -> file.percentAbove(row.distances(peer, file).get(figure(seconds))));
            }
        }
        QualityPlot.write(row.curves, plot);
    }

    private void point(String solver, double seconds, ToDoubleFunction<PublicFile> percent) {
        trials.print("%s, %s s: %s", solver, seconds, trials.halves(PublicFile.SOLOMON, percent));
        curves.computeIfAbsent(solver, unused -> new TreeMap<>())
                .put(
                        seconds,
                        trials.chosen(PublicFile.SOLOMON).stream()
                                .mapToDouble(percent)
                                .average()
                                .orElseThrow());
    }

    private Map<String, Double> distances(Peer peer, PublicFile file) {
        BenchmarkTask task = BenchmarkTask.shortestOf(file);
        return trials.log().figuresOf(new Trial(task.name(), peer.name(), LONGEST, 1, 1), () -> race(peer, task));
    }

    /** Infinite where the peer had no valid plan for all stops yet. Its last plan counts even if it comes late. */
    private static Map<String, Double> race(Peer peer, BenchmarkTask task) {
        peer.prepare(task.problem(), LONGEST);
        List<Found> plans = new ArrayList<>();
        long started = System.nanoTime();
        peer.solve(
                task.problem(),
                LONGEST,
                plan -> plans.add(new Found(Math.min(LONGEST, (System.nanoTime() - started) / 1e9), plan)));
        Judge judge = new Judge(task.problem());
        Map<String, Double> distances = new HashMap<>();
        for (double seconds : PEERS_SECONDS) {
            distances.put(
                    figure(seconds),
                    plans.stream()
                            .filter(found -> found.seconds <= seconds)
                            .map(found -> judge.judge(found.plan))
                            .filter(plan -> plan.isValid() && plan.unserved().isEmpty())
                            .mapToDouble(JudgedPlan::distance)
                            .min()
                            .orElse(Double.POSITIVE_INFINITY));
        }
        return distances;
    }

    private static String figure(double seconds) {
        return "distance at " + seconds;
    }
}
