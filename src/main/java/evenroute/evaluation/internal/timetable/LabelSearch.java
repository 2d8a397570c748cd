package evenroute.evaluation.internal.timetable;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Break;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Carries {@link Label}s from call to call, trying every window and every break on every leg, and drops those that
 * others dominate (after Goel, <i>The minimum duration truck driver scheduling problem</i>, 2012). For one thread.
 */
final class LabelSearch {
    private enum Mode {
        /** Whether any timetable keeps the rules. */
        FEASIBLE,
        /** How long the shortest such timetable is. */
        SHORTEST,
        /** That timetable itself, or else one that misses the rules by little. */
        RECORDED
    }

    private final BreakRules rules;
    private final LabelPool pool;
    private final BreakPlacement breaks;
    private List<Label> labels = new ArrayList<>();
    private List<Label> next = new ArrayList<>();

    private Itinerary route = new Itinerary();
    private Mode mode = Mode.FEASIBLE;

    /** [call]: starting later would make it or a later call late, even with no break. */
    private double[] lastStart = new double[0];

    /** [call]: the earliest that it can be over. */
    private double[] firstLeave = new double[0];

    LabelSearch(BreakRules rules) {
        this.rules = rules;
        pool = new LabelPool(rules);
        breaks = new BreakPlacement(rules, pool);
    }

    boolean isFeasible(Itinerary route) {
        return search(route, Mode.FEASIBLE) != null;
    }

    /** Infinite if no timetable keeps the rules. */
    double shortestDuration(Itinerary route) {
        Label best = search(route, Mode.SHORTEST);
        return best == null ? Double.POSITIVE_INFINITY : best.free[Label.DEPARTURE];
    }

    /** After a search that found a timetable: the earliest that the call can be over, breaks included. */
    double firstLeave(int call) {
        return firstLeave[call];
    }

    /** The shortest, and of those the earliest. Where rules must be missed, no call is later than it has to be. */
    Timetable timetable(Itinerary route) {
        Label best = Objects.requireNonNull(search(route, Mode.RECORDED));
        return Timetable.of(
                route,
                rules,
                best.departure(),
                Objects.requireNonNull(best.choice).inOrder());
    }

    private @Nullable Label search(Itinerary route, Mode mode) {
        this.route = route;
        this.mode = mode;
        if (!findLastStarts()) {
            return null;
        }
        depart();
        breaks.begin(route, mode == Mode.RECORDED);
        for (int call = 0; call < route.calls && !labels.isEmpty(); call++) {
            breaks.onLegTo(call, lastStart[call], labels);
            for (int i = 0; i < labels.size(); i++) {
                serve(labels.get(i), call);
            }
            advance(call);
        }
        Label best = null;
        for (int i = 0; i < labels.size(); i++) {
            best = best == null || isBetter(labels.get(i), best) ? labels.get(i) : best;
        }
        return best;
    }

    private boolean findLastStarts() {
        if (lastStart.length < route.calls) {
            lastStart = new double[2 * route.calls];
            firstLeave = new double[2 * route.calls];
        }
        double limit = Double.POSITIVE_INFINITY;
        for (int call = route.calls - 1; call >= 0; call--) {
            lastStart[call] = mode == Mode.RECORDED
                    ? Double.POSITIVE_INFINITY
                    : Itinerary.latestIn(route.windows[call], limit - route.stay[call]);
            limit = lastStart[call] - route.drive[call];
        }
        return !Precision.exceeds(route.earliestDeparture, limit);
    }

    /** At the earliest, or late enough to be due fewer breaks. */
    private void depart() {
        pool.releaseAll();
        next.clear();
        Duty duty = route.duty;
        if (duty != null) {
            Label label = pool.take();
            label.resume(route.earliestDeparture, duty);
            next.add(label);
            swapLabels();
            return;
        }
        departFrom(route.earliestDeparture);
        for (Break.Within rule : rules.timed) {
            if (rule.earliestEnd() > route.earliestDeparture && !Precision.exceeds(rule.earliestEnd(), lastStart[0])) {
                departFrom(rule.earliestEnd());
            }
        }
        swapLabels();
    }

    private void departFrom(double time) {
        int notDue = 0;
        for (int rule = 0; rule < rules.timed.length; rule++) {
            notDue |= Precision.exceeds(rules.timed[rule].earliestEnd(), time) ? 0 : 1 << rule;
        }
        Label label = pool.take();
        label.depart(time, notDue);
        if (mode == Mode.FEASIBLE) {
            // With one departure for all, labels differ in less, and fewer are kept.
            label.latest[Label.DEPARTURE] = route.earliestDeparture;
            label.waitUntil(time);
        }
        next.add(label);
    }

    /** In each window that is still open, or else late for the last. */
    private void serve(Label label, int call) {
        label.driveUntil(0);
        label.waitUntil(Precision.max(label.free[Label.CLOCK], route.ready[call]));
        for (int rule = 0; rule < label.driven.length; rule++) {
            double over = label.driven[rule] - rules.afterDriving[rule].driving();
            label.excess += over > Precision.EPSILON ? Label.WEIGHT_OF_A_BREAK * over : 0;
        }
        double[] windows = route.windows[call];
        for (int i = 0; i < windows.length; i += 2) {
            boolean isLast = i + 2 == windows.length || Precision.exceeds(windows[i + 2], lastStart[call]);
            if (isLast || !Precision.exceeds(label.free[Label.CLOCK], windows[i + 1])) {
                isLast |= mode == Mode.FEASIBLE && rules.lengths.length == 0;
                serveBetween(
                        isLast ? label : pool.copyOf(label),
                        call,
                        windows[i],
                        Precision.min(windows[i + 1], lastStart[call]));
            }
            if (isLast) {
                return;
            }
        }
    }

    private void serveBetween(Label label, int call, double opens, double closes) {
        if (label.arrivalWithoutBreak >= Math.max(opens, route.ready[call])
                && Double.isFinite(label.arrivalWithoutBreak)) {
            return;
        }
        label.waitUntil(opens);
        label.excess += label.beFreeBy(closes);
        label.latestArrival = Precision.max(closes, label.free[Label.CLOCK]) + route.stay[call];
        label.spend(route.stay[call]);
        double overdue = label.keepWorkLimits(rules);
        label.excess += Label.WEIGHT_OF_A_BREAK * overdue;
        for (int rule = 0; call == route.calls - 1 && rule < rules.timed.length; rule++) {
            if ((label.settled >> rule & 1) == 0) {
                label.excess += label.beFreeBy(rules.timed[rule].start().to()) > 0 ? Double.MAX_VALUE / Break.MOST : 0;
            }
        }
        if (mode == Mode.RECORDED) {
            label.choice = new Choice(
                    label.choice, false, Math.max(opens, route.ready[call]), route.stay[call], overdue > 0, 0, 0);
        } else if (owed(label) > 0) {
            return;
        }
        keep(label);
    }

    /** Its excess, with what the breaks that are already overdue will add. */
    private double owed(Label label) {
        double owed = label.excess;
        for (int rule = 0; rule < rules.timed.length; rule++) {
            double late = label.free[Label.CLOCK] - rules.timed[rule].start().to();
            owed += (label.settled >> rule & 1) == 0 && late > Precision.EPSILON ? Label.WEIGHT_OF_A_BREAK * late : 0;
        }
        return owed;
    }

    private void keep(Label label) {
        boolean mayJoin = mode == Mode.SHORTEST && rules.lengths.length == 0;
        for (int i = next.size() - 1; i >= 0; i--) {
            Label other = next.get(i);
            if (other.dominates(label, false)) {
                return;
            }
            if (label.dominates(other, false) || (mayJoin && label.absorbs(other))) {
                next.remove(i);
            }
        }
        next.add(label);
    }

    private void advance(int call) {
        if (mode == Mode.RECORDED && next.size() > 1) {
            double least = next.stream().mapToDouble(this::owed).min().orElseThrow();
            next.removeIf(label -> Precision.exceeds(owed(label), least));
        }
        swapLabels();
        firstLeave[call] = Double.POSITIVE_INFINITY;
        for (int i = 0; i < labels.size(); i++) {
            firstLeave[call] = Precision.min(firstLeave[call], labels.get(i).free[Label.CLOCK]);
        }
    }

    private void swapLabels() {
        List<Label> spent = labels;
        labels = next;
        next = spent;
        next.clear();
    }

    private static boolean isBetter(Label one, Label other) {
        double longer = one.free[Label.DEPARTURE] - other.free[Label.DEPARTURE];
        double later = one.departure() - other.departure();
        if (Math.abs(longer) > Precision.EPSILON) {
            return longer < 0;
        }
        return Math.abs(later) > Precision.EPSILON ? later < 0 : one.breaks < other.breaks;
    }
}
