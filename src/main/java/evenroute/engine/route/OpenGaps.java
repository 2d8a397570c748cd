package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.RouteHead;
import evenroute.engine.instance.TravelMatrix;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.timetable.Itinerary;
import java.util.Objects;

/**
 * Bounds on what a tour on a day under way would come to with more calls in a gap. They leave out breaks and
 * fetches, and so err only on the hopeful side.
 */
public final class OpenGaps {
    private final Tour tour;
    private final Instance instance;
    private final RichTerms terms;
    private final double[][] windows;
    private boolean isKnown;

    /** [i]: the earliest that the vehicle leaves position i. */
    private double[] firstLeave = {};

    /** [i]: the latest that it may leave position i. */
    private double[] lastLeave = {};

    /** [i]: the distance until position i, and from there on. */
    private double[] distanceTo = {};

    private double[] distanceFrom = {};

    /** [i]: the duration until leaving position i, and from then on. */
    private double[] busyTo = {};

    private double[] busyFrom = {};

    OpenGaps(Tour tour, Instance instance) {
        this.tour = tour;
        this.instance = instance;
        this.terms = Objects.requireNonNull(instance.rich);
        this.windows = Objects.requireNonNull(instance.underWay).windows;
    }

    private RouteHead head() {
        return Objects.requireNonNull(tour.kind.head);
    }

    void forget() {
        isKnown = false;
    }

    void find() {
        if (isKnown) {
            return;
        }
        isKnown = true;
        if (firstLeave.length < tour.size + 2) {
            int length = tour.nodes.length;
            firstLeave = new double[length];
            lastLeave = new double[length];
            distanceTo = new double[length];
            distanceFrom = new double[length];
            busyTo = new double[length];
            busyFrom = new double[length];
        }
        RouteHead head = head();
        TravelMatrix legs = tour.kind.legs;
        int[] nodes = tour.nodes;
        int end = tour.size + 1;
        firstLeave[head.done] = head.free;
        distanceTo[head.done] = head.distance;
        busyTo[head.done] = head.duration;
        for (int i = head.done + 1; i < end; i++) {
            double drive = driveAfter(i - 1, nodes, nodes[i]);
            firstLeave[i] = leave(placeAt(i - 1, nodes), nodes[i], firstLeave[i - 1] + drive);
            distanceTo[i] = distanceTo[i - 1] + legs.distance(placeAt(i - 1, nodes), nodes[i]);
            busyTo[i] = busyTo[i - 1] + drive + stayAt(placeAt(i - 1, nodes), nodes[i]);
        }
        lastLeave[end] = tour.kind.latestFinish;
        distanceFrom[end] = 0;
        busyFrom[end] = 0;
        for (int i = end - 1; i > head.done; i--) {
            double drive = legs.time(nodes[i], nodes[i + 1]);
            double stay = i + 1 == end ? 0 : stayAt(nodes[i], nodes[i + 1]);
            lastLeave[i] =
                    (i + 1 == end ? lastLeave[end] : Itinerary.latestIn(windows[nodes[i + 1]], lastLeave[i + 1] - stay))
                            - drive;
            distanceFrom[i] = distanceFrom[i + 1] + legs.distance(nodes[i], nodes[i + 1]);
            busyFrom[i] = busyFrom[i + 1] + drive + stay;
        }
    }

    private int placeAt(int position, int[] nodes) {
        return position == head().done ? head().stand : nodes[position];
    }

    /** The head start is granted whichever way the vehicle goes, since it may pass there to fetch. */
    private double driveAfter(int position, int[] nodes, int to) {
        double whole = tour.kind.legs.time(placeAt(position, nodes), to);
        return position == head().done ? Precision.max(0, whole - head().headStart) : whole;
    }

    private double stayAt(int previous, int node) {
        return instance.isStop(node)
                ? terms.setupAfter(previous, node) + instance.service[node]
                : tour.kind.reloadMinutes;
    }

    private double leave(int previous, int node, double arrival) {
        return Itinerary.earliestIn(windows[node], arrival) + stayAt(previous, node);
    }

    /** The tour costs no less with the first so many of these calls after the position; infinite if it is surely late. */
    public double leastCostWith(int after, int[] calls, int count) {
        TravelMatrix legs = tour.kind.legs;
        int here = placeAt(after, tour.nodes);
        double time = firstLeave[after];
        double distance = distanceTo[after];
        double busy = busyTo[after];
        for (int i = 0; i < count; i++) {
            double drive = i == 0 ? driveAfter(after, tour.nodes, calls[0]) : legs.time(here, calls[i]);
            time = leave(here, calls[i], time + drive);
            busy += drive + stayAt(here, calls[i]);
            distance += legs.distance(here, calls[i]);
            here = calls[i];
        }
        int next = tour.nodes[after + 1];
        double onward = legs.time(here, next);
        time = after == tour.size ? time + onward : leave(here, next, time + onward);
        busy += onward + (after == tour.size ? 0 : stayAt(here, next));
        distance += legs.distance(here, next) + distanceFrom[after + 1];
        if (!Double.isFinite(time + distance) || Precision.exceeds(time, lastLeave[after + 1])) {
            return Double.POSITIVE_INFINITY;
        }
        RouteHead head = head();
        double soFar = head.hasLeft() ? head.duration + time - head.free : busy;
        return tour.kind.rates.of(distance, soFar + busyFrom[after + 1]);
    }

    /** False if the vehicle cannot be done with this order of its nodes up to a position. */
    boolean reaches(int[] nodes, int last) {
        double time = head().free;
        for (int i = head().done + 1; i <= last && time < Double.POSITIVE_INFINITY; i++) {
            time = leave(placeAt(i - 1, nodes), nodes[i], time + driveAfter(i - 1, nodes, nodes[i]));
        }
        return time < Double.POSITIVE_INFINITY && !Precision.exceeds(time, tour.kind.latestFinish);
    }
}
