package evenroute.published;

import java.util.ArrayList;
import java.util.List;

/** A plan being changed. Its tours are always feasible, and each stop is on one of them or waits for a place. */
final class Draft {
    private final Network network;
    private final List<Tour> tours;
    private List<Integer> waiting;

    /** With no tours, and no stops yet. */
    Draft(Network network) {
        this(new Solution(network, List.of(), List.of()));
    }

    Draft(Solution solution) {
        network = solution.network();
        tours = new ArrayList<>(solution.tours());
        waiting = new ArrayList<>(solution.unserved());
    }

    Solution solution() {
        return new Solution(network, tours, waiting);
    }

    int tourCount() {
        return tours.size();
    }

    Tour tour(int index) {
        return tours.get(index);
    }

    /** Puts a feasible tour in another's place. An empty one closes the gap, so later tours move up. */
    void set(int index, Tour tour) {
        if (tour.size() == 0) {
            tours.remove(index);
        } else {
            tours.set(index, tour);
        }
    }

    /** Changes two tours at once; either may be empty. */
    void set(int index, Tour tour, int otherIndex, Tour other) {
        tours.set(index, tour);
        tours.set(otherIndex, other);
        tours.removeIf(each -> each.size() == 0);
    }

    /** Takes a tour away, and has its stops wait. */
    void dissolve(Tour tour) {
        tours.remove(tour);
        addToWaiting(tour);
    }

    /** Takes the stops of another plan's tour off this plan's tours, and has them wait. */
    void release(Tour foreign) {
        withdraw(foreign);
        addToWaiting(foreign);
    }

    private void withdraw(Tour foreign) {
        boolean[] removed = new boolean[network.stopCount() + 1];
        for (int position = 1; position <= foreign.size(); position++) {
            removed[foreign.at(position)] = true;
        }
        waiting.removeIf(stop -> removed[stop]);
        for (int index = tours.size() - 1; index >= 0; index--) {
            Tour rest = tours.get(index).without(removed);
            // Where a direct leg is slower than a roundabout one, taking a stop out can make a tour late.
            if (rest.isFeasible()) {
                set(index, rest);
            } else {
                tours.remove(index);
                addToWaiting(rest);
            }
        }
    }

    private void addToWaiting(Tour tour) {
        for (int position = 1; position <= tour.size(); position++) {
            waiting.add(tour.at(position));
        }
    }

    /** Puts the stop where it adds the least distance, if any tour admits it. */
    boolean insert(int stop) {
        return insertExceptOn(Tour.NOWHERE, stop);
    }

    /** As {@link #insert}, passing over the tour with the given index. */
    boolean insertExceptOn(int excluded, int stop) {
        double least = Double.POSITIVE_INFINITY;
        int bestIndex = Tour.NOWHERE;
        int bestPlace = Tour.NOWHERE;
        for (int index = 0; index < tours.size(); index++) {
            int place = index == excluded ? Tour.NOWHERE : tours.get(index).cheapestPlace(stop, least);
            if (place != Tour.NOWHERE) {
                least = tours.get(index).insertionCost(stop, place);
                bestIndex = index;
                bestPlace = place;
            }
        }
        if (bestIndex != Tour.NOWHERE) {
            tours.set(bestIndex, tours.get(bestIndex).with(stop, bestPlace));
        }
        return bestIndex != Tour.NOWHERE;
    }

    /** Gives the stop a tour of its own. It waits if even that breaks a rule. */
    void open(int stop) {
        Tour alone = Tour.of(network, stop);
        if (alone.isFeasible()) {
            tours.add(alone);
        } else {
            waiting.add(stop);
        }
    }

    /** Inserts the waiting stops that the present tours admit. The others wait on. */
    void insertWaitingStops() {
        for (int stop : takeWaiting()) {
            if (!insert(stop)) {
                waiting.add(stop);
            }
        }
    }

    /** Inserts the waiting stops in any order, and opens a tour for each that fits nowhere. */
    void placeWaitingStops(Dice dice) {
        dice.shuffle(waiting);
        for (int stop : takeWaiting()) {
            if (!insert(stop)) {
                open(stop);
            }
        }
    }

    private List<Integer> takeWaiting() {
        List<Integer> taken = waiting;
        waiting = new ArrayList<>();
        return taken;
    }
}
