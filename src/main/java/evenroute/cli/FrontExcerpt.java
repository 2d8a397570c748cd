package evenroute.cli;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Precision;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the few plans of a front that a table shows. */
final class FrontExcerpt {
    static final int MOST = 10;

    private FrontExcerpt() {}

    /**
     * The ends, the recommended and the wanted plans, then whichever is least like those so far. In the front's order.
     */
    static List<JudgedPlan> of(Front front, List<JudgedPlan> wanted) {
        Set<JudgedPlan> shown = new HashSet<>(wanted);
        shown.retainAll(front.plans());
        PlanChoice.Rule.worthNaming(front).forEach(rule -> shown.add(rule.in(front)));
        List<JudgedPlan> plans = front.plans();
        List<double[]> axes = List.of(
                scaled(plans, plan -> plan.total(front.goal().minimised())),
                scaled(plans, JudgedPlan::vehicles),
                scaled(plans, plan -> plan.balance(front.goal().balance())));
        Set<Integer> taken = shown.stream().map(plans::indexOf).collect(Collectors.toCollection(TreeSet::new));
        while (taken.size() < Math.min(MOST, plans.size())) {
            taken.add(IntStream.range(0, plans.size())
                    .boxed()
                    .filter(plan -> !taken.contains(plan))
                    .max(Comparator.comparingDouble(plan -> apart(plan, taken, axes)))
                    .orElseThrow());
        }
        return taken.stream().map(plans::get).toList();
    }

    /** Each plan's figure as a share of the figures' range. */
    private static double[] scaled(List<JudgedPlan> plans, ToDoubleFunction<JudgedPlan> figure) {
        DoubleSummaryStatistics all = plans.stream().mapToDouble(figure).summaryStatistics();
        double range = Math.max(all.getMax() - all.getMin(), Precision.EPSILON);
        return plans.stream().mapToDouble(figure).map(value -> value / range).toArray();
    }

    /** How far a plan is from the nearest of the others. */
    private static double apart(int plan, Set<Integer> others, List<double[]> axes) {
        return others.stream()
                .mapToDouble(other -> axes.stream()
                        .mapToDouble(axis -> Math.abs(axis[plan] - axis[other]))
                        .sum())
                .min()
                .orElse(0);
    }
}
