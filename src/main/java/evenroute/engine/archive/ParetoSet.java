package evenroute.engine.archive;

import evenroute.evaluation.internal.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Plans of which none matches another in both cost and balance: cheapest first, and so fairest last. */
final class ParetoSet {
    private final List<ArchivedPlan> steps = new ArrayList<>();
    private final int capacity;

    ParetoSet(int capacity) {
        this.capacity = capacity;
    }

    List<ArchivedPlan> steps() {
        return steps;
    }

    /** Whether some plan here is at least as good in both. */
    boolean covers(double cost, double balance) {
        int cheaper = countUpTo(cost + Precision.EPSILON);
        return cheaper > 0 && !Precision.exceeds(steps.get(cheaper - 1).balance(), balance);
    }

    /** The plan with these figures. */
    Optional<ArchivedPlan> at(double cost, double balance) {
        int cheaper = countUpTo(cost + Precision.EPSILON);
        return Optional.ofNullable(cheaper > 0 ? steps.get(cheaper - 1) : null)
                .filter(plan -> !Precision.exceeds(cost, plan.cost())
                        && Math.abs(balance - plan.balance()) <= Precision.EPSILON);
    }

    /** False if the plan is covered. */
    boolean add(ArchivedPlan plan) {
        if (covers(plan.cost(), plan.balance())) {
            return false;
        }
        int index = countUpTo(plan.cost() - Precision.EPSILON);
        while (index < steps.size()
                && !Precision.exceeds(plan.balance(), steps.get(index).balance())) {
            steps.remove(index);
        }
        steps.add(index, plan);
        if (steps.size() > capacity) {
            steps.remove(leastMissed());
        }
        return true;
    }

    private int countUpTo(double cost) {
        int low = 0;
        int high = steps.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).cost() <= cost) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The inner step that alone covers the least area. */
    private int leastMissed() {
        int least = 1;
        for (int i = 2; i < steps.size() - 1; i++) {
            least = areaOf(i) < areaOf(least) ? i : least;
        }
        return least;
    }

    private double areaOf(int i) {
        return (steps.get(i + 1).cost() - steps.get(i).cost())
                * (steps.get(i - 1).balance() - steps.get(i).balance());
    }
}
