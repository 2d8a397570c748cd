package evenroute.evaluation.internal.timetable;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Break;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One vehicle's breaks, by their kinds. Immutable. */
public final class BreakRules {
    final Break.Within[] timed;
    final Break.AfterWork[] afterWork;
    final Break.AfterDriving[] afterDriving;

    /** Of the breaks that have no window, shortest first. A break counts for every rule that asks for no more. */
    final double[] lengths;

    public BreakRules(List<Break> breaks) {
        timed = ofKind(breaks, Break.Within.class).toArray(Break.Within[]::new);
        afterWork = ofKind(breaks, Break.AfterWork.class).toArray(Break.AfterWork[]::new);
        afterDriving = ofKind(breaks, Break.AfterDriving.class).toArray(Break.AfterDriving[]::new);
        lengths = breaks.stream()
                .filter(rule -> !(rule instanceof Break.Within))
                .mapToDouble(Break::minutes)
                .distinct()
                .sorted()
                .toArray();
    }

    private static <B extends Break> Stream<B> ofKind(List<Break> breaks, Class<B> kind) {
        return breaks.stream().filter(kind::isInstance).map(kind::cast);
    }

    BreakRules withoutDrivingLimits() {
        return new BreakRules(Stream.<Break>concat(Arrays.stream(timed), Arrays.stream(afterWork))
                .toList());
    }

    public boolean isEmpty() {
        return timed.length + lengths.length == 0;
    }

    /** No timetable has fewer minutes of breaks, for a route that can neither leave later nor finish earlier. */
    public double leastRest(double work, double driving, double latestDeparture, double earliestFinish) {
        double rest = 0;
        for (Break.Within rule : timed) {
            double latestStart = rule.start().to();
            boolean isDue = Precision.exceeds(earliestFinish, latestStart)
                    && Precision.exceeds(rule.earliestEnd(), latestDeparture);
            rest += isDue ? rule.minutes() : 0;
        }
        for (Break.AfterWork rule : afterWork) {
            rest = Math.max(rest, rule.minutes() * breaksIn(work, rule.work()));
        }
        for (Break.AfterDriving rule : afterDriving) {
            rest = Math.max(rest, rule.minutes() * breaksIn(driving, rule.driving()));
        }
        return rest;
    }

    private static double breaksIn(double total, double longestStretch) {
        return Math.ceil((total - Precision.LEAST_SAVING) / longestStretch) - 1;
    }
}
