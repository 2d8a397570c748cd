package evenroute.evaluation.internal.timetable;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Break;
import evenroute.model.Window;
import java.util.List;

/** The ways to take breaks on one leg. */
final class BreakPlacement {
    private static final int MOST_BREAKS_ON_A_LEG = 100;

    /** Without it, several rules on a leg of 16 hours take seconds, and on a longer one for ever. */
    private static final int MOST_LABELS = 2000;

    private final BreakRules rules;
    private final LabelPool pool;
    private Itinerary route = new Itinerary();

    /** Whether labels keep their choices, and live on when they miss a rule. */
    private boolean records;

    // The leg.
    private int call;
    private double lastStart;
    private List<Label> labels = List.of();

    BreakPlacement(BreakRules rules, LabelPool pool) {
        this.rules = rules;
        this.pool = pool;
    }

    void begin(Itinerary route, boolean records) {
        this.route = route;
        this.records = records;
    }

    /** Adds a label for each way to take breaks on the leg. */
    void onLegTo(int call, double lastStart, List<Label> labels) {
        this.call = call;
        this.lastStart = lastStart;
        this.labels = labels;
        for (int i = 0; i < labels.size(); i++) {
            labels.get(i).beginLeg(route.drive[call]);
        }
        for (int i = 0; !rules.isEmpty() && i < labels.size() && labels.size() < MOST_LABELS; i++) {
            Label label = labels.get(i);
            for (int rule = 0; rule < rules.timed.length; rule++) {
                if ((label.settled >> rule & 1) == 0) {
                    tryTimedBreak(label, rule);
                }
            }
            for (double minutes : rules.lengths) {
                tryBreak(label, minutes, Window.ALWAYS, 0);
            }
        }
    }

    /** It may be drawn out, to count for a rule on work or driving too. */
    private void tryTimedBreak(Label label, int rule) {
        Break.Within timed = rules.timed[rule];
        if (!Precision.exceeds(timed.earliestEnd(), lastStart)) {
            tryBreak(label, timed.minutes(), timed.start(), 1 << rule);
            for (double minutes : rules.lengths) {
                if (minutes > timed.minutes()) {
                    tryBreak(label, minutes, timed.start(), 1 << rule);
                }
            }
        }
    }

    /**
     * For a limit on driving, the later on the leg the better. A break that is pressed for time is also tried wherever
     * it leaves a whole number of stretches until some later call.
     */
    private void tryBreak(Label label, double minutes, Window window, int settles) {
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
        takeBreak(label, rest, countsForDriving ? rest.leastAhead : Double.POSITIVE_INFINITY);
        if (countsForDriving && (window.hasEnd() || rules.afterWork.length > 0)) {
            takeBreak(label, rest, label.ahead);
            for (Break.AfterDriving rule : rules.afterDriving) {
                double beyond = 0;
                for (int later = call; later < route.calls; later++) {
                    beyond += later > call ? route.drive[later] : 0;
                    double ahead = rule.driving() - beyond % rule.driving();
                    // Places past the last one allowed come to the same as that, and a huge leg has countless ones.
                    ahead += Math.max(0, Math.ceil((rest.leastAhead - ahead) / rule.driving())) * rule.driving();
                    for (int tried = 0; tried < MOST_BREAKS_ON_A_LEG && ahead < label.ahead; tried++) {
                        takeBreak(label, rest, Math.max(ahead, rest.leastAhead));
                        ahead += rule.driving();
                    }
                }
            }
        }
    }

    /** @param overdriven how far a shorter break on this leg was past the limit that this one is for */
    private record Rest(double minutes, Window window, int settles, double leastAhead, double overdriven) {}

    private void takeBreak(Label before, Rest rest, double mostAhead) {
        boolean canWait = rest.settles == 0 && !isPressing(before, rest.minutes);
        if (before.breaksOnLeg == MOST_BREAKS_ON_A_LEG
                || (canWait && before.arrival[Label.CLOCK] >= lastWaitOn(before))
                || (rest.settles == 0 && !isOfUse(before, rest.minutes, mostAhead))
                || Precision.exceeds(before.arrival[Label.CLOCK] + rest.minutes, lastStart)) {
            return;
        }
        Label label = pool.copyOf(before);
        label.arrivalWithoutBreak = canWait ? before.arrival[Label.CLOCK] : Double.NEGATIVE_INFINITY;
        label.driveUntil(mostAhead);
        label.waitUntil(rest.window.from());
        double latestStart = rest.window.to();
        if (rest.leastAhead > 0) {
            latestStart = Math.min(latestStart, label.latestArrival - rest.leastAhead);
        }
        double late = label.beFreeBy(latestStart);
        double overdue = label.keepWorkLimits(rules) + rest.overdriven;
        label.excess += Label.WEIGHT_OF_A_BREAK * (late + overdue);
        if (label.excess > 0 && !records) {
            pool.releaseLast();
            return;
        }
        endBreak(label, rest, mostAhead, latestStart);
        if (records) {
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
                pool.releaseLast();
                return;
            }
        }
        labels.add(label);
    }

    /** False if the call can be done first. Such a break is better put off, unless it fills a wait. */
    private boolean isPressing(Label label, double minutes) {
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
    private double lastWaitOn(Label label) {
        double time = route.lastOpening(call);
        for (int rule = 0; rule < rules.timed.length; rule++) {
            time = (label.settled >> rule & 1) == 0
                    ? Math.max(time, rules.timed[rule].start().from())
                    : time;
        }
        return time;
    }

    /** Whether the break would leave less work or driving behind the driver at the call. */
    private boolean isOfUse(Label label, double minutes, double mostAhead) {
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
}
