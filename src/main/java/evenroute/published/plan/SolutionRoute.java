package evenroute.published.plan;

import static evenroute.published.plan.Network.DEPOT;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Resource;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One route with its figures. It is immutable, so parents and children share it. Its stops stand at positions 1 to
 * {@link #size}, between the depot at 0 and the depot at {@code size + 1}.
 */
public final class SolutionRoute {
    public static final int NOWHERE = -1;

    /** A move that saves less is rounding noise, and could go round in circles. */
    public static final double LEAST_SAVING = 1e-6;

    /** Stricter than the judge, so that sums taken in another order never turn a verdict. */
    static final double SLACK = Precision.EPSILON / 2;

    private final Network network;
    private final int[] nodes;
    private final double distance;
    private final double load;
    private final double duration;
    private final double drivingAndService;
    private final boolean punctual;

    /** Made when first asked for, since most routes are dropped before anything is inserted in them. */
    private @Nullable RouteTimes times;

    public static SolutionRoute of(Network network, int... stops) {
        int[] nodes = new int[stops.length + 2];
        System.arraycopy(stops, 0, nodes, 1, stops.length);
        return new SolutionRoute(network, nodes);
    }

    /** Takes over the nodes, which begin and end with the depot. */
    static SolutionRoute between(Network network, int[] nodes) {
        return new SolutionRoute(network, nodes);
    }

    private SolutionRoute(Network network, int[] nodes) {
        this.network = network;
        this.nodes = nodes;
        double driven = 0;
        double carried = 0;
        double working = 0;
        double harmlessDelay = Double.POSITIVE_INFINITY;
        boolean inTime = true;
        double departure = network.opens(DEPOT);
        double time = departure;
        for (int p = 1; p < nodes.length; p++) {
            int node = nodes[p];
            double drive = network.time(nodes[p - 1], node);
            time = network.start(node, time + drive);
            working += drive;
            inTime &= time <= network.closes(node) + SLACK;
            double spareWithoutWaiting = network.closes(node) - departure - working;
            harmlessDelay = spareWithoutWaiting < harmlessDelay ? spareWithoutWaiting : harmlessDelay;
            time += network.service(node);
            working += network.service(node);
            driven += network.distance(nodes[p - 1], node);
            carried += network.demand(node);
        }
        distance = driven;
        load = carried;
        drivingAndService = working;
        duration = Math.max(working, time - departure - harmlessDelay);
        punctual = inTime;
    }

    public Network network() {
        return network;
    }

    public int size() {
        return nodes.length - 2;
    }

    public int at(int position) {
        return nodes[position];
    }

    public int[] stops() {
        return Arrays.copyOfRange(nodes, 1, nodes.length - 1);
    }

    public void copyStopsTo(int[] target, int first) {
        System.arraycopy(nodes, 1, target, first, size());
    }

    public boolean hasStops(int[] stops, int first, int end) {
        return Arrays.equals(nodes, 1, nodes.length - 1, stops, first, end);
    }

    public double distance() {
        return distance;
    }

    public boolean isFeasible() {
        RouteLimits limits = network.limits();
        return punctual
                && Double.isFinite(distance)
                && load <= limits.load() + SLACK
                && duration <= limits.duration() + SLACK
                && distance <= limits.distance() + SLACK
                && size() <= limits.stops();
    }

    public double workload(Resource resource) {
        return switch (resource) {
            case DURATION -> duration;
            case DISTANCE -> distance;
            case LOAD -> load;
            case STOPS -> size();
            case LOAD_SHARE -> percent(load, network.vehicle().capacity(0));
            case SHIFT_SHARE -> percent(duration, network.vehicle().availableTime());
            case WORK -> drivingAndService;
            case WORK_SHARE -> percent(drivingAndService, network.vehicle().availableTime());
            case WAITING -> duration - drivingAndService;
        };
    }

    private static double percent(double part, double whole) {
        return whole > 0 ? 100 * part / whole : 0;
    }

    /** The distance added by visiting the stop right after a position. */
    public double insertionCost(int stop, int after) {
        return network.detour(nodes[after], stop, nodes[after + 1]);
    }

    /** The distance saved by leaving out the stop at a position. */
    public double removalSaving(int position) {
        return replacementCost(nodes[position], position);
    }

    /** The distance added by visiting the stop in the gap that leaving out a position would make. */
    public double replacementCost(int stop, int position) {
        return network.detour(nodes[position - 1], stop, nodes[position + 1]);
    }

    double drivingAndService() {
        return drivingAndService;
    }

    /** Of a feasible route. */
    public RouteTimes times() {
        if (times == null) {
            times = new RouteTimes(this, nodes);
        }
        return times;
    }

    public boolean admits(int stop, int after) {
        return times().admits(stop, after);
    }

    public int cheapestPlace(int stop, double costToBeat) {
        return times().cheapestPlace(stop, costToBeat);
    }

    /** Like every change below, this may give a route that is not feasible. */
    public SolutionRoute with(int stop, int after) {
        int[] longer = new int[nodes.length + 1];
        System.arraycopy(nodes, 0, longer, 0, after + 1);
        longer[after + 1] = stop;
        System.arraycopy(nodes, after + 1, longer, after + 2, nodes.length - after - 1);
        return new SolutionRoute(network, longer);
    }

    public SolutionRoute without(int position) {
        return joining(position - 1, this, position + 1);
    }

    /** Without the stops whose entries are set. */
    public SolutionRoute without(boolean[] removed) {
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
        return new SolutionRoute(network, Arrays.copyOf(kept, count));
    }

    public SolutionRoute replacing(int position, int stop) {
        int[] changed = nodes.clone();
        changed[position] = stop;
        return new SolutionRoute(network, changed);
    }

    /** With the stretch between two positions, both included, driven the other way. */
    public SolutionRoute reversing(int first, int last) {
        int[] changed = nodes.clone();
        for (int p = first; p <= last; p++) {
            changed[p] = nodes[first + last - p];
        }
        return new SolutionRoute(network, changed);
    }

    /** This route up to one position, then the other from one position on; both are included. */
    public SolutionRoute joining(int last, SolutionRoute other, int first) {
        int tail = other.nodes.length - first;
        int[] joined = Arrays.copyOf(nodes, last + 1 + tail);
        System.arraycopy(other.nodes, first, joined, last + 1, tail);
        return new SolutionRoute(network, joined);
    }

    @Override
    public String toString() {
        return Arrays.toString(stops());
    }
}
