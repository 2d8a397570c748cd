package evenroute.evaluation.internal.fairness;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.Score;
import evenroute.model.Goal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Advice on a front that is held against the drivers' sheets, where every change is a call to a driver on the road. */
public final class ChangeAdvice {
    /** A change must save this share of the day's total. */
    private static final double WORTH_OF_A_CHANGE = 0.005;

    /** Doing away with all the imbalance is worth this share. */
    private static final double WORTH_OF_BALANCE = 0.03;

    private ChangeAdvice() {}

    /** A plan levels down only against one with no more changes. */
    public static Set<JudgedPlan> levellingDown(List<JudgedPlan> plans, Goal goal) {
        Map<Integer, Set<JudgedPlan>> byChanges = new HashMap<>();
        return plans.stream()
                .filter(plan -> byChanges
                        .computeIfAbsent(
                                plan.changes(),
                                most -> LevellingDown.among(
                                        plans.stream()
                                                .filter(other -> other.changes() <= most)
                                                .toList(),
                                        goal))
                        .contains(plan))
                .collect(Collectors.toSet());
    }

    /** Of the plans that serve the most, and meet the tolerances if any does, the best bargain against the one with the fewest changes. */
    public static JudgedPlan recommended(List<JudgedPlan> plans, Goal goal) {
        Score calmest = Score.of(Collections.min(plans, Comparator.comparingInt(JudgedPlan::changes)), goal);
        return Collections.min(
                plans,
                Comparator.comparing((JudgedPlan plan) -> Score.of(plan, goal), Score.BY_COVERAGE)
                        .thenComparing(plan -> !plan.missedTolerances(goal).isEmpty())
                        .thenComparingDouble(plan -> {
                            Score score = Score.of(plan, goal);
                            return share(score.total(), calmest.total())
                                    + WORTH_OF_BALANCE * share(score.balance(), calmest.balance())
                                    + WORTH_OF_A_CHANGE * plan.changes();
                        }));
    }

    private static double share(double value, double whole) {
        return whole > Precision.EPSILON ? value / whole : 0;
    }
}
