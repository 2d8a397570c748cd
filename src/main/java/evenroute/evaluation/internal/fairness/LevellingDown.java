package evenroute.evaluation.internal.fairness;
import java.util.Set;
import java.util.Arrays;
import evenroute.evaluation.JudgedPlan;
import java.util.List;
import evenroute.model.Goal;
import java.util.HashSet;
import java.util.ArrayList;
import java.util.Collection;
import evenroute.evaluation.internal.Precision;

/** Finds the plans that look fairer only because somebody has more to do, while nobody has less. */
public final class LevellingDown {
    /** The workloads are in rising order. */
    private record Ranked(JudgedPlan plan, double total, double[] workloads) {
        static Ranked of(JudgedPlan plan, Goal goal, int drivers) {
            Collection<Double> counted = plan.workloads(goal.balance().resource()).values();
            // Plans differ in how many of their vehicles are hired. A driver who stays at home has nothing to do.
            double[] workloads = Arrays.copyOf(counted.stream().mapToDouble(Double::doubleValue).toArray(), drivers);
            Arrays.sort(workloads);
            return new Ranked(plan, plan.total(goal.minimised()), workloads);
        }

        boolean asksNoMoreThan(Ranked other) {
            if (plan.vehicles() != other.plan.vehicles() || Precision.exceeds(total, other.total)) {
                return false;
            }
            for (int rank = workloads.length - 1; rank >= 0; rank--) {
                if (Precision.exceeds(workloads[rank], other.workloads[rank])) {
                    return false;
                }
            }
            return true;
        }
    }

    private LevellingDown() {}

    /** The plans are a front's, cheapest first, so only an earlier one can show that a plan levels down. */
    public static Set<JudgedPlan> among(List<JudgedPlan> plans, Goal goal) {
        int drivers = plans.stream().mapToInt(plan -> plan.workloads(goal.balance().resource()).size()).max().orElse(0);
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
