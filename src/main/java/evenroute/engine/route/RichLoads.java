package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.evaluation.internal.Precision;

/** Loads that rise and fall, with collections, shipments and reloads. They are worked out only when something asks. */
public final class RichLoads implements TourLoads {
    private final Tour tour;
    private final Instance instance;
    private final RichTerms terms;
    private final WholeRequests requests;
    private final int loads;

    private boolean isCounted;
    private int reloads;
    private double carried;

    /** [kind of load] */
    private final double[] peak;

    /** [i * loads + kind of load]: on board when leaving position i. */
    private double[] onBoard = new double[0];

    /** Likewise: the trip's goods that are still to be delivered. */
    private double[] undelivered = new double[0];

    private boolean hasPeaks;

    /** Likewise: the most on board on this trip up to there. */
    private double[] peakUpTo = new double[0];

    /** Likewise: the most on board on this trip from there on. */
    private double[] peakFrom = new double[0];

    RichLoads(Tour tour, TourFactory factory, RichTerms terms) {
        this.tour = tour;
        this.instance = factory.instance;
        this.terms = terms;
        this.requests = new WholeRequests(tour, factory);
        this.loads = instance.loads;
        this.peak = new double[loads];
    }

    @Override
    public void recount() {
        isCounted = false;
        hasPeaks = false;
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
        if (onBoard.length < (tour.size + 1) * loads) {
            onBoard = new double[tour.nodes.length * loads];
            undelivered = new double[onBoard.length];
            peakUpTo = new double[onBoard.length];
            peakFrom = new double[onBoard.length];
        }
        for (int load = loads - 1; load >= 0; load--) {
            count(load);
        }
    }

    private void count(int load) {
        int[] nodes = tour.nodes;
        double goods = 0;
        carried = 0;
        reloads = 0;
        for (int i = tour.size; i >= 0; i--) {
            undelivered[i * loads + load] = goods;
            goods = instance.isStop(nodes[i]) ? goods + instance.demand[nodes[i] * loads + load] : 0;
        }
        double collected = 0;
        double riding = 0;
        double most = 0;
        for (int i = 0; i <= tour.size; i++) {
            if (instance.isStop(nodes[i])) {
                int at = nodes[i] * loads + load;
                collected += terms.pickup[at];
                riding += terms.shipped[at];
                carried += instance.demand[at] + terms.pickup[at] + Precision.max(0, terms.shipped[at]);
            } else {
                collected = 0;
                reloads += i > 0 ? 1 : 0;
            }
            onBoard[i * loads + load] = undelivered[i * loads + load] + collected + riding;
            most = Precision.max(most, onBoard[i * loads + load]);
        }
        peak[load] = most;
    }

    /** Call before asking about room. */
    public void findPeaks() {
        if (!hasPeaks) {
            updatePeaks();
        }
    }

    private void updatePeaks() {
        hasPeaks = true;
        count();
        int[] nodes = tour.nodes;
        for (int load = 0; load < loads; load++) {
            double most = 0;
            for (int i = 0; i <= tour.size; i++) {
                most = Precision.max(instance.isStop(nodes[i]) ? most : 0, onBoard[i * loads + load]);
                peakUpTo[i * loads + load] = most;
            }
            for (int i = tour.size; i >= 0; i--) {
                most = Precision.max(instance.isStop(nodes[i + 1]) ? most : 0, onBoard[i * loads + load]);
                peakFrom[i * loads + load] = most;
            }
        }
    }

    /** Whether so much more, of each kind of load, can be delivered and collected after this position. */
    public boolean hasRoom(int after, double[] delivered, double[] collected) {
        return fits(peakUpTo, after, delivered) && fits(peakFrom, after, collected);
    }

    /** Whether so much more can ride on the leg after this position. */
    public boolean hasRoomOnLeg(int after, double[] amounts) {
        return fits(onBoard, after, amounts);
    }

    /** Whether so much more can be delivered on a new trip that takes over the rest of this one. */
    public boolean hasRoomAfterReload(int after, double[] delivered) {
        return fits(undelivered, after, delivered);
    }

    /** Likewise, on a trip that now ends there. */
    public boolean hasRoomBeforeReload(int after, double[] delivered) {
        for (int load = 0; load < loads; load++) {
            int at = after * loads + load;
            if (Precision.exceeds(peakUpTo[at] - undelivered[at] + delivered[load], tour.kind.capacity[load])) {
                return false;
            }
        }
        return true;
    }

    private boolean fits(double[] already, int position, double[] more) {
        for (int load = 0; load < loads; load++) {
            if (Precision.exceeds(already[position * loads + load] + more[load], tour.kind.capacity[load])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean keepsFirmRules() {
        count();
        for (int load = 0; load < loads; load++) {
            if (Precision.exceeds(peak[load], tour.kind.capacity[load])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int stray() {
        int[] nodes = tour.nodes;
        requests.findPositions();
        int depot = nodes[0];
        int reloadsSoFar = 0;
        for (int i = 1; i <= tour.size; i++) {
            int node = nodes[i];
            boolean belongs;
            if (instance.isStop(node)) {
                belongs = (terms.depot[node] == RichTerms.ANY_DEPOT || terms.depot[node] == depot)
                        && requests.isWhole(node);
            } else {
                depot = node;
                belongs = i > 1
                        && instance.isStop(nodes[i + 1])
                        && tour.kind.mayReloadAt(node)
                        && ++reloadsSoFar <= tour.kind.maxReloads;
            }
            if (!belongs) {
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
        count();
        return reloads;
    }
}
