package evenroute.evaluation.internal.timetable;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Break;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a driver who has left stands with the rules on breaks. It is told the day so far, in order, and then only read. */
public final class Duty {
    private static final double NOISE = 1e-6;

    private final BreakRules rules;

    /** [rule on work]: the time on duty since the last break that counts for it. */
    final double[] worked;

    /** [rule on driving]: likewise. */
    final double[] driven;

    /** A bit for each break with a window that is taken or not due. */
    int settled;

    private final Set<Break> broken = new LinkedHashSet<>();

    public Duty(BreakRules rules, double departure) {
        this.rules = rules;
        worked = new double[rules.afterWork.length];
        driven = new double[rules.afterDriving.length];
        for (int rule = 0; rule < rules.timed.length; rule++) {
            settled |= Precision.exceeds(rules.timed[rule].earliestEnd(), departure) ? 0 : 1 << rule;
        }
    }

    /** So many minutes on duty, of which some are driving. */
    public void spend(double minutes, double driving) {
        for (int rule = 0; rule < worked.length; rule++) {
            worked[rule] = add(worked[rule] + minutes, rules.afterWork[rule], rules.afterWork[rule].work());
        }
        for (int rule = 0; rule < driven.length; rule++) {
            driven[rule] = add(driven[rule] + driving, rules.afterDriving[rule], rules.afterDriving[rule].driving());
        }
    }

    /** A stretch that only rounding takes past its limit ends on it. */
    private double add(double stretch, Break rule, double limit) {
        if (stretch > limit + NOISE) {
            broken.add(rule);
            return stretch;
        }
        return Math.min(stretch, limit);
    }

    public void rest(double start, double minutes) {
        for (int rule = 0; rule < worked.length; rule++) {
            Break.AfterWork own = rules.afterWork[rule];
            worked[rule] = minutes > own.minutes() - NOISE ? 0 : add(worked[rule] + minutes, own, own.work());
        }
        for (int rule = 0; rule < driven.length; rule++) {
            driven[rule] = minutes > rules.afterDriving[rule].minutes() - NOISE ? 0 : driven[rule];
        }
        // Where no other rule could have called for it, a break before its window is that break, taken early.
        open().filter(rule -> minutes > rules.timed[rule].minutes() - NOISE
                        && (start > rules.timed[rule].start().from() - NOISE || rules.lengths.length == 0))
                .min(Comparator.<Integer, Boolean>comparing(
                                rule -> start < rules.timed[rule].start().from() - NOISE)
                        .thenComparingDouble(rule -> -rules.timed[rule].minutes())
                        .thenComparingDouble(rule -> rules.timed[rule].start().to()))
                .ifPresent(rule -> {
                    settled |= 1 << rule;
                    if (start > rules.timed[rule].start().to() + NOISE) {
                        broken.add(rules.timed[rule]);
                    }
                });
    }

    private Stream<Integer> open() {
        return IntStream.range(0, rules.timed.length)
                .filter(rule -> (settled >> rule & 1) == 0)
                .boxed();
    }

    /** The breaks with a window that are still to be taken. */
    public List<Break.Within> owed() {
        return open().map(rule -> rules.timed[rule]).toList();
    }

    /** A day that cannot be over before this time has no fewer minutes of breaks still to come. */
    public double leastRest(double earliestFinish) {
        double rest = 0;
        for (int rule = 0; rule < rules.timed.length; rule++) {
            boolean isDue = (settled >> rule & 1) == 0
                    && Precision.exceeds(
                            earliestFinish, rules.timed[rule].start().to());
            rest += isDue ? rules.timed[rule].minutes() : 0;
        }
        return rest;
    }

    /** The breaks that should have begun before this time, and have not. */
    public List<Break> overdueAt(double time) {
        return Stream.<Stream<? extends Break>>of(
                        owed().stream()
                                .filter(rule ->
                                        Precision.exceeds(time, rule.start().to())),
                        Arrays.stream(rules.afterWork).filter(rule -> stretchOf(rule) > rule.work()),
                        Arrays.stream(rules.afterDriving).filter(rule -> stretchOf(rule) > rule.driving()))
                .<Break>flatMap(each -> each)
                .toList();
    }

    /** The work or the driving that counts towards the rule's limit. */
    public double stretchOf(Break rule) {
        int onWork = Arrays.asList(rules.afterWork).indexOf(rule);
        return onWork >= 0
                ? worked[onWork]
                : driven[Arrays.asList(rules.afterDriving).indexOf(rule)];
    }

    /** The rules whose break came too late, or whose limit was passed. */
    public List<Break> broken() {
        return List.copyOf(broken);
    }
}
