package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.TravelMatrix;
import evenroute.evaluation.internal.Precision;
import evenroute.model.TravelTable;
import java.util.Arrays;

/** Times where each stop has at most one window: the earliest and the latest at each position test an insertion at once. */
public final class WindowTimes extends PlainTimes {
    /** [i]: the earliest that the vehicle can leave position i. */
    private double[] leaves = new double[8];

    /** [i]: the latest that service can start at position i with every later window kept. */
    private double[] latest = new double[8];

    /** That of the vehicle's legs, kept at hand for the innermost loop. */
    private double pace;

    private final boolean hasOneSpeed;
    private final double crookedness;

    WindowTimes(Tour tour, Instance instance) {
        super(tour, instance);
        crookedness = instance.legs.crookedness();
        hasOneSpeed = !(instance.problem.travel() instanceof TravelTable);
    }

    @Override
    public void rewritten() {
        makeRoom();
        pace = tour.kind.legs.pace;
        leaves[0] = tour.kind.earliestStart;
        latest[tour.size + 1] = tour.kind.latestFinish;
        retime(1, tour.size);
    }

    @Override
    public void changed(int tailFrom, int tailTo, int first, int last) {
        makeRoom();
        System.arraycopy(leaves, tailFrom, leaves, tailTo, tour.size + 2 - tailTo);
        System.arraycopy(latest, tailFrom, latest, tailTo, tour.size + 2 - tailTo);
        retime(first, last);
    }

    @Override
    public void copyFrom(TourTimes other) {
        durationIsStale = true;
        pace = ((WindowTimes) other).pace;
        makeRoom();
        System.arraycopy(((WindowTimes) other).leaves, 0, leaves, 0, tour.size + 2);
        System.arraycopy(((WindowTimes) other).latest, 0, latest, 0, tour.size + 2);
    }

    private void makeRoom() {
        if (leaves.length < tour.size + 2) {
            leaves = Arrays.copyOf(leaves, tour.nodes.length);
            latest = Arrays.copyOf(latest, tour.nodes.length);
        }
    }

    /** Passes a change of these positions on, forwards and backwards, until a window absorbs it. */
    private void retime(int first, int last) {
        int[] nodes = tour.nodes;
        int size = tour.size;
        durationIsStale = true;
        double time = leaves[first - 1];
        for (int i = first; i <= size; i++) {
            int stop = nodes[i];
            double start = Precision.max(time + driveAfter(i - 1), instance.opens[stop]);
            time = Precision.min(start, instance.closes[stop]) + instance.service[stop];
            if (i > last && time == leaves[i]) {
                break;
            }
            leaves[i] = time;
        }
        time = latest[last + 1];
        for (int i = last; i >= 1; i--) {
            int stop = nodes[i];
            double start = time - (driveAfter(i) + instance.service[stop]);
            time = Precision.max(Precision.min(start, instance.closes[stop]), instance.opens[stop]);
            if (i < first && time == latest[i]) {
                break;
            }
            latest[i] = time;
        }
        boolean wasOnTime = tour.timeWarp == 0 && last <= first;
        tour.timeWarp = (size == 0 || (wasOnTime && timeWarpAfter(first - 1) <= 0 && timeWarpAfter(last) <= 0))
                ? 0
                : totalTimeWarp();
    }

    /** How much too late the vehicle leaves this position for the windows that follow. */
    public double timeWarpAfter(int position) {
        return arrivalAfter(position) - latest[position + 1];
    }

    private double arrivalAfter(int position) {
        return leaves[position] + driveAfter(position);
    }

    /** The tour's own legs are in the processor's cache, and a large matrix is not. */
    private double driveAfter(int position) {
        return hasOneSpeed
                ? tour.leg[position] * pace
                : tour.kind.legs.time(tour.nodes[position], tour.nodes[position + 1]);
    }

    private double totalTimeWarp() {
        double total = Precision.max(0, timeWarpAfter(tour.size));
        for (int i = 1; i <= tour.size; i++) {
            total += Precision.max(0, arrivalAfter(i - 1) - instance.closes[tour.nodes[i]]);
        }
        return total <= Precision.EPSILON ? 0 : total;
    }

    /** No stop after this position can take longer, wherever it is. */
    public double mostTimeAfter(int position) {
        return latest[position + 1]
                - leaves[position]
                - Precision.max(0, driveAfter(position) - 2 * crookedness * pace);
    }

    /** The first position that a stop may follow, if it cannot be done before this time. */
    public int firstPlaceFor(double firstEnd, double grace) {
        int first = 0;
        while (first <= tour.size && latest[first + 1] + grace < firstEnd) {
            first++;
        }
        return first;
    }

    /** The last position, from the first on, that a stop which closes at this time may follow. */
    public int lastPlaceFor(double closes, int first) {
        int last = tour.size;
        while (last >= first && leaves[last] > closes) {
            last--;
        }
        return last;
    }

    /**
     * Negative if a stop after this position would bring more time warp than the grace. Each test is a difference that
     * must not be negative, and joining their sign bits leaves the processor one branch to predict instead of three.
     *
     * @param timeIn the drive to the stop, before the vehicle's pace; and likewise the one from it
     */
    public long signOfSlack(
            int after, double timeIn, double timeOut, double service, double opens, double closes, double grace) {
        double arrival = leaves[after] + timeIn * pace;
        double lastStart = latest[after + 1] - (timeOut * pace + service);
        return Double.doubleToRawLongBits(closes + grace - arrival)
                | Double.doubleToRawLongBits(lastStart + grace - arrival)
                | Double.doubleToRawLongBits(lastStart + grace - opens);
    }

    /** The time warp at such a stop; 0 or less if it is on time. */
    public double timeWarpWith(int after, double timeIn, double timeOut, double service, double opens, double closes) {
        return Precision.max(leaves[after] + timeIn * pace, opens)
                - Precision.min(closes, latest[after + 1] - (timeOut * pace + service));
    }

    @Override
    double withWaiting(int stop, int after, double before, double toNext, double rest) {
        double lastStart = Precision.min(instance.closes[stop], latest[after + 1] - toNext);
        double departure = Precision.min(lastDeparture[after], lastStart - before);
        double firstStart = Precision.max(leaves[after] + before - busy[after], instance.opens[stop]);
        double finish = Precision.max(firstStart + rest, firstFinish[after + 1]);
        return Precision.max(before + rest, finish - departure);
    }

    @Override
    public boolean mayJoin(int cut, Tour other, int next, double grace) {
        return leaves[cut] + tour.kind.legs.time(tour.nodes[cut], other.nodes[next])
                <= ((WindowTimes) other.times).latest[next] + grace;
    }

    @Override
    public boolean mayTake(int[] order, int first, int last) {
        TravelMatrix legs = tour.kind.legs;
        double time = leaves[first - 1];
        for (int i = first; i <= last; i++) {
            time = Precision.max(time + legs.time(order[i - 1], order[i]), instance.opens[order[i]]);
            if (Precision.exceeds(time, instance.closes[order[i]])) {
                return false;
            }
            time += instance.service[order[i]];
        }
        return !Precision.exceeds(time + legs.time(order[last], order[last + 1]), latest[last + 1]);
    }

    @Override
    public boolean reachesLastCall() {
        double arrival = arrivalAfter(tour.size - 1);
        return Double.isFinite(arrival) && !Precision.exceeds(arrival, instance.closes[tour.nodes[tour.size]]);
    }
}
