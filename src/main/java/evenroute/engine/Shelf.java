package evenroute.engine;

import evenroute.evaluation.Precision;

/** The archive's plans of one fleet size. */
final class Shelf {
    /** The best plans, whatever the tolerances say. */
    final Staircase overall;
    /** The best of those that meet the tolerances, or that come closest. */
    final Staircase closest;

    private double leastExcess = Double.POSITIVE_INFINITY;

    Shelf(int capacity) {
        overall = new Staircase(capacity);
        closest = new Staircase(capacity);
    }

    double leastExcess() {
        return leastExcess;
    }

    Snapshot shortest() {
        return overall.steps().get(0);
    }

    boolean wants(double distance, double balance, double excess) {
        return isCloser(excess, leastExcess)
                || (!isCloser(leastExcess, excess) && !closest.covers(distance, balance))
                || !overall.covers(distance, balance);
    }

    void add(Snapshot plan) {
        overall.add(plan);
        if (isCloser(plan.excess(), leastExcess)) {
            leastExcess = plan.excess();
            closest.steps().clear();
        }
        if (!isCloser(leastExcess, plan.excess())) {
            closest.add(plan);
        }
    }

    static boolean isCloser(double excess, double other) {
        return excess == 0 ? other > 0 : Precision.exceeds(other, excess);
    }
}
