package evenroute.published.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Inserts stops one after another, each where it adds the least distance, and builds each changed route only once. */
final class CheapestInsertion {
    private final List<SolutionRoute> routes;
    private final List<RouteTimes> routeTimes;
    private final BitSet changed = new BitSet();

    /** The list gets the result at {@link #finish}. */
    CheapestInsertion(List<SolutionRoute> routes) {
        this.routes = routes;
        routeTimes = new ArrayList<>(routes.size() + 2);
        for (int index = 0; index < routes.size(); index++) {
            routeTimes.add(routes.get(index).times());
        }
    }

    /** Whether any route admitted the stop. */
    boolean insert(int stop) {
        return insertExceptOn(SolutionRoute.NOWHERE, stop);
    }

    boolean insertExceptOn(int excludedIndex, int stop) {
        double least = Double.POSITIVE_INFINITY;
        int bestIndex = SolutionRoute.NOWHERE;
        int bestPlace = SolutionRoute.NOWHERE;
        for (int index = 0; index < routeTimes.size(); index++) {
            RouteTimes times = routeTimes.get(index);
            int place = index == excludedIndex ? SolutionRoute.NOWHERE : times.cheapestPlace(stop, least);
            if (place != SolutionRoute.NOWHERE) {
                least = times.insertionCost(stop, place);
                bestIndex = index;
                bestPlace = place;
            }
        }
        if (bestIndex == SolutionRoute.NOWHERE) {
            return false;
        }
        if (!changed.get(bestIndex)) {
            changed.set(bestIndex);
            routeTimes.set(bestIndex, routeTimes.get(bestIndex).copy());
        }
        routeTimes.get(bestIndex).insert(stop, bestPlace);
        return true;
    }

    /** Whether the new route is feasible, and so was added. */
    boolean open(SolutionRoute route) {
        if (route.isFeasible()) {
            routes.add(route);
            routeTimes.add(route.times());
        }
        return route.isFeasible();
    }

    void finish() {
        for (int index = changed.nextSetBit(0); index >= 0; index = changed.nextSetBit(index + 1)) {
            routes.set(index, routeTimes.get(index).route());
        }
    }
}
