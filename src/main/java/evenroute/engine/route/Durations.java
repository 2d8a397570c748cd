package evenroute.engine.route;

import evenroute.engine.instance.Instance;

/**
 * A valid tour's shortest duration, now or with one more stop. That is the time spent driving and serving, or, if
 * windows force a wait, the span from the latest possible departure to the earliest possible finish.
 */
final class Durations {
    private final Instance instance;
    /** [i]: driving and service from the depot until leaving position i. */
    private double[] busy = new double[0];
    /** [i]: the latest departure from the depot that keeps the windows up to position i. */
    private double[] lastDeparture = new double[0];
    /** [i]: the earliest finish that the windows from position i on allow. */
    private double[] firstFinish = new double[0];

    private double total;

    Durations(Instance instance) {
        this.instance = instance;
    }

    void update(Tour tour) {
        int end = tour.size + 1;
        if (busy.length <= end) {
            busy = new double[2 * end];
            lastDeparture = new double[2 * end];
            firstFinish = new double[2 * end];
        }
        lastDeparture[0] = Double.POSITIVE_INFINITY;
        for (int i = 1; i <= end; i++) {
            int node = tour.nodes[i];
            double arrival = busy[i - 1] + (end == 1 ? 0 : instance.legs.time(tour.nodes[i - 1], node));
            busy[i] = arrival + instance.service[node];
            lastDeparture[i] = Tour.earlier(lastDeparture[i - 1], instance.closes[node] - arrival);
        }
        firstFinish[end] = Double.NEGATIVE_INFINITY;
        for (int i = tour.size; i >= 1; i--) {
            firstFinish[i] = Tour.later(firstFinish[i + 1], instance.opens[tour.nodes[i]] + busyFrom(tour, i));
        }
        total = Tour.later(busy[end], firstFinish[1] - lastDeparture[end]);
    }

    /** Driving and service from starting at position i to the end. */
    private double busyFrom(Tour tour, int i) {
        return busy[tour.size + 1] - busy[i] + instance.service[tour.nodes[i]];
    }

    double total() {
        return total;
    }

    double with(Tour tour, int stop, int after) {
        double before = busy[after] + instance.legs.time(tour.nodes[after], stop);
        double toNext = instance.service[stop] + instance.legs.time(stop, tour.nodes[after + 1]);
        double rest = toNext + busyFrom(tour, after + 1);
        if (!instance.hasWindows) {
            return before + rest;
        }
        double lastStart = Tour.earlier(instance.closes[stop], tour.latest[after + 1] - toNext);
        double departure = Tour.earlier(lastDeparture[after], lastStart - before);
        double firstStart = Tour.later(tour.leaves[after] + before - busy[after], instance.opens[stop]);
        double finish = Tour.later(firstStart + rest, firstFinish[after + 1]);
        return Tour.later(before + rest, finish - departure);
    }
}
