package evenroute.ui.front;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.ui.state.work.ShownPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says in one sentence what a plan costs, and what that buys, against the shortest, cheapest or quickest plan found. */
record TradeOffSentence(Front front, Optional<Plan> start, Figures figures) {
    String of(ShownPlan shown) {
        if (front.isEmpty() || !Double.isFinite(shown.judged().distance())) {
            return "";
        }
        String moved = shown.kind() == ShownPlan.Kind.BASELINE ? "" : moved(shown.judged());
        return (moved.isEmpty() ? "" : moved + ". ") + againstBest(shown);
    }

    /** Empty unless the run started from a plan. */
    String moved(JudgedPlan plan) {
        return start.map(earlier -> plan.stopsMovedFrom(earlier).size())
                .map(moved -> "Moves " + (moved == 0 ? "no stop" : Figures.count(moved, "stop")) + " to another driver")
                .orElse("");
    }

    Optional<String> against(ShownPlan baseline, JudgedPlan plan) {
        return Wording.saving(plan, baseline.name(), baseline.judged(), front.goal(), figures);
    }

    private String againstBest(ShownPlan shown) {
        JudgedPlan plan = shown.judged();
        Objective total = front.goal().minimised();
        JudgedPlan best = front.allPlans().stream()
                .min(Comparator.comparingDouble(each -> each.total(total)))
                .orElseThrow();
        String itsName = "run's " + Wording.least(total) + " plan";
        if (plan.plan().equals(best.plan())) {
            return "This " + itsName + "; " + imbalance() + " is " + balanceOf(plan);
        }
        double extra = plan.total(total) - best.total(total);
        boolean isLess = extra < -Precision.EPSILON;
        List<String> gains = isLess || shown.kind() == ShownPlan.Kind.BASELINE ? List.of() : gains(plan, best);
        return (isLess ? "−" : "+") + Wording.difference(extra, best, total, figures) + " "
                + (gains.isEmpty() ? "against this " + itsName : String.join(" and ", gains));
    }

    private List<String> gains(JudgedPlan plan, JudgedPlan best) {
        Goal goal = front.goal();
        List<String> gains = new ArrayList<>();
        if (plan.vehicles() < best.vehicles()) {
            gains.add("saves " + Figures.count(best.vehicles() - plan.vehicles(), "vehicle"));
        }
        if (Precision.exceeds(best.balance(goal.balance()), plan.balance(goal.balance()))) {
            String more = plan.vehicles() > best.vehicles()
                    ? ", with " + Figures.count(plan.vehicles() - best.vehicles(), "more vehicle")
                    : "";
            gains.add("cuts " + imbalance() + " to " + balanceOf(plan) + more);
        }
        if (gains.isEmpty()) {
            best.missedTolerances(goal).stream()
                    .filter(resource -> plan.gap(resource) < best.gap(resource))
                    .forEach(resource -> gains.add("cuts the " + Wording.of(Balance.gapOf(resource)) + " to "
                            + figures.amount(plan.gap(resource), resource)));
        }
        return gains;
    }

    private String imbalance() {
        Balance balance = front.goal().balance();
        if (balance.equals(Balance.gapOf(Resource.DURATION))) {
            return "the gap between drivers";
        }
        return "the " + Wording.of(balance)
                + (balance.measure() == Measure.LARGEST ? " of any driver" : " between drivers");
    }

    private String balanceOf(JudgedPlan plan) {
        Balance balance = front.goal().balance();
        return figures.balance(plan.balance(balance), balance);
    }
}
