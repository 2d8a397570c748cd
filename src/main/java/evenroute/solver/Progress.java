package evenroute.solver;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Balance;
import java.util.Optional;

/**
 * An immutable snapshot of a run. The last one is its result.
 *
 * @param fractionDone of the budget, from 0 to 1
 */
public record Progress(Front front, long iterations, double seconds, double fractionDone, Trace trace) {
    /**
     * The one plan that the method's paper would report, if it reports one. It is the front's own plan where that has
     * its figures; but the front is sifted from every plan met, and may beat it.
     */
    public Optional<JudgedPlan> answer() {
        return trace.lastPhase()
                .map(Trace.Phase::plan)
                .map(own -> front.allPlans().stream()
                        .filter(plan -> haveSameFigures(plan, own))
                        .findFirst()
                        .orElse(own));
    }

    private boolean haveSameFigures(JudgedPlan one, JudgedPlan other) {
        Balance balance = front.goal().balance();
        return one.vehicles() == other.vehicles()
                && one.unserved().size() == other.unserved().size()
                && Math.abs(one.distance() - other.distance()) <= Precision.EPSILON
                && Math.abs(one.balance(balance) - other.balance(balance)) <= Precision.EPSILON;
    }
}
