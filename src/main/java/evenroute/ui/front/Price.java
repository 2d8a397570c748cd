package evenroute.ui.front;

import evenroute.evaluation.Figures;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Precision;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Resource;
import evenroute.ui.state.ShownPlan;
import evenroute.ui.state.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Says in one sentence what a plan costs, and what that buys, against the shortest plan found. */
record Price(Front front, Figures figures) {
    String of(ShownPlan shown) {
        if (front.isEmpty()) {
            return "";
        }
        JudgedPlan plan = shown.judged();
        JudgedPlan shortest = front.allPlans().stream()
                .min(Comparator.comparingDouble(JudgedPlan::distance))
                .orElseThrow();
        if (plan.plan().equals(shortest.plan())) {
            return "This run's shortest plan; " + imbalance() + " is " + balanceOf(plan);
        }
        double extra = plan.distance() - shortest.distance();
        String cost = (extra < -Precision.EPSILON ? "−" : "+") + amount(extra, shortest);
        List<String> gains = shown.kind() == ShownPlan.Kind.FOUND ? gains(plan, shortest) : List.of();
        return cost + " " + (gains.isEmpty() ? "against this run's shortest plan" : String.join(" and ", gains));
    }

    /** What the plan saves against a schedule from elsewhere. */
    String against(ShownPlan baseline, JudgedPlan plan) {
        double extra = plan.distance() - baseline.judged().distance();
        return amount(extra, baseline.judged()) + (extra > 0 ? " longer" : " shorter") + " than “" + baseline.name()
                + "”";
    }

    private String amount(double extra, JudgedPlan reference) {
        double size = Math.abs(extra) > Precision.EPSILON ? Math.abs(extra) : 0;
        String share = reference.distance() > 0 ? " (" + Words.percent(size / reference.distance()) + ")" : "";
        return figures.distance(size) + share;
    }

    private List<String> gains(JudgedPlan plan, JudgedPlan shortest) {
        Goal goal = front.goal();
        List<String> gains = new ArrayList<>();
        if (plan.vehicles() < shortest.vehicles()) {
            gains.add("saves " + Figures.count(shortest.vehicles() - plan.vehicles(), "vehicle"));
        }
        if (Precision.exceeds(shortest.balance(goal.balance()), plan.balance(goal.balance()))) {
            String more = plan.vehicles() > shortest.vehicles()
                    ? ", with " + Figures.count(plan.vehicles() - shortest.vehicles(), "more vehicle")
                    : "";
            gains.add("cuts " + imbalance() + " to " + balanceOf(plan) + more);
        }
        if (gains.isEmpty()) {
            shortest.missedTolerances(goal).stream()
                    .filter(resource -> plan.gap(resource) < shortest.gap(resource))
                    .forEach(resource -> gains.add("cuts the " + Words.of(Balance.gapOf(resource)) + " to "
                            + figures.amount(plan.gap(resource), resource)));
        }
        return gains;
    }

    private String imbalance() {
        Balance balance = front.goal().balance();
        if (balance.equals(Balance.gapOf(Resource.DURATION))) {
            return "the gap between drivers";
        }
        return "the " + Words.of(balance)
                + (balance.measure() == Measure.LARGEST ? " of any driver" : " between drivers");
    }

    private String balanceOf(JudgedPlan plan) {
        Balance balance = front.goal().balance();
        return figures.balance(plan.balance(balance), balance);
    }
}
