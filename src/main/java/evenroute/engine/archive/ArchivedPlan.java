package evenroute.engine.archive;

import evenroute.engine.route.FrozenRoute;
import evenroute.evaluation.internal.Precision;
import java.util.List;

/**
 * A plan that a search has met, frozen with its figures.
 *
 * @param cost in what the goal minimises
 * @param balance 0 if balance is not an objective
 */
public record ArchivedPlan(List<FrozenRoute> routes, double cost, double balance, Deviation deviation) {
    public int vehicles() {
        return routes.size();
    }

    /** For plans of one fleet size and one shortfall. */
    public boolean isAsGoodAs(ArchivedPlan other) {
        return !Precision.exceeds(cost, other.cost)
                && !Precision.exceeds(balance, other.balance)
                && deviation.isWithin(other.deviation);
    }
}
