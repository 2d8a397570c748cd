package evenroute.published.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Inserts stops one after another, each where it adds the least distance, and builds each changed tour only once. */
final class CheapestInsertion {
    private final List<SolutionRoute> tours;
    private final List<RouteTimes> schedules;
    private final BitSet changed = new BitSet();

    /** The list gets the result at {@link #finish}. */
    CheapestInsertion(List<SolutionRoute> tours) {
        this.tours = tours;
        schedules = new ArrayList<>(tours.size() + 2);
        for (int index = 0; index < tours.size(); index++) {
            schedules.add(tours.get(index).schedule());
        }
    }

    /** Whether any tour admitted the stop. */
    boolean insert(int stop) {
        return insertExceptOn(SolutionRoute.NOWHERE, stop);
    }

    boolean insertExceptOn(int excludedIndex, int stop) {
        double least = Double.POSITIVE_INFINITY;
        int bestIndex = SolutionRoute.NOWHERE;
        int bestPlace = SolutionRoute.NOWHERE;
        for (int index = 0; index < schedules.size(); index++) {
            RouteTimes schedule = schedules.get(index);
            int place = index == excludedIndex ? SolutionRoute.NOWHERE : schedule.cheapestPlace(stop, least);
            if (place != SolutionRoute.NOWHERE) {
                least = schedule.insertionCost(stop, place);
                bestIndex = index;
                bestPlace = place;
            }
        }
        if (bestIndex == SolutionRoute.NOWHERE) {
            return false;
        }
        if (!changed.get(bestIndex)) {
            changed.set(bestIndex);
            schedules.set(bestIndex, schedules.get(bestIndex).copy());
        }
        schedules.get(bestIndex).insert(stop, bestPlace);
        return true;
    }

    /** Whether the new tour is feasible, and so was added. */
    boolean open(SolutionRoute tour) {
        if (tour.isFeasible()) {
            tours.add(tour);
            schedules.add(tour.schedule());
        }
        return tour.isFeasible();
    }

    void finish() {
        for (int index = changed.nextSetBit(0); index >= 0; index = changed.nextSetBit(index + 1)) {
            tours.set(index, schedules.get(index).tour());
        }
    }
}
