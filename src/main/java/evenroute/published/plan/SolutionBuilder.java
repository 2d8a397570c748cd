package evenroute.published.plan;

import java.util.ArrayList;
import java.util.List;

/** A plan being changed. Its tours are always feasible, and each stop is on one of them or waits for a place. */
public final class SolutionBuilder {
    private static final int USUAL_MOST_WAITING = 48;

    private final Network network;
    private final List<SolutionRoute> tours;
    private final List<Integer> waiting;

    /** With no tours, and no stops yet. */
    public SolutionBuilder(Network network) {
        this(new Solution(network, List.of(), List.of()));
    }

    public SolutionBuilder(Solution solution) {
        network = solution.network();
        tours = new ArrayList<>(solution.tours());
        waiting = new ArrayList<>(USUAL_MOST_WAITING);
        waiting.addAll(solution.unserved());
    }

    public Solution solution() {
        return new Solution(network, tours, waiting);
    }

    public int tourCount() {
        return tours.size();
    }

    public SolutionRoute tour(int index) {
        return tours.get(index);
    }

    /** One of the tours with the fewest stops, which there must be. */
    public SolutionRoute smallestTour(SeededRandom random) {
        int first = random.below(tours.size());
        SolutionRoute smallest = tours.get(first);
        for (int i = 1; i < tours.size(); i++) {
            SolutionRoute tour = tours.get((first + i) % tours.size());
            smallest = tour.size() < smallest.size() ? tour : smallest;
        }
        return smallest;
    }

    /** Puts a feasible tour in another's place. An empty one closes the gap, so later tours move up. */
    public void set(int index, SolutionRoute tour) {
        if (tour.size() == 0) {
            tours.remove(index);
        } else {
            tours.set(index, tour);
        }
    }

    /** Changes two tours at once; either may be empty. */
    public void set(int index, SolutionRoute tour, int otherIndex, SolutionRoute other) {
        tours.set(index, tour);
        tours.set(otherIndex, other);
        tours.removeIf(each -> each.size() == 0);
    }

    /** Adds a tour of stops that are not in the plan yet. If it breaks a rule, its stops wait instead. */
    public void add(SolutionRoute tour) {
        if (tour.size() > 0 && tour.isFeasible()) {
            tours.add(tour);
        } else {
            addWaiting(tour);
        }
    }

    /** Adds a stop that is not in the plan yet. */
    public void addWaiting(int stop) {
        waiting.add(stop);
    }

    private void addWaiting(SolutionRoute tour) {
        for (int position = 1; position <= tour.size(); position++) {
            waiting.add(tour.at(position));
        }
    }

    /** Takes a tour away, and has its stops wait. */
    public void dissolve(SolutionRoute tour) {
        tours.remove(tour);
        addWaiting(tour);
    }

    /** Takes the stops of another plan's tour off this plan's tours, and has them wait. */
    public void release(SolutionRoute foreign) {
        withdraw(foreign);
        addWaiting(foreign);
    }

    /** Adds a tour from elsewhere, and takes its stops off the others. */
    public void adopt(SolutionRoute foreign) {
        withdraw(foreign);
        add(foreign);
    }

    private void withdraw(SolutionRoute foreign) {
        boolean[] removed = network.setOf(foreign.stops());
        waiting.removeIf(stop -> removed[stop]);
        for (int index = tours.size() - 1; index >= 0; index--) {
            SolutionRoute rest = tours.get(index).without(removed);
            // Where a direct leg is slower than a roundabout one, taking a stop out can make a tour late.
            if (rest.isFeasible()) {
                set(index, rest);
            } else {
                tours.remove(index);
                addWaiting(rest);
            }
        }
    }

    /** Moves the stop at a position to its cheapest place on any other tour, if there is one. */
    public boolean transfer(int index, int position) {
        SolutionRoute tour = tours.get(index);
        CheapestInsertion insertion = new CheapestInsertion(tours);
        if (!insertion.insertExceptOn(index, tour.at(position))) {
            return false;
        }
        SolutionRoute rest = tour.without(position);
        if (rest.isFeasible()) {
            insertion.finish();
            set(index, rest);
        }
        return rest.isFeasible();
    }

    /** Puts each waiting stop where it adds the least distance. Those that no tour admits wait on. */
    public void insertWaitingStops() {
        CheapestInsertion insertion = new CheapestInsertion(tours);
        waiting.removeIf(insertion::insert);
        insertion.finish();
    }

    /** As {@link #insertWaitingStops}, but opens a tour for a stop that fits nowhere. */
    public void placeWaitingStops() {
        if (waiting.isEmpty()) {
            return;
        }
        CheapestInsertion insertion = new CheapestInsertion(tours);
        waiting.removeIf(stop -> insertion.insert(stop) || insertion.open(SolutionRoute.of(network, stop)));
        // A stop that cannot be reached straight from the depot may fit now.
        waiting.removeIf(insertion::insert);
        insertion.finish();
    }

    public void placeWaitingStopsInAnyOrder(SeededRandom random) {
        random.shuffle(waiting);
        placeWaitingStops();
    }
}
