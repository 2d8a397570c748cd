package evenroute.evaluation.internal;

import evenroute.evaluation.JudgedPlan;
import evenroute.model.Goal;
import evenroute.model.Objective;
import java.util.Comparator;
import java.util.List;

/**
 * A plan's standing under a goal. Coverage comes first, then the tolerances, then the anchor, then the objectives.
 *
 * @param unserved the priority of each unserved stop that is not left to a courier, highest first
 * @param idle vehicles without a route, if the goal is to use them all
 * @param excess how far the plan is outside the tolerances; 0 within them
 * @param moved the stops that have left their vehicle in the goal's anchor
 * @param total the distance, the cost or the time: whichever the goal minimises
 * @param vehicles 0 if not an objective
 * @param balance 0 if not an objective
 */
public record Score(
        List<Integer> unserved, int idle, double excess, int moved, double total, int vehicles, double balance) {
    /** Better first: serves more stops of the highest priority, then of the next, then leaves fewer vehicles idle. */
    public static final Comparator<Score> BY_COVERAGE =
            Comparator.comparing(Score::unserved, Score::compareUnserved).thenComparingInt(Score::idle);

    public Score {
        unserved = List.copyOf(unserved);
    }

    public static Score of(JudgedPlan plan, Goal goal) {
        return new Score(
                plan.unservedPriorities(goal),
                goal.useAll() ? plan.idleVehicles() : 0,
                goal.tolerances().entrySet().stream()
                        .mapToDouble(tolerance -> excess(plan.gap(tolerance.getKey()), tolerance.getValue()))
                        .sum(),
                plan.stopsMovedFrom(goal.anchor()).size(),
                plan.total(goal.minimised()),
                goal.has(Objective.VEHICLES) ? plan.vehicles() : 0,
                goal.has(Objective.BALANCE) ? plan.balance(goal.balance()) : 0);
    }

    /** One gap's part of the excess: a share of its tolerance, so that minutes and loads can be added. */
    public static double excess(double gap, double tolerance) {
        return Precision.exceeds(gap, tolerance) ? (gap - tolerance) / (tolerance > 0 ? tolerance : 1) : 0;
    }

    private static int compareUnserved(List<Integer> ours, List<Integer> theirs) {
        for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
            if (!ours.get(i).equals(theirs.get(i))) {
                return ours.get(i).compareTo(theirs.get(i));
            }
        }
        return Integer.compare(ours.size(), theirs.size());
    }

    /** At least as good in every objective, whatever the coverage and the tolerances. */
    public boolean matchesObjectivesOf(Score other) {
        return vehicles <= other.vehicles
                && !Precision.exceeds(total, other.total)
                && !Precision.exceeds(balance, other.balance);
    }

    /** Better in coverage; or else closer to the tolerances; or else to the anchor; or else in the objectives. */
    public boolean beats(Score other) {
        int coverage = BY_COVERAGE.compare(this, other);
        if (coverage != 0) {
            return coverage < 0;
        }
        if (!isAsCloseAs(other) || !other.isAsCloseAs(this)) {
            return excess < other.excess;
        }
        if (moved != other.moved) {
            return moved < other.moved;
        }
        return matchesObjectivesOf(other) && !other.matchesObjectivesOf(this);
    }

    /** No further outside the tolerances. */
    public boolean isAsCloseAs(Score other) {
        return other.excess == 0 ? excess == 0 : !Precision.exceeds(excess, other.excess);
    }

    /** Between plans that are equal in every objective: the cheaper wins, and then the one with fewer hours. */
    public static boolean winsATie(double cost, double time, double otherCost, double otherTime) {
        return Precision.exceeds(otherCost, cost)
                || (!Precision.exceeds(cost, otherCost) && Precision.exceeds(otherTime, time));
    }
}
