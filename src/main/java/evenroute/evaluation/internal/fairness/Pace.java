package evenroute.evaluation.internal.fairness;

import evenroute.evaluation.JudgedPlan;

/** How much more or less a gap is worth than on a day that stands alone, by the days that are left to close it. */
record Pace(int daysLeft) {
    /** The most that the last day pays beyond the usual, as a share of its total: 1% of a five-day week. */
    static final double LAST_DAYS_BUDGET = 0.05;

    /** The last gap is the whole week's, and nothing can make up for it. */
    static final double ON_THE_LAST_DAY = 5;

    /** Tomorrow's routes will be uneven too, and handed out in turn they close most of today's gap for nothing. */
    private static final double WITH_ONE_DAY_LEFT = 0.1;

    /** So that a day early in a month is still as fair as a Monday. */
    private static final int MOST_DAYS_COUNTED = 4;

    static Pace of(JudgedPlan plan) {
        return new Pace(plan.routes().stream()
                .mapToInt(route -> route.vehicle().daysLeft())
                .min()
                .orElse(Integer.MAX_VALUE));
    }

    boolean isLastDay() {
        return daysLeft == 0;
    }

    double beforeTheLastDay() {
        return isLastDay() || daysLeft == Integer.MAX_VALUE
                ? 1
                : WITH_ONE_DAY_LEFT / Math.min(daysLeft, MOST_DAYS_COUNTED);
    }
}
