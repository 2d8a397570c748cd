package evenroute.ui.state.runs;

import evenroute.drawing.AxisSpan;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.solver.Focus;
import java.util.List;
import java.util.Optional;

/** Where the user wants more plans: a box on the chart of distance, cost or time against one balance. */
public record SearchBox(Objective total, Balance balance, Focus focus) {
    /** Holds the plans, with a margin. Absent if there are none. */
    public static Optional<SearchBox> around(List<JudgedPlan> plans, Goal goal) {
        if (plans.isEmpty()) {
            return Optional.empty();
        }
        Objective total = goal.minimised();
        Balance balance = goal.balance();
        AxisSpan totals = AxisSpan.covering(plans.stream().mapToDouble(plan -> plan.total(total)))
                .padded();
        AxisSpan balances = AxisSpan.covering(plans.stream().mapToDouble(plan -> plan.balance(balance)))
                .padded();
        return Optional.of(new SearchBox(
                total, balance, new Focus(totals.low(), totals.high(), Math.max(0, balances.low()), balances.high())));
    }

    /** "172 km to 175 km, time gap 10 min to 20 min". */
    public String words(Figures figures) {
        return figures.total(focus.leastDistance(), total) + " to " + figures.total(focus.mostDistance(), total) + ", "
                + Wording.of(balance) + " " + figures.balance(focus.leastBalance(), balance) + " to "
                + figures.balance(focus.mostBalance(), balance);
    }
}
