package evenroute.engine.route;

import evenroute.engine.instance.CostRates;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Vehicle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A route being worked on. Position 0 is the start depot, 1 to {@code size} are the stops and reloads, and the end
 * follows. An empty tour stays at home, and costs nothing. Its times and its loads are each kept by a part of their own.
 */
public final class Tour {
    private final Instance instance;
    public final TourTimes times;
    public final TourLoads loads;

    public VehicleKind kind;
    public int size;
    public double distance;
    public int[] nodes = new int[8];

    /** [i]: the distance from position i to the next. */
    public double[] leg = new double[8];

    /** The space left for the first kind of load. Only plain loads keep it, since only they may be exceeded. */
    public double spare;

    /** By how much it misses its windows, with the clock turned back at each late stop (Nagata and others, 2010). */
    public double timeWarp;

    /** Marks that the draft and the insertion leave, to save them a search. */
    public boolean touched;

    public long lastTried;

    /** Which vehicle of its kind it went to when workloads were last gathered. It only steers the search. */
    public int turn;

    /** Set once it is known to have no detour, until it changes. */
    public boolean isStraight;

    /** Not a number until it is known. */
    private double cost;

    /** Negative until it is counted. */
    private int atHome;

    private int changesSaved;

    private boolean isSheetMatched;

    private @Nullable FrozenRoute frozen;

    Tour(TourFactory factory, VehicleKind kind) {
        this.instance = factory.instance;
        this.kind = kind;
        this.times = factory.timesFor(this);
        this.loads = factory.loadsFor(this);
        rewrite(kind, nodes, 0, 0);
    }

    /** Takes the calls from {@code from} up to, not including, {@code to}. The result may break rules. */
    public void rewrite(VehicleKind kind, int[] calls, int from, int to) {
        this.kind = kind;
        size = to - from;
        makeRoom();
        System.arraycopy(calls, from, nodes, 1, size);
        nodes[0] = kind.start;
        nodes[size + 1] = kind.end;
        for (int i = 0; i <= size; i++) {
            measureLeg(i);
        }
        recount();
        times.rewritten();
    }

    public void rewrite(FrozenRoute route) {
        rewrite(route.kind, route.calls, 0, route.calls.length);
        frozen = route;
    }

    void copyFrom(Tour other) {
        kind = other.kind;
        size = other.size;
        distance = other.distance;
        cost = other.cost;
        spare = other.spare;
        timeWarp = other.timeWarp;
        frozen = other.frozen;
        isStraight = other.isStraight;
        atHome = -1;
        changesSaved = other.changesSaved;
        isSheetMatched = other.isSheetMatched;
        makeRoom();
        System.arraycopy(other.nodes, 0, nodes, 0, size + 2);
        System.arraycopy(other.leg, 0, leg, 0, size + 2);
        loads.copyFrom(other.loads);
        times.copyFrom(other.times);
    }

    public void insert(int node, int after) {
        distance += addedDistance(node, after);
        size++;
        makeRoom();
        shift(after + 1, after + 2);
        nodes[after + 1] = node;
        measureLeg(after);
        measureLeg(after + 1);
        if (kind.head != null) {
            distance = ((UnderWayTimes) times).distance();
        }
        forget();
        loads.add(node);
        times.changed(after + 1, after + 2, after + 1, after + 1);
    }

    /** Where travel breaks the triangle inequality, the result may break rules. */
    public void remove(int position, int count) {
        size -= count;
        shift(position + count, position);
        measureLeg(position - 1);
        recount();
        times.changed(position + count, position, position, position - 1);
    }

    /** Moves the tour's tail, once the size is the new one. */
    private void shift(int from, int to) {
        int count = size + 2 - to;
        System.arraycopy(nodes, from, nodes, to, count);
        System.arraycopy(leg, from, leg, to, count);
    }

    private void makeRoom() {
        if (nodes.length < size + 2) {
            nodes = Arrays.copyOf(nodes, 2 * size + 2);
            leg = Arrays.copyOf(leg, nodes.length);
        }
    }

    private void measureLeg(int i) {
        leg[i] = size == 0 ? 0 : kind.legs.distance(nodes[i], nodes[i + 1]);
    }

    /** Adding up afresh keeps rounding errors from piling up. */
    private void recount() {
        double sum = 0;
        for (int i = 0; i <= size; i++) {
            sum += leg[i];
        }
        distance = kind.head == null ? sum : ((UnderWayTimes) times).distance();
        forget();
        loads.recount();
    }

    private void forget() {
        frozen = null;
        isStraight = false;
        atHome = -1;
        isSheetMatched = false;
        cost = Double.NaN;
    }

    /** In what the goal minimises. */
    public double cost() {
        if (Double.isNaN(cost)) {
            CostRates rates = kind.rates;
            cost = size == 0 ? 0 : rates.of(distance, rates.dependOnTime ? duration() : 0);
        }
        return cost;
    }

    public double duration() {
        return times.duration();
    }

    public int stops() {
        return size - loads.reloads();
    }

    /** In the first kind of load. */
    public double overload() {
        return Precision.max(0, -spare);
    }

    public boolean isPenalised() {
        return timeWarp != 0 || spare < 0;
    }

    public boolean isValid() {
        return !isPenalised() && keepsFirmRules();
    }

    /** Those that no {@link Penalties} can buy off. */
    boolean keepsFirmRules() {
        return size == 0
                || (kind.head != null && unlocked() == 0)
                || (Double.isFinite(distance)
                        && loads.keepsFirmRules()
                        && keepsLimits(0, 0)
                        && loads.stray() == 0
                        && times.keepsFirmRules()
                        && (kind.maxDuration == Vehicle.NO_LIMIT || !Precision.exceeds(duration(), kind.maxDuration)));
    }

    /** Whether the vehicle may make so many more stops, and drive so much further. */
    public boolean keepsLimits(int moreStops, double moreDistance) {
        return stops() + moreStops <= kind.maxStops && !Precision.exceeds(distance + moreDistance, kind.maxDistance);
    }

    /** False if no tour that begins like this one is valid. One that is not valid itself may need a stop to get home. */
    public boolean mayGrowValid() {
        return spare >= 0 && loads.keepsFirmRules() && stops() <= kind.maxStops && times.reachesLastCall();
    }

    /** The calls that may move: those after the locked ones. */
    public int unlocked() {
        return size - kind.locked.length;
    }

    public double addedDistance(int node, int after) {
        return kind.legs.distance(nodes[after], node) + kind.legs.distance(node, nodes[after + 1]) - leg[after];
    }

    int stopsAtHome() {
        if (atHome < 0) {
            atHome = 0;
            for (int i = 1; i <= size; i++) {
                atHome += instance.isAtHome(nodes[i], kind) ? 1 : 0;
            }
        }
        return atHome;
    }

    /** See {@link SheetMatch}. */
    public int changesSaved() {
        if (!isSheetMatched) {
            changesSaved = SheetMatch.changesSaved(this, instance);
            isSheetMatched = true;
        }
        return changesSaved;
    }

    public FrozenRoute freeze() {
        if (frozen == null) {
            frozen = new FrozenRoute(kind, Arrays.copyOfRange(nodes, 1, size + 1));
        }
        return frozen;
    }

    public long signature() {
        return freeze().signature;
    }
}
