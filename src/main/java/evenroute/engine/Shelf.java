package evenroute.engine;

import java.util.List;

/** The archive's plans of one fleet size, in two tiers. */
final class Shelf {
    /** The best plans, whatever the tolerances say. */
    final Tier overall;
    /** The best of those that meet the tolerances, or come closest. */
    final Tier closest;

    Shelf(int capacity) {
        overall = new Tier(capacity);
        closest = new Tier(capacity);
    }

    boolean wants(double distance, double balance, Deviation deviation) {
        return closest.wants(distance, balance, deviation) || overall.wants(distance, balance, deviation.tolerated());
    }

    void add(Snapshot plan) {
        closest.add(plan, plan.deviation());
        overall.add(plan, plan.deviation().tolerated());
    }

    /** The plans with the least deviation met so far, of which none matches another. */
    static final class Tier {
        private final Staircase staircase;
        private Deviation deviation = Deviation.WORST;

        private Tier(int capacity) {
            staircase = new Staircase(capacity);
        }

        Deviation deviation() {
            return deviation;
        }

        /** Shortest first, and so fairest last. */
        List<Snapshot> plans() {
            return staircase.steps();
        }

        private boolean wants(double distance, double balance, Deviation its) {
            return its.isLessThan(deviation) || (!deviation.isLessThan(its) && !staircase.covers(distance, balance));
        }

        private void add(Snapshot plan, Deviation its) {
            if (its.isLessThan(deviation)) {
                deviation = its;
                staircase.steps().clear();
            }
            if (!deviation.isLessThan(its)) {
                staircase.add(plan);
            }
        }
    }
}
