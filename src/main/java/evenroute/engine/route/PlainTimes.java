package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.TravelMatrix;
import evenroute.evaluation.internal.Precision;

/**
 * Times where no stop has more than one window, and nobody rests or reloads. A valid tour's shortest duration is then
 * the time spent driving and serving, or, if windows force a wait, the span from the latest possible departure to the
 * earliest possible finish. It is worked out only when something asks.
 */
public abstract sealed class PlainTimes implements TourTimes permits OpenTimes, WindowTimes {
    final Tour tour;
    final Instance instance;

    /** [i]: driving and service from the depot until leaving position i. */
    double[] busy = new double[0];

    /** [i]: the latest departure from the depot that keeps the windows up to position i. */
    double[] lastDeparture = new double[0];

    /** [i]: the earliest finish that the windows from position i on allow. */
    double[] firstFinish = new double[0];

    boolean durationIsStale;
    private double duration;

    PlainTimes(Tour tour, Instance instance) {
        this.tour = tour;
        this.instance = instance;
    }

    @Override
    public final boolean keepsFirmRules() {
        return Double.isFinite(tour.timeWarp);
    }

    @Override
    public final double duration() {
        if (durationIsStale) {
            findDuration();
            durationIsStale = false;
        }
        return duration;
    }

    @Override
    public final double work() {
        duration();
        return busy[tour.size + 1];
    }

    @Override
    public final double waiting() {
        return duration() - work();
    }

    @Override
    public final double avoidableTime() {
        return waiting();
    }

    private void findDuration() {
        int end = tour.size + 1;
        if (busy.length <= end) {
            busy = new double[2 * end];
            lastDeparture = new double[2 * end];
            firstFinish = new double[2 * end];
        }
        TravelMatrix legs = tour.kind.legs;
        lastDeparture[0] = Double.POSITIVE_INFINITY;
        for (int i = 1; i <= end; i++) {
            int node = tour.nodes[i];
            double arrival = busy[i - 1] + (end == 1 ? 0 : legs.time(tour.nodes[i - 1], node));
            busy[i] = arrival + instance.service[node];
            lastDeparture[i] = Precision.min(lastDeparture[i - 1], instance.closes[node] - arrival);
        }
        firstFinish[end] = Double.NEGATIVE_INFINITY;
        for (int i = tour.size; i >= 1; i--) {
            firstFinish[i] = Precision.max(firstFinish[i + 1], instance.opens[tour.nodes[i]] + busyFrom(i));
        }
        duration = Precision.max(busy[end], firstFinish[1] - lastDeparture[end]);
    }

    /** Driving and service from starting at position i to the end. */
    private double busyFrom(int i) {
        return busy[tour.size + 1] - busy[i] + instance.service[tour.nodes[i]];
    }

    /** With the stop inserted after a position. */
    public final double durationWith(int stop, int after) {
        duration();
        double before = busy[after] + tour.kind.legs.time(tour.nodes[after], stop);
        double toNext = instance.service[stop] + tour.kind.legs.time(stop, tour.nodes[after + 1]);
        return withWaiting(stop, after, before, toNext, toNext + busyFrom(after + 1));
    }

    /** Likewise. */
    public final double workWith(int stop, int after) {
        duration();
        TravelMatrix legs = tour.kind.legs;
        return busy[after]
                + legs.time(tour.nodes[after], stop)
                + instance.service[stop]
                + legs.time(stop, tour.nodes[after + 1])
                + busyFrom(after + 1);
    }

    /** From the driving and service before the stop, from its start to the next node, and from its start to the end. */
    abstract double withWaiting(int stop, int after, double before, double toNext, double rest);
}
