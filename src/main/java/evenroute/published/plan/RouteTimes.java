package evenroute.published.plan;

import static evenroute.published.plan.Network.DEPOT;

import evenroute.model.Resource;
import evenroute.model.Vehicle;
import java.util.Arrays;

/**
 * A feasible route, with the times that tell in one step whether another stop fits between two of its own. Positions
 * are those of a {@link SolutionRoute}. Only a copy is ever changed, since a route's own times are shared.
 */
public final class RouteTimes {
    /** Stricter than a route's own check, so that sums taken in another order never turn a verdict. */
    private static final double SLACK = SolutionRoute.SLACK / 2;

    private final Network network;
    private int[] nodes;

    /** Entry {@code [p]} is the earliest that the vehicle can leave position p. It never falls along the route. */
    private double[] earliestDeparture;

    /** Entry {@code [p]} is the latest that it may reach position p and be in time from there on. It never falls either. */
    private double[] latestArrival;

    /** Entry {@code [p]} is the distance from position p to the next. */
    private double[] legs;

    private int size;
    private double load;
    private double distance;
    private double drivingAndService;

    RouteTimes(SolutionRoute route, int[] nodes) {
        network = route.network();
        this.nodes = nodes;
        size = route.size();
        load = route.workload(Resource.LOAD);
        distance = route.distance();
        drivingAndService = route.drivingAndService();
        earliestDeparture = new double[nodes.length];
        latestArrival = new double[nodes.length];
        legs = new double[nodes.length];
        legs[0] = network.distance(DEPOT, nodes[1]);
        earliestDeparture[0] = network.opens(DEPOT);
        latestArrival[size + 1] = network.closes(DEPOT);
        for (int p = 1; p <= size; p++) {
            earliestDeparture[p] = departureFrom(p);
            legs[p] = network.distance(nodes[p], nodes[p + 1]);
        }
        for (int p = size; p >= 1; p--) {
            latestArrival[p] = deadlineAt(p);
        }
    }

    private RouteTimes(RouteTimes original) {
        network = original.network;
        nodes = original.nodes;
        earliestDeparture = original.earliestDeparture;
        latestArrival = original.latestArrival;
        legs = original.legs;
        size = original.size;
        load = original.load;
        distance = original.distance;
        drivingAndService = original.drivingAndService;
        makeRoom();
    }

    public RouteTimes copy() {
        return new RouteTimes(this);
    }

    private void makeRoom() {
        int length = size + 6 + size / 2;
        nodes = Arrays.copyOf(nodes, length);
        earliestDeparture = Arrays.copyOf(earliestDeparture, length);
        latestArrival = Arrays.copyOf(latestArrival, length);
        legs = Arrays.copyOf(legs, length);
    }

    private double departureFrom(int position) {
        int node = nodes[position];
        double arrival = earliestDeparture[position - 1] + network.time(nodes[position - 1], node);
        return network.start(node, arrival) + network.service(node);
    }

    private double deadlineAt(int position) {
        int node = nodes[position];
        double latest = latestArrival[position + 1] - network.time(node, nodes[position + 1]) - network.service(node);
        return latest < network.closes(node) ? latest : network.closes(node);
    }

    public int size() {
        return size;
    }

    public SolutionRoute route() {
        return SolutionRoute.between(network, Arrays.copyOf(nodes, size + 2));
    }

    public double insertionCost(int stop, int after) {
        return network.distancesInto(stop)[nodes[after]] + network.distancesFrom(stop)[nodes[after + 1]] - legs[after];
    }

    /** Whether the route stays feasible with the stop right after a position. */
    public boolean admits(int stop, int after) {
        double start = network.start(stop, earliestDeparture[after] + network.time(nodes[after], stop));
        double nextArrival = start + network.service(stop) + network.time(stop, nodes[after + 1]);
        return start <= network.closes(stop) + SLACK
                && nextArrival <= latestArrival[after + 1] + SLACK
                && nextArrival < Double.POSITIVE_INFINITY
                && hasRoomFor(stop)
                && distance + insertionCost(stop, after) <= network.limits().distance() + SLACK
                && (network.limits().duration() == Vehicle.NO_LIMIT || staysShortEnough(stop, after));
    }

    private boolean hasRoomFor(int stop) {
        return load + network.demand(stop) <= network.limits().load() + SLACK
                && size + 1 <= network.limits().stops();
    }

    /** With windows, only driving the route shows how much of its waiting a later start would spare. */
    private boolean staysShortEnough(int stop, int after) {
        return drivingAndService + timeAdded(stop, after) <= network.limits().duration() + SLACK
                && (!network.hasWaiting() || route().with(stop, after).isFeasible());
    }

    private double timeAdded(int stop, int after) {
        return network.time(nodes[after], stop)
                + network.service(stop)
                + network.time(stop, nodes[after + 1])
                - network.time(nodes[after], nodes[after + 1]);
    }

    /** The position after which the stop is admitted most cheaply, at less than the given cost; or {@link SolutionRoute#NOWHERE}. */
    int cheapestPlace(int stop, double costToBeat) {
        int cheapest = SolutionRoute.NOWHERE;
        if (!hasRoomFor(stop)) {
            return cheapest;
        }
        double least = costToBeat;
        double doneAtTheEarliest = network.opens(stop) + network.service(stop) - SLACK;
        double closes = network.closes(stop) + SLACK;
        double[] into = network.distancesInto(stop);
        double[] from = network.distancesFrom(stop);
        int after = 0;
        while (after <= size && latestArrival[after + 1] < doneAtTheEarliest) {
            after++;
        }
        for (; after <= size && earliestDeparture[after] <= closes; after++) {
            double cost = into[nodes[after]] + from[nodes[after + 1]] - legs[after];
            if (cost < least && admits(stop, after)) {
                least = cost;
                cheapest = after;
            }
        }
        return cheapest;
    }

    /** Changes this schedule, which must be a copy. Times are pushed on only until waiting or a window absorbs them. */
    public void insert(int stop, int after) {
        if (size + 2 == nodes.length) {
            makeRoom();
        }
        load += network.demand(stop);
        distance += insertionCost(stop, after);
        drivingAndService += timeAdded(stop, after);
        int position = after + 1;
        int moved = size + 2 - position;
        System.arraycopy(nodes, position, nodes, position + 1, moved);
        System.arraycopy(earliestDeparture, position, earliestDeparture, position + 1, moved);
        System.arraycopy(latestArrival, position, latestArrival, position + 1, moved);
        System.arraycopy(legs, position, legs, position + 1, moved);
        size++;
        nodes[position] = stop;
        legs[after] = network.distance(nodes[after], stop);
        legs[position] = network.distance(stop, nodes[position + 1]);
        earliestDeparture[position] = departureFrom(position);
        latestArrival[position] = deadlineAt(position);
        for (int p = position + 1; p <= size && earliestDeparture[p] != departureFrom(p); p++) {
            earliestDeparture[p] = departureFrom(p);
        }
        for (int p = position - 1; p >= 1 && latestArrival[p] != deadlineAt(p); p--) {
            latestArrival[p] = deadlineAt(p);
        }
    }
}
