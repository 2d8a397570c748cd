package evenroute.engine.archive;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The archive's plans of one fleet size, in two tiers. */
public final class FleetSizeArchive {
    /** The best plans, whatever the tolerances say. */
    public final Tier overall;
    /** The best of those that meet the tolerances, or come closest. */
    public final Tier closest;

    FleetSizeArchive(int capacity) {
        overall = new Tier(capacity);
        closest = new Tier(capacity);
    }

    boolean wants(double cost, double balance, Deviation deviation) {
        return closest.wants(cost, balance, deviation) || overall.wants(cost, balance, deviation.tolerated());
    }

    void add(ArchivedPlan plan) {
        closest.add(plan, plan.deviation());
        overall.add(plan, plan.deviation().tolerated());
    }

    List<ArchivedPlan> tiedWith(double cost, double balance, Deviation deviation) {
        return Stream.of(closest, overall)
                .flatMap(tier -> tier.paretoSet.at(cost, balance).stream())
                .filter(plan -> deviation.isWithin(plan.deviation()))
                .toList();
    }

    void replace(ArchivedPlan plan, ArchivedPlan tied) {
        Collections.replaceAll(closest.plans(), plan, tied);
        Collections.replaceAll(overall.plans(), plan, tied);
    }

    /** The plans with the least deviation met so far, of which none matches another. */
    public static final class Tier {
        private final ParetoSet paretoSet;
        private Deviation deviation = Deviation.WORST;

        private Tier(int capacity) {
            paretoSet = new ParetoSet(capacity);
        }

        public Deviation deviation() {
            return deviation;
        }

        /** Cheapest first, and so fairest last. */
        public List<ArchivedPlan> plans() {
            return paretoSet.steps();
        }

        private boolean wants(double cost, double balance, Deviation its) {
            return its.isLessThan(deviation) || (!deviation.isLessThan(its) && !paretoSet.covers(cost, balance));
        }

        private void add(ArchivedPlan plan, Deviation its) {
            if (its.isLessThan(deviation)) {
                deviation = its;
                paretoSet.steps().clear();
            }
            if (!deviation.isLessThan(its)) {
                paretoSet.add(plan);
            }
        }
    }
}
