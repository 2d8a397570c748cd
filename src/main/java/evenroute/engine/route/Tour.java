package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.TravelMatrix;
import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Vehicle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A route being worked on, with what it takes to test an insertion in constant time. Position 0 is the start depot,
 * 1 to {@code size} are the stops, and the end follows. An empty tour stays at home, and has no distance.
 */
public final class Tour {
    private final Instance instance;
    private final TravelMatrix legs;
    private final Durations durations;

    public VehicleKind kind;
    public int size;
    public double distance;
    /** [kind of load] */
    final double[] load;

    /** The space left for the first kind of load. */
    public double spare;
    /** By how much it misses its windows in all, with the clock turned back at each late stop (Nagata and others, 2010). */
    public double timeWarp;

    public int[] nodes = new int[8];
    /** [i]: the distance from position i to the next. */
    public double[] leg = new double[8];
    /** [i]: the earliest that the vehicle can leave position i. Kept only if the problem has windows. */
    public double[] leaves = new double[8];
    /** [i]: the latest that service can start at position i with every later window kept. Likewise. */
    public double[] latest = new double[8];

    /** Marks that the draft and the insertion leave, to save them a search. */
    public boolean touched;

    public long lastTried;
    /** Set once it is known to have no detour, until it changes. */
    public boolean isStraight;

    private boolean durationsAreStale;
    /** Negative until it is counted. */
    private int atHome;

    private @Nullable FrozenRoute frozen;

    public Tour(Instance instance, VehicleKind kind) {
        this.instance = instance;
        this.legs = instance.legs;
        this.kind = kind;
        this.load = new double[instance.loads];
        this.durations = new Durations(instance);
        rewrite(kind, nodes, 0, 0);
    }

    /** Takes the stops from {@code from} up to, not including, {@code to}. The result may break rules. */
    public void rewrite(VehicleKind kind, int[] stops, int from, int to) {
        this.kind = kind;
        size = to - from;
        makeRoom();
        System.arraycopy(stops, from, nodes, 1, size);
        nodes[0] = kind.start;
        nodes[size + 1] = kind.end;
        for (int i = 0; i <= size; i++) {
            measureLeg(i);
        }
        recount();
        leaves[0] = kind.earliestStart;
        latest[size + 1] = kind.latestFinish;
        retime(1, size);
    }

    public void rewrite(FrozenRoute trip) {
        rewrite(trip.kind, trip.stops, 0, trip.stops.length);
        frozen = trip;
    }

    void copyFrom(Tour other) {
        kind = other.kind;
        size = other.size;
        distance = other.distance;
        spare = other.spare;
        timeWarp = other.timeWarp;
        frozen = other.frozen;
        isStraight = other.isStraight;
        durationsAreStale = true;
        atHome = -1;
        makeRoom();
        System.arraycopy(other.load, 0, load, 0, load.length);
        System.arraycopy(other.nodes, 0, nodes, 0, size + 2);
        System.arraycopy(other.leg, 0, leg, 0, size + 2);
        System.arraycopy(other.leaves, 0, leaves, 0, size + 2);
        System.arraycopy(other.latest, 0, latest, 0, size + 2);
    }

    public void insert(int stop, int after) {
        distance += addedDistance(stop, after);
        size++;
        makeRoom();
        shift(after + 1, after + 2);
        nodes[after + 1] = stop;
        measureLeg(after);
        measureLeg(after + 1);
        for (int kind = 0; kind < load.length; kind++) {
            load[kind] += instance.demand[stop * load.length + kind];
        }
        retime(after + 1, after + 1);
    }

    /** Where travel breaks the triangle inequality, the result may break rules. */
    public void remove(int position, int count) {
        size -= count;
        shift(position + count, position);
        measureLeg(position - 1);
        recount();
        retime(position, position - 1);
    }

    /** Moves the tour's tail, once the size is the new one. */
    private void shift(int from, int to) {
        int count = size + 2 - to;
        System.arraycopy(nodes, from, nodes, to, count);
        System.arraycopy(leg, from, leg, to, count);
        if (instance.hasWindows) {
            System.arraycopy(leaves, from, leaves, to, count);
            System.arraycopy(latest, from, latest, to, count);
        }
    }

    private void makeRoom() {
        if (nodes.length < size + 2) {
            int length = 2 * size + 2;
            nodes = Arrays.copyOf(nodes, length);
            leg = Arrays.copyOf(leg, length);
            leaves = Arrays.copyOf(leaves, length);
            latest = Arrays.copyOf(latest, length);
        }
    }

    private void measureLeg(int i) {
        leg[i] = size == 0 ? 0 : legs.distance(nodes[i], nodes[i + 1]);
    }

    /** Adding up afresh keeps rounding errors from piling up. */
    private void recount() {
        double sum = 0;
        for (int i = 0; i <= size; i++) {
            sum += leg[i];
        }
        distance = sum;
        for (int kind = 0; kind < load.length; kind++) {
            double amount = 0;
            for (int i = 1; i <= size; i++) {
                amount += instance.demand[nodes[i] * load.length + kind];
            }
            load[kind] = amount;
        }
    }

    /** Passes a change of these positions on, forwards and backwards, until a window absorbs it. */
    private void retime(int first, int last) {
        frozen = null;
        isStraight = false;
        durationsAreStale = true;
        atHome = -1;
        spare = kind.capacity[0] + Precision.EPSILON - load[0];
        if (!instance.hasWindows) {
            return;
        }
        double time = leaves[first - 1];
        for (int i = first; i <= size; i++) {
            int stop = nodes[i];
            time = earlier(later(time + legs.time(nodes[i - 1], stop), instance.opens[stop]), instance.closes[stop])
                    + instance.service[stop];
            if (i > last && time == leaves[i]) {
                break;
            }
            leaves[i] = time;
        }
        time = latest[last + 1];
        for (int i = last; i >= 1; i--) {
            int stop = nodes[i];
            time = later(
                    earlier(time - (legs.time(stop, nodes[i + 1]) + instance.service[stop]), instance.closes[stop]),
                    instance.opens[stop]);
            if (i < first && time == latest[i]) {
                break;
            }
            latest[i] = time;
        }
        boolean wasOnTime = timeWarp == 0 && last <= first;
        timeWarp = size == 0 || (wasOnTime && timeWarpAfter(first - 1) <= 0 && timeWarpAfter(last) <= 0)
                ? 0
                : totalTimeWarp();
    }

    /** How much too late the vehicle leaves this position for the windows that follow. */
    public double timeWarpAfter(int position) {
        return leaves[position] + legs.time(nodes[position], nodes[position + 1]) - latest[position + 1];
    }

    private double totalTimeWarp() {
        double total = later(0, timeWarpAfter(size));
        for (int i = 1; i <= size; i++) {
            total += later(0, leaves[i - 1] + legs.time(nodes[i - 1], nodes[i]) - instance.closes[nodes[i]]);
        }
        return total <= Precision.EPSILON ? 0 : total;
    }

    /** In the first kind of load. */
    double overload() {
        return later(0, -spare);
    }

    /** Quicker than {@link Math#max}, which must also mind NaN and signed zeros. */
    public static double later(double time, double other) {
        return time > other ? time : other;
    }

    public static double earlier(double time, double other) {
        return time < other ? time : other;
    }

    public boolean isPenalised() {
        return timeWarp != 0 || spare < 0;
    }

    public boolean isValid() {
        return !isPenalised() && keepsFirmRules();
    }

    /** Those that no {@link Penalties} can buy off. */
    boolean keepsFirmRules() {
        if (size == 0) {
            return true;
        }
        for (int kind = 1; kind < load.length; kind++) {
            if (Precision.exceeds(load[kind], this.kind.capacity[kind])) {
                return false;
            }
        }
        return Double.isFinite(distance)
                && !Precision.exceeds(distance, kind.maxDistance)
                && Double.isFinite(timeWarp)
                && (kind.maxDuration == Vehicle.NO_LIMIT || !Precision.exceeds(duration(), kind.maxDuration));
    }

    /** The stops that may move: those after the locked ones. */
    public int unlocked() {
        return size - kind.locked.length;
    }

    public boolean hasSpaceFor(int stop) {
        return spare >= instance.demand[stop * load.length] && mayCarry(stop);
    }

    /** Whatever its first kind of load. */
    public boolean mayCarry(int stop) {
        int loads = load.length;
        for (int other = 1; other < loads; other++) {
            if (Precision.exceeds(load[other] + instance.demand[stop * loads + other], kind.capacity[other])) {
                return false;
            }
        }
        return kind.suits[stop];
    }

    public double addedDistance(int stop, int after) {
        return legs.distance(nodes[after], stop) + legs.distance(stop, nodes[after + 1]) - leg[after];
    }

    /** Whether the tour keeps its windows and limits with the stop inserted. */
    public boolean fits(int stop, int after, double addedDistance) {
        if (instance.hasWindows) {
            double start = later(leaves[after] + legs.time(nodes[after], stop), instance.opens[stop]);
            double next = start + instance.service[stop] + legs.time(stop, nodes[after + 1]);
            if (Precision.exceeds(start, instance.closes[stop]) || Precision.exceeds(next, latest[after + 1])) {
                return false;
            }
        }
        return addedDistance < Double.POSITIVE_INFINITY && keepsLimits(stop, after, addedDistance);
    }

    /** The part of {@link #fits} that is about the lock, and the limits on distance and duration. */
    public boolean keepsLimits(int stop, int after, double addedDistance) {
        return after >= kind.locked.length
                && !Precision.exceeds(distance + addedDistance, kind.maxDistance)
                && (kind.maxDuration == Vehicle.NO_LIMIT
                        || !Precision.exceeds(durationWith(stop, after), kind.maxDuration));
    }

    public double duration() {
        return durations().total();
    }

    double durationWith(int stop, int after) {
        return durations().with(this, stop, after);
    }

    private Durations durations() {
        if (durationsAreStale) {
            durations.update(this);
            durationsAreStale = false;
        }
        return durations;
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
