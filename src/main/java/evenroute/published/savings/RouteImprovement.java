package evenroute.published.savings;

import static evenroute.published.savings.PointMoves.IMPROVEMENTS_ONLY;

import evenroute.published.localsearch.TwoOpt;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * Liu's improvement loop, with the paper's numbers for its steps.
 *
 * @param deviation how far above the record, as a share of it, steps 5 and 6 may go
 * @param dearestStops how many stops the first kind of re-initialisation tries to move
 */
public record RouteImprovement(
        PointMoves points,
        TwoOpt twoOpt,
        ClusterRebuild clusters,
        int loops,
        double deviation,
        int dearestStops,
        BooleanSupplier interrupted) {
    /** The best plan met. */
    public Solution improve(Solution start, SeededRandom random) {
        Solution record = start;
        Solution plan = start;
        for (int loop = 0; loop < loops && !interrupted.getAsBoolean(); loop++) { // 8
            plan = whileItImproves(plan, from -> points.move(from, IMPROVEMENTS_ONLY)); // 1 and 2
            plan = whileItImproves(plan, from -> points.exchange(from, IMPROVEMENTS_ONLY)); // 3 and 4
            record = plan.improvesOn(record) ? plan : record;
            double ceiling = deviation > 0 ? record.distance() * (1 + deviation) : IMPROVEMENTS_ONLY;
            plan = twoOpt.improve(points.exchange(points.move(plan, ceiling), ceiling)); // 5
            plan = clusters.apply(points.moveDearest(plan, ceiling, dearestStops), random); // 6
            plan = twoOpt.improve(plan); // 7
            record = plan.improvesOn(record) ? plan : record;
        }
        return record;
    }

    private Solution whileItImproves(Solution start, UnaryOperator<Solution> pass) {
        Solution plan = start;
        for (Solution next = pass.apply(plan); next.improvesOn(plan); next = pass.apply(plan)) {
            plan = twoOpt.improve(next);
        }
        return plan;
    }
}
