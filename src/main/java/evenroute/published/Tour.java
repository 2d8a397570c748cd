package evenroute.published;

import static evenroute.published.Network.DEPOT;

import evenroute.evaluation.Precision;
import evenroute.model.Resource;
import evenroute.model.Vehicle;
import java.util.Arrays;

/**
 * One route with its figures. It is immutable, so parents and children share it. Its stops stand at positions 1 to
 * {@link #size}, between the depot at 0 and the depot at {@code size + 1}.
 */
final class Tour {
    static final int NOWHERE = -1;

    /** Stricter than the judge, so that sums taken in another order never turn a verdict. */
    private static final double SLACK = Precision.EPSILON / 2;

    private static final double FORECAST_SLACK = SLACK / 2;

    private final Network network;
    private final int[] nodes;

    /** Entry {@code [p]} is the earliest that the vehicle can leave position p. */
    private final double[] earliestDeparture;

    /** Entry {@code [p]} is the latest that it may reach position p and still be in time there and everywhere after. */
    private final double[] latestArrival;

    private final double distance;
    private final double load;
    private final double duration;
    private final double drivingAndService;
    private final boolean punctual;

    static Tour of(Network network, int... stops) {
        int[] nodes = new int[stops.length + 2];
        System.arraycopy(stops, 0, nodes, 1, stops.length);
        return new Tour(network, nodes);
    }

    private Tour(Network network, int[] nodes) {
        this.network = network;
        this.nodes = nodes;
        earliestDeparture = new double[nodes.length];
        latestArrival = new double[nodes.length];
        double driven = 0;
        double carried = 0;
        double working = 0;
        double waited = 0;
        double harmlessDelay = Double.POSITIVE_INFINITY;
        boolean inTime = true;
        double time = network.opens(DEPOT);
        earliestDeparture[0] = time;
        for (int p = 1; p < nodes.length; p++) {
            int node = nodes[p];
            double drive = network.time(nodes[p - 1], node);
            time += drive;
            if (time < network.opens(node)) {
                waited += network.opens(node) - time;
                time = network.opens(node);
            }
            double spare = network.closes(node) - time;
            inTime &= spare >= -SLACK;
            if (waited + spare < harmlessDelay) {
                harmlessDelay = waited + spare;
            }
            time += network.service(node);
            earliestDeparture[p] = time;
            driven += network.distance(nodes[p - 1], node);
            carried += network.demand(node);
            working += drive + network.service(node);
        }
        distance = driven;
        load = carried;
        drivingAndService = working;
        duration = working + Math.max(0, waited - harmlessDelay);
        punctual = inTime;
        fillLatestArrivals();
    }

    private void fillLatestArrivals() {
        double latest = network.closes(DEPOT);
        latestArrival[nodes.length - 1] = latest;
        for (int p = nodes.length - 2; p > 0; p--) {
            latest -= network.time(nodes[p], nodes[p + 1]) + network.service(nodes[p]);
            if (latest > network.closes(nodes[p])) {
                latest = network.closes(nodes[p]);
            }
            latestArrival[p] = latest;
        }
    }

    Network network() {
        return network;
    }

    int size() {
        return nodes.length - 2;
    }

    int at(int position) {
        return nodes[position];
    }

    int[] stops() {
        return Arrays.copyOfRange(nodes, 1, nodes.length - 1);
    }

    double distance() {
        return distance;
    }

    boolean isFeasible() {
        Limits limits = network.limits();
        return punctual
                && Double.isFinite(distance)
                && load <= limits.load() + SLACK
                && duration <= limits.duration() + SLACK
                && distance <= limits.distance() + SLACK
                && size() <= limits.stops();
    }

    double workload(Resource resource) {
        return switch (resource) {
            case DURATION -> duration;
            case DISTANCE -> distance;
            case LOAD -> load;
            case STOPS -> size();
            case LOAD_SHARE -> percent(load, network.vehicle().capacity(0));
            case SHIFT_SHARE -> percent(duration, network.vehicle().availableTime());
        };
    }

    private static double percent(double part, double whole) {
        return whole > 0 ? 100 * part / whole : 0;
    }

    /** The distance added by visiting the stop right after a position. */
    double insertionCost(int stop, int after) {
        return network.distance(nodes[after], stop)
                + network.distance(stop, nodes[after + 1])
                - network.distance(nodes[after], nodes[after + 1]);
    }

    /** The distance saved by leaving out the stop at a position. */
    double removalSaving(int position) {
        return network.distance(nodes[position - 1], nodes[position])
                + network.distance(nodes[position], nodes[position + 1])
                - network.distance(nodes[position - 1], nodes[position + 1]);
    }

    /** Whether this feasible tour stays so with the stop right after a position. Nearly always in constant time. */
    boolean admits(int stop, int after) {
        double start = Math.max(earliestDeparture[after] + network.time(nodes[after], stop), network.opens(stop));
        double nextArrival = start + network.service(stop) + network.time(stop, nodes[after + 1]);
        return start <= network.closes(stop) + FORECAST_SLACK
                && nextArrival <= latestArrival[after + 1] + FORECAST_SLACK
                && Double.isFinite(nextArrival)
                && hasRoomFor(stop)
                && distance + insertionCost(stop, after) <= network.limits().distance() + FORECAST_SLACK
                && staysShortEnough(stop, after);
    }

    private boolean hasRoomFor(int stop) {
        return load + network.demand(stop) <= network.limits().load() + FORECAST_SLACK
                && size() + 1 <= network.limits().stops();
    }

    /** Only driving it shows how much of the waiting a later start would spare. */
    private boolean staysShortEnough(int stop, int after) {
        double limit = network.limits().duration();
        if (limit == Vehicle.NO_LIMIT) {
            return true;
        }
        double added = network.time(nodes[after], stop)
                + network.service(stop)
                + network.time(stop, nodes[after + 1])
                - network.time(nodes[after], nodes[after + 1]);
        return drivingAndService + added <= limit + SLACK && with(stop, after).isFeasible();
    }

    /** The position after which the stop is admitted most cheaply, at less than the given cost; or {@link #NOWHERE}. */
    int cheapestPlace(int stop, double costToBeat) {
        int cheapest = NOWHERE;
        if (!hasRoomFor(stop)) {
            return cheapest;
        }
        double least = costToBeat;
        double closes = network.closes(stop) + FORECAST_SLACK;
        for (int after = 0; after < nodes.length - 1 && earliestDeparture[after] <= closes; after++) {
            double cost = insertionCost(stop, after);
            if (cost < least && admits(stop, after)) {
                least = cost;
                cheapest = after;
            }
        }
        return cheapest;
    }

    /** Like every change below, this may give a tour that is not feasible. */
    Tour with(int stop, int after) {
        int[] longer = new int[nodes.length + 1];
        System.arraycopy(nodes, 0, longer, 0, after + 1);
        longer[after + 1] = stop;
        System.arraycopy(nodes, after + 1, longer, after + 2, nodes.length - after - 1);
        return new Tour(network, longer);
    }

    Tour without(int position) {
        return joining(position - 1, this, position + 1);
    }

    /** Without the stops whose entries are set. */
    Tour without(boolean[] removed) {
        int first = 1;
        while (first <= size() && !removed[nodes[first]]) {
            first++;
        }
        if (first > size()) {
            return this;
        }
        int[] kept = nodes.clone();
        int count = first;
        for (int p = first + 1; p < nodes.length; p++) {
            if (!removed[nodes[p]]) {
                kept[count++] = nodes[p];
            }
        }
        return new Tour(network, Arrays.copyOf(kept, count));
    }

    Tour replacing(int position, int stop) {
        int[] changed = nodes.clone();
        changed[position] = stop;
        return new Tour(network, changed);
    }

    /** This tour up to one position, then the other from one position on; both are included. */
    Tour joining(int last, Tour other, int first) {
        int tail = other.nodes.length - first;
        int[] joined = Arrays.copyOf(nodes, last + 1 + tail);
        System.arraycopy(other.nodes, first, joined, last + 1, tail);
        return new Tour(network, joined);
    }

    @Override
    public String toString() {
        return Arrays.toString(stops());
    }
}
