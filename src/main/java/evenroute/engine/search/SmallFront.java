package evenroute.engine.search;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Score;
import evenroute.model.Goal;
import evenroute.model.Objective;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Thins a front that counts changes to what can be weighed in a hurry: its ends, the best bargain, and a few steps between. */
final class SmallFront {
    private static final int STEPS = 3;

    private SmallFront() {}

    static Front of(Front whole) {
        if (!whole.countsChanges()) {
            return whole;
        }
        Goal goal = whole.goal();
        Comparator<JudgedPlan> byCoverage = Comparator.comparing(plan -> Score.of(plan, goal), Score.BY_COVERAGE);
        Comparator<JudgedPlan> byTotal = Comparator.comparingDouble(plan -> plan.total(goal.minimised()));
        JudgedPlan calmest = Collections.min(whole.plans(), byCoverage.thenComparingInt(JudgedPlan::changes));
        JudgedPlan cheapest = Collections.min(whole.plans(), byCoverage.thenComparing(byTotal));
        Set<JudgedPlan> kept =
                new LinkedHashSet<>(List.of(whole.fewestChanges(), calmest, cheapest, whole.recommended()));
        if (goal.has(Objective.BALANCE)) {
            kept.add(whole.fairestWorthHaving());
        }
        whole.plans().stream()
                .min(Comparator.comparingDouble(plan -> Score.of(plan, goal).excess()))
                .ifPresent(kept::add);
        for (int step = 1; step <= STEPS; step++) {
            // The first few changes save the most, so the steps are closer there.
            double most = calmest.changes()
                    + Math.pow(Math.max(0, cheapest.changes() - calmest.changes()), step / (STEPS + 1.0));
            whole.plans().stream()
                    .filter(plan -> plan.changes() <= most)
                    .min(byCoverage.thenComparing(byTotal))
                    .ifPresent(kept::add);
        }
        whole.outsideTolerances().stream()
                .min(Comparator.comparingInt(JudgedPlan::changes))
                .ifPresent(kept::add);
        whole.outsideTolerances().stream().findFirst().ifPresent(kept::add);
        return Front.of(goal, kept);
    }
}
