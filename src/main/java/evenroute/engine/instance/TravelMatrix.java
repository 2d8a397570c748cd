package evenroute.engine.instance;

import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Distance and time between nodes: from tables while those are small enough, and otherwise as the need arises. */
public final class TravelMatrix {
    /** A table of this many nodes takes 32 MB. */
    private static final int MOST_TABULATED = 2000;

    private final Travel travel;
    private final Place[] places;
    private final @Nullable Globe globe;
    private final @Nullable Plane plane;
    private final boolean tabulated;
    /** [from][to], or empty. */
    private final double[][] distances;
    /** [to][from], so that the legs into one stop lie together too. The same table where travel is symmetric. */
    private final double[][] distancesInto;
    /** Times are these, times the pace. The same table as the distances where travel has one speed. */
    private final double[][] times;

    private final double[][] timesInto;
    public final double pace;

    /** There is one node more than places: the end of an open route, which is no distance from anywhere. */
    TravelMatrix(Travel travel, List<Place> places) {
        this.travel = travel;
        this.places = places.toArray(Place[]::new);
        boolean placed = places.stream().allMatch(travel::knows);
        this.globe = placed && travel instanceof GreatCircles circles ? new Globe(circles, places) : null;
        this.plane = placed && travel instanceof StraightLines lines && lines.rounding() == Rounding.EXACT
                ? new Plane(places)
                : null;
        this.tabulated = places.size() < MOST_TABULATED;
        int nodes = tabulated ? places.size() + 1 : 0;
        boolean isTable = travel instanceof TravelTable;
        distances = new double[nodes][nodes];
        distancesInto = isTable ? new double[nodes][nodes] : distances;
        times = isTable ? new double[nodes][nodes] : distances;
        timesInto = isTable ? new double[nodes][nodes] : distances;
        pace = paceOf(travel);
        for (int from = 0; from < nodes; from++) {
            for (int to = isTable ? 0 : from; to < nodes; to++) {
                distances[from][to] = measureDistance(from, to);
                distancesInto[to][from] = distances[from][to];
                if (isTable) {
                    times[from][to] = measureTime(from, to);
                    timesInto[to][from] = times[from][to];
                }
            }
        }
    }

    private TravelMatrix(TravelMatrix usual, double slowdown) {
        travel = usual.travel;
        places = usual.places;
        globe = usual.globe;
        plane = usual.plane;
        tabulated = usual.tabulated;
        distances = usual.distances;
        distancesInto = usual.distancesInto;
        times = usual.times;
        timesInto = usual.timesInto;
        pace = usual.pace * slowdown;
    }

    /** Shares the tables. */
    TravelMatrix slowedBy(double slowdown) {
        return slowdown == 1 ? this : new TravelMatrix(this, slowdown);
    }

    private static double paceOf(Travel travel) {
        if (travel instanceof StraightLines lines) {
            return lines.pace();
        }
        return travel instanceof GreatCircles circles ? circles.pace() : 1;
    }

    /** By how much a leg's distance may differ from one that is symmetric and keeps the triangle inequality. */
    public double crookedness() {
        if (travel instanceof TravelTable) {
            return Double.POSITIVE_INFINITY;
        }
        return (plane != null || globe != null) ? 1e-6 : 1;
    }

    public int openEnd() {
        return places.length;
    }

    public double distance(int from, int to) {
        return tabulated ? distances[from][to] : measureDistance(from, to);
    }

    public double time(int from, int to) {
        return (tabulated ? times[from][to] : measureTime(from, to)) * pace;
    }

    private double measureDistance(int from, int to) {
        if (to == openEnd() || from == openEnd()) {
            return 0;
        }
        if (plane != null) {
            return plane.distance(from, to);
        }
        return globe != null ? globe.distance(from, to) : travel.distance(places[from], places[to]);
    }

    /** Before the pace. */
    private double measureTime(int from, int to) {
        boolean isListed = travel instanceof TravelTable && to != openEnd() && from != openEnd();
        return isListed ? travel.time(places[from], places[to]) : measureDistance(from, to);
    }

    /** The legs into and out of one stop, by node, as plain arrays for the innermost loop. For one thread. */
    public final class Star {
        public double[] distanceIn = new double[openEnd() + 1];
        public double[] distanceOut = travel instanceof TravelTable ? distanceIn.clone() : distanceIn;
        /** Times are these, times the pace of a vehicle's own legs. */
        public double[] timeIn = travel instanceof TravelTable ? distanceIn.clone() : distanceIn;

        public double[] timeOut = travel instanceof TravelTable ? distanceIn.clone() : distanceIn;
        private int stop;

        public void centreOn(int stop) {
            this.stop = stop;
            if (tabulated) {
                distanceIn = distancesInto[stop];
                distanceOut = distances[stop];
                timeIn = timesInto[stop];
                timeOut = times[stop];
            }
        }

        /** If not, its entries are measured as they are needed. */
        public boolean isComplete() {
            return tabulated;
        }

        /** Makes sure of the entries for the tour's nodes between two positions, both included. */
        public void reach(int[] nodes, int first, int last) {
            if (!tabulated) {
                measure(nodes, first, last);
            }
        }

        private void measure(int[] nodes, int first, int last) {
            for (int i = first; i <= last; i++) {
                int node = nodes[i];
                distanceIn[node] = measureDistance(node, stop);
                if (travel instanceof TravelTable) {
                    distanceOut[node] = measureDistance(stop, node);
                    timeIn[node] = measureTime(node, stop);
                    timeOut[node] = measureTime(stop, node);
                }
            }
        }
    }
}
