package evenroute.published.plan;

import java.util.ArrayList;
import java.util.List;

/** A plan being changed. Its routes are always feasible, and each stop is on one of them or waits for a place. */
public final class SolutionBuilder {
    private static final int USUAL_MOST_WAITING = 48;

    private final Network network;
    private final List<SolutionRoute> routes;
    private final List<Integer> waiting;

    /** With no routes, and no stops yet. */
    public SolutionBuilder(Network network) {
        this(new Solution(network, List.of(), List.of()));
    }

    public SolutionBuilder(Solution solution) {
        network = solution.network();
        routes = new ArrayList<>(solution.routes());
        waiting = new ArrayList<>(USUAL_MOST_WAITING);
        waiting.addAll(solution.unserved());
    }

    public Solution solution() {
        return new Solution(network, routes, waiting);
    }

    public int routeCount() {
        return routes.size();
    }

    public SolutionRoute route(int index) {
        return routes.get(index);
    }

    /** One of the routes with the fewest stops, which there must be. */
    public SolutionRoute smallestRoute(SeededRandom random) {
        int first = random.below(routes.size());
        SolutionRoute smallest = routes.get(first);
        for (int i = 1; i < routes.size(); i++) {
            SolutionRoute route = routes.get((first + i) % routes.size());
            smallest = route.size() < smallest.size() ? route : smallest;
        }
        return smallest;
    }

    /** Puts a feasible route in another's place. An empty one closes the gap, so later routes move up. */
    public void set(int index, SolutionRoute route) {
        if (route.size() == 0) {
            routes.remove(index);
        } else {
            routes.set(index, route);
        }
    }

    /** Changes two routes at once; either may be empty. */
    public void set(int index, SolutionRoute route, int otherIndex, SolutionRoute other) {
        routes.set(index, route);
        routes.set(otherIndex, other);
        routes.removeIf(each -> each.size() == 0);
    }

    /** Adds a route of stops that are not in the plan yet. If it breaks a rule, its stops wait instead. */
    public void add(SolutionRoute route) {
        if (route.size() > 0 && route.isFeasible()) {
            routes.add(route);
        } else {
            addWaiting(route);
        }
    }

    /** Adds a stop that is not in the plan yet. */
    public void addWaiting(int stop) {
        waiting.add(stop);
    }

    private void addWaiting(SolutionRoute route) {
        for (int position = 1; position <= route.size(); position++) {
            waiting.add(route.at(position));
        }
    }

    /** Takes a route away, and has its stops wait. */
    public void dissolve(SolutionRoute route) {
        routes.remove(route);
        addWaiting(route);
    }

    /** Takes the stops of another plan's route off this plan's routes, and has them wait. */
    public void release(SolutionRoute foreign) {
        withdraw(foreign);
        addWaiting(foreign);
    }

    /** Adds a route from elsewhere, and takes its stops off the others. */
    public void adopt(SolutionRoute foreign) {
        withdraw(foreign);
        add(foreign);
    }

    /** As {@link #adopt}, and places the waiting stops, but none of them on that route. */
    public void adoptAsItIs(SolutionRoute foreign, SeededRandom random) {
        withdraw(foreign);
        placeWaitingStopsInAnyOrder(random);
        add(foreign);
    }

    private void withdraw(SolutionRoute foreign) {
        boolean[] removed = network.setOf(foreign.stops());
        waiting.removeIf(stop -> removed[stop]);
        for (int index = routes.size() - 1; index >= 0; index--) {
            SolutionRoute rest = routes.get(index).without(removed);
            // Where a direct leg is slower than a roundabout one, taking a stop out can make a route late.
            if (rest.isFeasible()) {
                set(index, rest);
            } else {
                routes.remove(index);
                addWaiting(rest);
            }
        }
    }

    /** Moves the stop at a position to its cheapest place on any other route, if there is one. */
    public boolean transfer(int index, int position) {
        SolutionRoute route = routes.get(index);
        CheapestInsertion insertion = new CheapestInsertion(routes);
        if (!insertion.insertExceptOn(index, route.at(position))) {
            return false;
        }
        SolutionRoute rest = route.without(position);
        if (rest.isFeasible()) {
            insertion.finish();
            set(index, rest);
        }
        return rest.isFeasible();
    }

    /** Puts each waiting stop where it adds the least distance. Those that no route admits wait on. */
    public void insertWaitingStops() {
        CheapestInsertion insertion = new CheapestInsertion(routes);
        waiting.removeIf(insertion::insert);
        insertion.finish();
    }

    /** As {@link #insertWaitingStops}, but opens a route for a stop that fits nowhere. */
    public void placeWaitingStops() {
        if (waiting.isEmpty()) {
            return;
        }
        CheapestInsertion insertion = new CheapestInsertion(routes);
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
