package evenroute.ui.state.runs;

import evenroute.drawing.AxisSpan;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.solver.Focus;
import java.util.List;
import java.util.Optional;

/** Where the user wants more plans: a box on the chart of distance against one balance. */
public record SearchBox(Balance balance, Focus focus) {
    /** Holds the plans, with a margin. Absent if there are none. */
    public static Optional<SearchBox> around(List<JudgedPlan> plans, Balance balance) {
        if (plans.isEmpty()) {
            return Optional.empty();
        }
        AxisSpan distances = AxisSpan.covering(plans.stream().mapToDouble(JudgedPlan::distance))
                .padded();
        AxisSpan balances = AxisSpan.covering(plans.stream().mapToDouble(plan -> plan.balance(balance)))
                .padded();
        return Optional.of(new SearchBox(
                balance, new Focus(distances.low(), distances.high(), Math.max(0, balances.low()), balances.high())));
    }

    /** "172 km to 175 km, time gap 10 min to 20 min". */
    public String words(Figures figures) {
        return figures.distance(focus.leastDistance()) + " to " + figures.distance(focus.mostDistance()) + ", "
                + Wording.of(balance) + " " + figures.balance(focus.leastBalance(), balance) + " to "
                + figures.balance(focus.mostBalance(), balance);
    }
}
