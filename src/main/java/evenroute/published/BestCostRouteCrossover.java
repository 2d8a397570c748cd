package evenroute.published;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Takes the stops of one of the mate's tours out of the parent, and puts each back where it costs least. */
enum BestCostRouteCrossover implements Steps.Crossover {
    /** Kumar's BCRC. */
    OF_ANY_ROUTE,
    /** Ghoseiri's BCBRC: the tour with the least distance for each of its stops. */
    OF_BEST_ROUTE;

    @Override
    public Solution child(Solution parent, Solution mate, Dice dice) {
        if (mate.tours().isEmpty()) {
            return parent;
        }
        Draft child = new Draft(parent);
        child.release(this == OF_ANY_ROUTE ? dice.oneOf(mate.tours()) : bestOf(mate.tours()));
        child.placeWaitingStopsInAnyOrder(dice);
        return child.solution();
    }

    private static Tour bestOf(List<Tour> tours) {
        return Collections.min(tours, Comparator.comparingDouble(tour -> tour.distance() / tour.size()));
    }
}
