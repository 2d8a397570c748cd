package evenroute.evaluation.internal.compare;

import evenroute.evaluation.Front;
import evenroute.evaluation.internal.Score;
import evenroute.model.Goal;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the fronts of several runs on one problem, under one goal. */
public final class FrontComparison {
    private static final double DISTANCE_REACH = 1.2;
    private static final double BALANCE_REACH = 1.1;

    private FrontComparison() {}

    /**
     * For each front, the share of one common box that its plans dominate, from 0 to 1. The box starts at the best
     * figures of all the fronts together. It ends 20% past the shortest distance or just past the longest, whichever
     * is further, 10% past the worst balance, and one vehicle past the most. A plan that serves fewer stops, or is
     * further outside the tolerances, than the best of all counts for nothing.
     */
    public static List<Double> hypervolumes(List<Front> fronts, Goal goal) {
        return hypervolumes(
                fronts.stream().map(front -> scores(front, goal).toList()).toList());
    }

    /** The same, for fronts of which only the scores are left. */
    public static List<Double> hypervolumes(List<List<Score>> fronts) {
        List<Score> all = fronts.stream().flatMap(List::stream).toList();
        Optional<Score> best = all.stream().min(Score.BY_COVERAGE.thenComparingDouble(Score::excess));
        if (best.isEmpty()) {
            return Collections.nCopies(fronts.size(), 0.0);
        }
        Predicate<Score> counts =
                score -> Score.BY_COVERAGE.compare(score, best.get()) == 0 && score.isAsCloseAs(best.get());
        Box box = Box.around(all.stream().filter(counts).toList());
        return fronts.stream()
                .map(front -> box.shareCoveredBy(front.stream().filter(counts).toList()))
                .toList();
    }

    /** The share of the plans of one front, from 0 to 1, that some plan of the other beats. */
    public static double shareDominated(Front by, Front of, Goal goal) {
        List<Score> rivals = scores(by, goal).toList();
        return scores(of, goal)
                .mapToDouble(score -> rivals.stream().anyMatch(rival -> rival.beats(score)) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static Stream<Score> scores(Front front, Goal goal) {
        return front.plans().stream().map(plan -> Score.of(plan, goal));
    }

    private record Box(double shortest, double longest, double fairest, double unfairest, int fewest, int most) {
        static Box around(List<Score> scores) {
            DoubleSummaryStatistics distances = range(scores, Score::total);
            DoubleSummaryStatistics balances = range(scores, Score::balance);
            DoubleSummaryStatistics fleets = range(scores, Score::vehicles);
            return new Box(
                    distances.getMin(),
                    orOne(Math.max(DISTANCE_REACH * distances.getMin(), 1.01 * distances.getMax())),
                    balances.getMin(),
                    orOne(BALANCE_REACH * balances.getMax()),
                    (int) fleets.getMin(),
                    (int) fleets.getMax());
        }

        private static DoubleSummaryStatistics range(List<Score> scores, ToDoubleFunction<Score> figure) {
            return scores.stream().mapToDouble(figure).summaryStatistics();
        }

        /** A side along which every plan is 0 still needs a length. */
        private static double orOne(double end) {
            return end > 0 ? end : 1;
        }

        double shareCoveredBy(List<Score> scores) {
            List<Score> shortestFirst = scores.stream()
                    .sorted(Comparator.comparingDouble(Score::total))
                    .toList();
            double area = IntStream.rangeClosed(fewest, most)
                    .mapToDouble(fleet -> areaCovered(shortestFirst, fleet))
                    .average()
                    .orElseThrow();
            return area / ((longest - shortest) * (unfairest - fairest));
        }

        private double areaCovered(List<Score> shortestFirst, int fleet) {
            double area = 0;
            double ceiling = unfairest;
            for (Score score : shortestFirst) {
                if (score.vehicles() <= fleet && score.balance() < ceiling) {
                    area += (longest - score.total()) * (ceiling - score.balance());
                    ceiling = score.balance();
                }
            }
            return area;
        }
    }
}
