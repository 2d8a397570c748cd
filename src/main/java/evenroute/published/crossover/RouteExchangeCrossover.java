package evenroute.published.crossover;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;

/**
 * Minocha's crossover: the parent gives up its smallest route and takes the mate's smallest. Stops that are then served
 * twice leave their old routes, and those left out go where they cost least.
 */
public final class RouteExchangeCrossover implements Operators.Crossover {
    @Override
    public Solution child(Solution parent, Solution mate, SeededRandom random) {
        if (parent.routes().isEmpty() || mate.routes().isEmpty()) {
            return parent;
        }
        SolutionBuilder child = new SolutionBuilder(parent);
        child.dissolve(child.smallestRoute(random));
        child.adopt(new SolutionBuilder(mate).smallestRoute(random));
        child.placeWaitingStopsInAnyOrder(random);
        return child.solution();
    }
}
