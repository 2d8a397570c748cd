package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.RouteHead;
import evenroute.engine.instance.UnderWay;
import evenroute.evaluation.internal.Precision;
import java.util.Objects;

/** The loads of a tour on a day under way: what its vehicle has on board already, and what it loads and fetches. */
final class UnderWayLoads implements TourLoads {
    private final Tour tour;
    private final Instance instance;
    private final RichTerms terms;
    private final UnderWay day;
    private final WholeRequests requests;

    private boolean isCounted;
    private boolean isOverloaded;
    private double carried;

    /** [kind of load] */
    private final double[] peak;

    /** What is on board, while one kind of load is counted. */
    private double onBoard;

    UnderWayLoads(Tour tour, TourFactory factory) {
        this.tour = tour;
        this.instance = factory.instance;
        this.terms = Objects.requireNonNull(instance.rich);
        this.day = Objects.requireNonNull(instance.underWay);
        this.requests = new WholeRequests(tour, factory);
        this.peak = new double[instance.loads];
    }

    private RouteHead head() {
        return Objects.requireNonNull(tour.kind.head);
    }

    @Override
    public void recount() {
        isCounted = false;
    }

    @Override
    public void add(int node) {
        recount();
    }

    @Override
    public void copyFrom(TourLoads other) {
        recount();
    }

    private void count() {
        if (isCounted) {
            return;
        }
        isCounted = true;
        isOverloaded = false;
        for (int load = peak.length - 1; load >= 0; load--) {
            count(load);
        }
    }

    private void count(int load) {
        RouteHead head = head();
        int[] nodes = tour.nodes;
        double kept = 0;
        for (int i = head.done + 1; i <= tour.size; i++) {
            kept += instance.isStop(nodes[i]) ? day.onBoard[nodes[i] * peak.length + load] : 0;
        }
        boolean isInUse = tour.size > 0;
        onBoard = head.load[load];
        peak[load] = isInUse ? head.peak[load] : 0;
        carried = isInUse ? head.carried : 0;
        double forTheDepot = Precision.max(0, onBoard - head.shipments[load] - kept);
        if (!head.hasLeft()) {
            exchange(load, 0, kept + onTrip(1, load, day.atDepot, UnderWay.NOT_STRANDED));
        }
        for (int i = head.done + 1; i <= tour.size; i++) {
            if (!instance.isStop(nodes[i])) {
                exchange(load, forTheDepot, onTrip(i + 1, load, day.atDepot, UnderWay.NOT_STRANDED));
                forTheDepot = 0;
                continue;
            }
            if (day.fetchesBefore(nodes, i, head.done)) {
                exchange(load, 0, onTrip(i, load, day.stranded, day.strandedOn[nodes[i]]));
            }
            int at = nodes[i] * peak.length + load;
            exchange(
                    load,
                    instance.demand[at] + Precision.max(0, -terms.shipped[at]),
                    terms.pickup[at] + Precision.max(0, terms.shipped[at]));
            forTheDepot += terms.pickup[at];
        }
    }

    /** A vehicle that is out with too much may deliver it, but take on no more. */
    private void exchange(int load, double off, double on) {
        onBoard = Precision.max(0, onBoard - off) + on;
        carried += on;
        peak[load] = Precision.max(peak[load], onBoard);
        isOverloaded |= on > 0 && Precision.exceeds(onBoard, tour.kind.capacity[load]);
    }

    /** For the trip's stops from a position on: all of them, or those with goods on one stranded vehicle. */
    private double onTrip(int first, int load, double[] amounts, int vehicle) {
        double sum = 0;
        for (int i = first; i <= tour.size && instance.isStop(tour.nodes[i]); i++) {
            int stop = tour.nodes[i];
            sum += (vehicle == UnderWay.NOT_STRANDED || day.strandedOn[stop] == vehicle)
                    ? amounts[stop * peak.length + load]
                    : 0;
        }
        return sum;
    }

    @Override
    public boolean keepsFirmRules() {
        count();
        return !isOverloaded;
    }

    @Override
    public int stray() {
        RouteHead head = head();
        int[] nodes = tour.nodes;
        requests.findPositions();
        boolean isOnItsTrip = head.hasLeft();
        int depot = nodes[0];
        int reloads = 0;
        for (int i = 1; i <= tour.size; i++) {
            int node = nodes[i];
            boolean isNext = i == head.done + 1 && head.hasLeft();
            boolean belongs;
            if (instance.isStop(node)) {
                boolean hasGoods = isOnItsTrip
                        ? head.hasAtHand[node]
                        : !day.isAtDepot[node]
                                || terms.depot[node] == RichTerms.ANY_DEPOT
                                || terms.depot[node] == depot;
                belongs = hasGoods && requests.isWhole(node);
            } else {
                depot = node;
                isOnItsTrip &= i <= head.done;
                belongs = ++reloads <= tour.kind.maxReloads
                        && (i > 1 || isNext)
                        && instance.isStop(nodes[i + 1])
                        && tour.kind.mayReloadAt(node);
            }
            if (i > tour.kind.locked.length && (!belongs || (isNext && head.isBack && node != tour.kind.end))) {
                return i;
            }
        }
        return 0;
    }

    @Override
    public double carried() {
        count();
        return carried;
    }

    @Override
    public double peak(int kindOfLoad) {
        count();
        return peak[kindOfLoad];
    }

    @Override
    public int reloads() {
        int reloads = 0;
        for (int i = 1; i <= tour.size; i++) {
            reloads += instance.isStop(tour.nodes[i]) ? 0 : 1;
        }
        return reloads;
    }
}
