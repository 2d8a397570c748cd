package evenroute.evaluation.internal.fairness;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Goal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the plans that look fairer only because somebody has more to do, while nobody has less. */
public final class LevellingDown {
    /** The workloads are in falling order. */
    private record Ranked(JudgedPlan plan, double total, List<Double> workloads) {
        static Ranked of(JudgedPlan plan, Goal goal, int drivers) {
            List<Double> workloads =
                    new ArrayList<>(plan.workloads(goal.balance().resource()).values());
            // Plans differ in how many of their vehicles are hired. A driver who stays at home has nothing to do.
            workloads.addAll(Collections.nCopies(drivers - workloads.size(), 0.0));
            workloads.sort(Comparator.reverseOrder());
            return new Ranked(plan, plan.total(goal.minimised()), workloads);
        }

        boolean asksNoMoreThan(Ranked other) {
            if (plan.vehicles() != other.plan.vehicles() || Precision.exceeds(total, other.total)) {
                return false;
            }
            for (int rank = 0; rank < workloads.size(); rank++) {
                if (Precision.exceeds(workloads.get(rank), other.workloads.get(rank))) {
                    return false;
                }
            }
            return true;
        }
    }

    private LevellingDown() {}

    /** The plans are a front's, cheapest first, so only an earlier one can show that a plan levels down. */
    public static Set<JudgedPlan> among(List<JudgedPlan> plans, Goal goal) {
        int drivers = plans.stream()
                .mapToInt(plan -> plan.workloads(goal.balance().resource()).size())
                .max()
                .orElse(0);
        List<Ranked> earlier = new ArrayList<>();
        Set<JudgedPlan> levelling = new HashSet<>();
        for (JudgedPlan plan : plans) {
            Ranked ranked = Ranked.of(plan, goal, drivers);
            if (earlier.stream().anyMatch(other -> other.asksNoMoreThan(ranked))) {
                levelling.add(plan);
            }
            earlier.add(ranked);
        }
        return Set.copyOf(levelling);
    }
}
