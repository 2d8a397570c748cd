package evenroute.evaluation.internal.timetable;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Break;
import evenroute.model.Window;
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

    /** Where not all rules can be kept, a stop is late before a break is. */
    private static final double WEIGHT_OF_A_BREAK = 1000;

    private static final int MOST_BREAKS_ON_A_LEG = 100;

    /** Without it, several rules on a leg of 16 hours take seconds, and on a longer one for ever. */
    private static final int MOST_LABELS = 2000;

    private final BreakRules rules;
    private final List<Label> pool = new ArrayList<>();
    private int pooled;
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
        for (int call = 0; call < route.calls && !labels.isEmpty(); call++) {
            driveTo(call);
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
        pooled = 0;
        next.clear();
        Duty duty = route.duty;
        if (duty != null) {
            Label label = newLabel();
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
        Label label = newLabel();
        label.depart(time, notDue);
        if (mode == Mode.FEASIBLE) {
            // With one departure for all, labels differ in less, and fewer are kept.
            label.latest[Label.DEPARTURE] = route.earliestDeparture;
            label.waitUntil(time);
        }
        next.add(label);
    }

    /** Adds a label for each way to take breaks on the leg. */
    private void driveTo(int call) {
        for (int i = 0; i < labels.size(); i++) {
            labels.get(i).beginLeg(route.drive[call]);
        }
        for (int i = 0; !rules.isEmpty() && i < labels.size() && labels.size() < MOST_LABELS; i++) {
            Label label = labels.get(i);
            for (int rule = 0; rule < rules.timed.length; rule++) {
                if ((label.settled >> rule & 1) == 0) {
                    tryTimedBreak(label, call, rule);
                }
            }
            for (double minutes : rules.lengths) {
                tryBreak(label, call, minutes, Window.ALWAYS, 0);
            }
        }
    }

    /** It may be drawn out, to count for a rule on work or driving too. */
    private void tryTimedBreak(Label label, int call, int rule) {
        Break.Within timed = rules.timed[rule];
        if (!Precision.exceeds(timed.earliestEnd(), lastStart[call])) {
            tryBreak(label, call, timed.minutes(), timed.start(), 1 << rule);
            for (double minutes : rules.lengths) {
                if (minutes > timed.minutes()) {
                    tryBreak(label, call, minutes, timed.start(), 1 << rule);
                }
            }
        }
    }

    /**
     * For a limit on driving, the later on the leg the better. A break that is pressed for time is also tried wherever
     * it leaves a whole number of stretches until some later call.
     */
    private void tryBreak(Label label, int call, double minutes, Window window, int settles) {
        double leastAhead = 0;
        boolean countsForDriving = false;
        for (int rule = 0; rule < label.driven.length; rule++) {
            if (rules.afterDriving[rule].minutes() <= minutes) {
                countsForDriving = true;
                leastAhead = Math.max(leastAhead, label.driven[rule] - rules.afterDriving[rule].driving());
            }
        }
        Rest rest = new Rest(
                minutes,
                window,
                settles,
                Math.min(leastAhead, label.ahead),
                Precision.exceeds(leastAhead, label.ahead) ? leastAhead - label.ahead : 0);
        takeBreak(label, call, rest, countsForDriving ? rest.leastAhead : Double.POSITIVE_INFINITY);
        if (countsForDriving && (window.hasEnd() || rules.afterWork.length > 0)) {
            takeBreak(label, call, rest, label.ahead);
            for (Break.AfterDriving rule : rules.afterDriving) {
                double beyond = 0;
                for (int later = call; later < route.calls; later++) {
                    beyond += later > call ? route.drive[later] : 0;
                    double ahead = rule.driving() - beyond % rule.driving();
                    // Places past the last one allowed come to the same as that, and a huge leg has countless ones.
                    ahead += Math.max(0, Math.ceil((rest.leastAhead - ahead) / rule.driving())) * rule.driving();
                    for (int tried = 0; tried < MOST_BREAKS_ON_A_LEG && ahead < label.ahead; tried++) {
                        takeBreak(label, call, rest, Math.max(ahead, rest.leastAhead));
                        ahead += rule.driving();
                    }
                }
            }
        }
    }

    /** @param overdriven how far a shorter break on this leg was past the limit that this one is for */
    private record Rest(double minutes, Window window, int settles, double leastAhead, double overdriven) {}

    private void takeBreak(Label before, int call, Rest rest, double mostAhead) {
        boolean canWait = rest.settles == 0 && !isPressing(before, call, rest.minutes);
        if (before.breaksOnLeg == MOST_BREAKS_ON_A_LEG
                || (canWait && before.arrival[Label.CLOCK] >= lastWaitOn(before, call))
                || (rest.settles == 0 && !isOfUse(before, call, rest.minutes, mostAhead))
                || Precision.exceeds(before.arrival[Label.CLOCK] + rest.minutes, lastStart[call])) {
            return;
        }
        Label label = copyOf(before);
        label.arrivalWithoutBreak = canWait ? before.arrival[Label.CLOCK] : Double.NEGATIVE_INFINITY;
        label.driveUntil(mostAhead);
        label.waitUntil(rest.window.from());
        double latestStart = rest.window.to();
        if (rest.leastAhead > 0) {
            latestStart = Math.min(latestStart, label.latestArrival - rest.leastAhead);
        }
        double late = label.beFreeBy(latestStart);
        double overdue = keepWorkLimits(label) + rest.overdriven;
        label.excess += WEIGHT_OF_A_BREAK * (late + overdue);
        if (label.excess > 0 && mode != Mode.RECORDED) {
            pooled--;
            return;
        }
        endBreak(label, rest, mostAhead, latestStart);
        if (mode == Mode.RECORDED) {
            label.choice = new Choice(
                    before.choice,
                    true,
                    rest.window.from(),
                    rest.minutes,
                    late + overdue > 0,
                    mostAhead,
                    rest.leastAhead);
        }
        for (int i = 0; i < labels.size(); i++) {
            if (labels.get(i).dominates(label, true)) {
                pooled--;
                return;
            }
        }
        labels.add(label);
    }

    /** False if the call can be done first. Such a break is better put off, unless it fills a wait. */
    private boolean isPressing(Label label, int call, double minutes) {
        double ahead = route.stay[call];
        for (int rule = 0; rule < rules.timed.length; rule++) {
            ahead += (label.settled >> rule & 1) == 0 ? rules.timed[rule].minutes() : 0;
        }
        for (int rule = 0; rule < rules.afterWork.length; rule++) {
            int origin = Label.FIRST_REST + rule;
            double stretch = Math.max(label.arrival[origin], label.arrival[Label.CLOCK] - label.latest[origin]);
            if (rules.afterWork[rule].minutes() <= minutes && stretch + ahead > rules.afterWork[rule].work()) {
                return true;
            }
        }
        for (int rule = 0; rule < rules.afterDriving.length; rule++) {
            if (rules.afterDriving[rule].minutes() <= minutes
                    && label.driven[rule] > rules.afterDriving[rule].driving()) {
                return true;
            }
        }
        return false;
    }

    /** A driver who is there by then has nothing to wait for: neither the call nor a break that is still owed. */
    private double lastWaitOn(Label label, int call) {
        double time = route.lastOpening(call);
        for (int rule = 0; rule < rules.timed.length; rule++) {
            time = (label.settled >> rule & 1) == 0
                    ? Math.max(time, rules.timed[rule].start().from())
                    : time;
        }
        return time;
    }

    /** Whether the break would leave less work or driving behind the driver at the call. */
    private boolean isOfUse(Label label, int call, double minutes, double mostAhead) {
        for (int rule = 0; rule < rules.afterWork.length; rule++) {
            int origin = Label.FIRST_REST + rule;
            if (rules.afterWork[rule].minutes() <= minutes
                    && (label.arrival[origin] > Precision.EPSILON || label.latest[origin] < route.lastOpening(call))) {
                return true;
            }
        }
        for (int rule = 0; rule < rules.afterDriving.length; rule++) {
            if (rules.afterDriving[rule].minutes() <= minutes && Precision.exceeds(label.driven[rule], mostAhead)) {
                return true;
            }
        }
        return false;
    }

    /** Takes a label from the start of a break to its end, which is a new origin for the rules that it counts for. */
    private void endBreak(Label label, Rest rest, double mostAhead, double latestStart) {
        double latest = latestStart;
        double leftOfLeg = rest.leastAhead;
        for (int rule = 0; rule < rules.afterWork.length; rule++) {
            int origin = Label.FIRST_REST + rule;
            latest = Math.min(latest, label.latest[origin] + rules.afterWork[rule].work());
            leftOfLeg = Math.max(
                    leftOfLeg, label.arrival[origin] - Math.max(rules.afterWork[rule].work(), label.free[origin]));
        }
        latest = Math.max(latest, label.free[Label.CLOCK]) + rest.minutes;
        label.spend(rest.minutes);
        for (int origin = 0; origin < label.free.length; origin++) {
            label.arrival[origin] = Precision.max(label.arrival[origin] + rest.minutes, label.free[origin] + leftOfLeg);
        }
        for (int rule = 0; rule < rules.afterWork.length; rule++) {
            if (rules.afterWork[rule].minutes() <= rest.minutes) {
                int origin = Label.FIRST_REST + rule;
                label.free[origin] = 0;
                label.latest[origin] = latest;
                label.arrival[origin] = Math.max(leftOfLeg, label.arrival[Label.CLOCK] - latest);
            }
        }
        label.ahead = Math.min(label.ahead, mostAhead);
        for (int rule = 0; rule < rules.afterDriving.length; rule++) {
            if (rules.afterDriving[rule].minutes() <= rest.minutes) {
                label.driven[rule] = label.ahead;
            }
        }
        label.latestArrival += rest.minutes;
        label.settled |= rest.settles;
        label.breaks++;
        label.breaksOnLeg++;
    }

    /** Returns by how much they are passed. */
    private double keepWorkLimits(Label label) {
        double overdue = 0;
        for (int rule = 0; rule < rules.afterWork.length; rule++) {
            int origin = Label.FIRST_REST + rule;
            double limit = rules.afterWork[rule].work();
            overdue += Precision.exceeds(label.free[origin], limit) ? label.free[origin] - limit : 0;
            label.beFreeBy(label.latest[origin] + Math.max(limit, label.free[origin]));
        }
        return overdue;
    }

    /** In each window that is still open, or else late for the last. */
    private void serve(Label label, int call) {
        label.driveUntil(0);
        label.waitUntil(Precision.max(label.free[Label.CLOCK], route.ready[call]));
        for (int rule = 0; rule < label.driven.length; rule++) {
            double over = label.driven[rule] - rules.afterDriving[rule].driving();
            label.excess += over > Precision.EPSILON ? WEIGHT_OF_A_BREAK * over : 0;
        }
        double[] windows = route.windows[call];
        for (int i = 0; i < windows.length; i += 2) {
            boolean isLast = i + 2 == windows.length || Precision.exceeds(windows[i + 2], lastStart[call]);
            if (isLast || !Precision.exceeds(label.free[Label.CLOCK], windows[i + 1])) {
                isLast |= mode == Mode.FEASIBLE && rules.lengths.length == 0;
                serveBetween(
                        isLast ? label : copyOf(label),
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
        double overdue = keepWorkLimits(label);
        label.excess += WEIGHT_OF_A_BREAK * overdue;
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
            owed += (label.settled >> rule & 1) == 0 && late > Precision.EPSILON ? WEIGHT_OF_A_BREAK * late : 0;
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

    private Label copyOf(Label other) {
        Label label = newLabel();
        label.copyFrom(other);
        return label;
    }

    private Label newLabel() {
        if (pooled == pool.size()) {
            pool.add(new Label(rules));
        }
        return pool.get(pooled++);
    }
}
