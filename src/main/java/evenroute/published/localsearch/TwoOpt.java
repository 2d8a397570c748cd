package evenroute.published.localsearch;

import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionRoute;
import java.util.function.BooleanSupplier;

/** Reverses a stretch of a route wherever that shortens it and breaks no rule. */
public record TwoOpt(BooleanSupplier interrupted) {
    /** A shorter one is done too soon to be worth looking at the clock. */
    private static final int LONG_ROUTE = 50;

    /** Tries each pair of legs of each route once. */
    public Solution improve(Solution plan) {
        return new Solution(
                plan.network(), plan.routes().stream().map(this::improve).toList(), plan.unserved());
    }

    private SolutionRoute improve(SolutionRoute original) {
        SolutionRoute route = original;
        for (int first = 1; first < route.size(); first++) {
            if (route.size() > LONG_ROUTE && interrupted.getAsBoolean()) {
                break;
            }
            route = reverseFrom(first, route);
        }
        return route;
    }

    private static SolutionRoute reverseFrom(int first, SolutionRoute original) {
        Network network = original.network();
        SolutionRoute route = original;
        // What driving the stretch backwards adds; 0 unless travel is asymmetric.
        double turning = 0;
        for (int last = first + 1; last <= route.size(); last++) {
            turning += network.distance(route.at(last), route.at(last - 1))
                    - network.distance(route.at(last - 1), route.at(last));
            double change = turning
                    + network.distance(route.at(first - 1), route.at(last))
                    + network.distance(route.at(first), route.at(last + 1))
                    - network.distance(route.at(first - 1), route.at(first))
                    - network.distance(route.at(last), route.at(last + 1));
            if (change < -SolutionRoute.LEAST_SAVING) {
                SolutionRoute reversed = route.reversing(first, last);
                if (reversed.isFeasible()) {
                    route = reversed;
                    turning = -turning;
                }
            }
        }
        return route;
    }
}
