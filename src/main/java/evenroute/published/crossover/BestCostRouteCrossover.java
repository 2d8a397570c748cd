package evenroute.published.crossover;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Takes the stops of one of the mate's routes out of the parent, and puts each back where it costs least. */
public enum BestCostRouteCrossover implements Operators.Crossover {
    /** Kumar's BCRC. */
    OF_ANY_ROUTE,
    /** Ghoseiri's BCBRC: the route with the least distance for each of its stops. */
    OF_BEST_ROUTE;

    @Override
    public Solution child(Solution parent, Solution mate, SeededRandom random) {
        if (mate.routes().isEmpty()) {
            return parent;
        }
        SolutionBuilder child = new SolutionBuilder(parent);
        child.release(this == OF_ANY_ROUTE ? random.oneOf(mate.routes()) : bestOf(mate.routes()));
        child.placeWaitingStopsInAnyOrder(random);
        return child.solution();
    }

    private static SolutionRoute bestOf(List<SolutionRoute> routes) {
        return Collections.min(routes, Comparator.comparingDouble(route -> route.distance() / route.size()));
    }
}
