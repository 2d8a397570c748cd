package evenroute.published.crossover;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;


/**
 * Minocha's crossover: the parent gives up its smallest tour and takes the mate's smallest. Stops that are then served
 * twice leave their old tours, and those left out go where they cost least.
 */
public final class RouteExchangeCrossover implements Operators.Crossover {
    @Override
    public Solution child(Solution parent, Solution mate, SeededRandom random) {
        if (parent.tours().isEmpty() || mate.tours().isEmpty()) {
            return parent;
        }
        SolutionBuilder child = new SolutionBuilder(parent);
        child.dissolve(child.smallestTour(random));
        child.adopt(new SolutionBuilder(mate).smallestTour(random));
        child.placeWaitingStopsInAnyOrder(random);
        return child.solution();
    }
}
