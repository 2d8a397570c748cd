package evenroute.evaluation.internal.moves;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.model.Balance;
import evenroute.model.Objective;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A move, with the plan before it and after it.
 *
 * @param stops all that it takes: the stop, its whole visit, or its shipment's pickup and delivery
 */
public record JudgedMove(Move move, List<String> stops, JudgedPlan before, JudgedPlan after) {
    public boolean changesNothing() {
        return before.equals(after);
    }

    public double extraDistance() {
        return after.distance() - before.distance();
    }

    /** In distance, cost or time. */
    public double extra(Objective total) {
        return after.total(total) - before.total(total);
    }

    public double extraImbalance(Balance balance) {
        return after.balance(balance) - before.balance(balance);
    }

    /** The rules that it breaks anew, or by another amount. */
    public List<Violation> broken() {
        Set<Violation> known = new HashSet<>(before.violations());
        return after.violations().stream().filter(rule -> !known.contains(rule)).toList();
    }

    /** The route that takes the stop. */
    public Optional<JudgedRoute> route() {
        return after.routes().stream()
                .filter(route ->
                        move.vehicle().equals(Optional.of(route.vehicle().id())))
                .findFirst();
    }

    boolean keepsPins() {
        return broken().stream()
                .noneMatch(broken -> broken.rule() == Violation.Rule.PIN || broken.rule() == Violation.Rule.LOCK);
    }
}
