package evenroute.evaluation.internal.timetable;

import evenroute.evaluation.internal.Precision;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All the timetables that have made the same choices of windows and breaks so far. They differ in when they leave and
 * where they wait, and bounds against a few origins describe them exactly: the clock's zero, the departure, and for
 * each rule on work the end of the last break that counts for it. With the first two alone, these are the time window
 * data of Vidal and others (<i>A hybrid genetic algorithm with adaptive diversity management</i>, 2013).
 */
final class Label {
    static final int CLOCK = 0;
    static final int DEPARTURE = 1;
    static final int FIRST_REST = 2;

    /** Where not all rules can be kept, a stop is late before a break is. */
    static final double WEIGHT_OF_A_BREAK = 1000;

    private static final double NOISE = 1e-10;

    /** [origin]: the least time from it until the driver is done with the last call or break. */
    final double[] free;

    /** [origin]: on a leg, the least time from it until the leg is driven too. */
    final double[] arrival;

    /** [origin]: the latest that it can be. */
    final double[] latest;

    /** [rule on driving]: how much will have been driven without a break at the end of this leg. */
    final double[] driven;

    /** How much of this leg is counted as driven after its last break. */
    double ahead;

    /** When the leg is over at the latest, for a driver who drives on as soon as the last call is done. */
    double latestArrival;

    /** If the last break on this leg could be put off, the arrival without it; else minus infinity. */
    double arrivalWithoutBreak;

    /** A bit for each break with a window that is taken or not due. */
    int settled;

    int breaks;
    int breaksOnLeg;

    /** By how much rules are missed so far. */
    double excess;

    /** The last choice, if choices are recorded. */
    @Nullable
    Choice choice;

    Label(BreakRules rules) {
        int origins = FIRST_REST + rules.afterWork.length;
        free = new double[origins];
        arrival = new double[origins];
        latest = new double[origins];
        driven = new double[rules.afterDriving.length];
    }

    void depart(double earliest, int notDue) {
        Arrays.fill(free, 0);
        Arrays.fill(latest, Double.POSITIVE_INFINITY);
        Arrays.fill(driven, 0);
        free[CLOCK] = earliest;
        latest[CLOCK] = 0;
        latestArrival = Double.POSITIVE_INFINITY;
        settled = notDue;
        breaks = 0;
        excess = 0;
        choice = null;
    }

    void resume(double time, Duty duty) {
        depart(time, duty.settled);
        latest[DEPARTURE] = time;
        latestArrival = time;
        for (int rule = 0; rule < duty.worked.length; rule++) {
            free[FIRST_REST + rule] = duty.worked[rule];
            latest[FIRST_REST + rule] = time - duty.worked[rule];
        }
        System.arraycopy(duty.driven, 0, driven, 0, driven.length);
    }

    void copyFrom(Label other) {
        for (int origin = 0; origin < free.length; origin++) {
            free[origin] = other.free[origin];
            arrival[origin] = other.arrival[origin];
            latest[origin] = other.latest[origin];
        }
        System.arraycopy(other.driven, 0, driven, 0, driven.length);
        ahead = other.ahead;
        latestArrival = other.latestArrival;
        arrivalWithoutBreak = other.arrivalWithoutBreak;
        settled = other.settled;
        breaks = other.breaks;
        breaksOnLeg = other.breaksOnLeg;
        excess = other.excess;
        choice = other.choice;
    }

    void beginLeg(double drive) {
        for (int origin = 0; origin < free.length; origin++) {
            arrival[origin] = free[origin] + drive;
        }
        for (int rule = 0; rule < driven.length; rule++) {
            driven[rule] += drive;
        }
        ahead = drive;
        latestArrival += drive;
        arrivalWithoutBreak = Double.NEGATIVE_INFINITY;
        breaksOnLeg = 0;
    }

    /** Drives on until so much of the leg is left. */
    void driveUntil(double left) {
        for (int origin = 0; origin < free.length; origin++) {
            free[origin] = Precision.max(free[origin], arrival[origin] - left);
        }
    }

    void waitUntil(double time) {
        for (int origin = 0; origin < free.length; origin++) {
            free[origin] = Precision.max(free[origin], time - latest[origin]);
        }
    }

    /** Keeps the timetables that are free by this time, or else the earliest. Returns by how much those miss it. */
    double beFreeBy(double time) {
        double limit = Precision.max(time, free[CLOCK]);
        for (int origin = DEPARTURE; origin < free.length; origin++) {
            latest[origin] = Precision.min(latest[origin], limit - free[origin]);
        }
        return Precision.exceeds(limit, time) ? limit - time : 0;
    }

    void spend(double minutes) {
        for (int origin = 0; origin < free.length; origin++) {
            free[origin] += minutes;
        }
    }

    double departure() {
        return free[CLOCK] - free[DEPARTURE];
    }

    /** Whatever can follow the other can follow this one, and no later. */
    boolean dominates(Label other, boolean isOnLeg) {
        if ((other.settled & ~settled) != 0 || excess > other.excess) {
            return false;
        }
        for (int origin = 0; origin < free.length; origin++) {
            if (free[origin] > other.free[origin] + NOISE
                    || latest[origin] < other.latest[origin] - NOISE
                    || (isOnLeg && arrival[origin] > other.arrival[origin] + NOISE)) {
                return false;
            }
        }
        for (int rule = 0; rule < driven.length; rule++) {
            if (driven[rule] > other.driven[rule] + NOISE || latestArrival < other.latestArrival) {
                return false;
            }
        }
        return choice == null || breaks <= other.breaks;
    }

    /** Takes in a label that is as short and whose departures overlap this one's. Only with no rule on work or driving. */
    boolean absorbs(Label other) {
        boolean joins = settled == other.settled
                && Math.abs(free[DEPARTURE] - other.free[DEPARTURE]) < NOISE
                && departure() <= other.latest[DEPARTURE]
                && other.departure() <= latest[DEPARTURE];
        if (joins) {
            free[CLOCK] = Precision.min(free[CLOCK], other.free[CLOCK]);
            latest[DEPARTURE] = Precision.max(latest[DEPARTURE], other.latest[DEPARTURE]);
        }
        return joins;
    }

    /** Keeps the timetables within the limits on work. Returns by how much those are passed if none is. */
    double keepWorkLimits(BreakRules rules) {
        double overdue = 0;
        for (int rule = 0; rule < rules.afterWork.length; rule++) {
            int origin = FIRST_REST + rule;
            double limit = rules.afterWork[rule].work();
            overdue += Precision.exceeds(free[origin], limit) ? free[origin] - limit : 0;
            beFreeBy(latest[origin] + Math.max(limit, free[origin]));
        }
        return overdue;
    }
}
