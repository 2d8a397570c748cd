package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.TravelMatrix;
import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.internal.Precision;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** In a table, the way through other stops may be the quicker one, or the only one. This finds how quick it can be. */
final class QuickestWays {
    private record Search(TravelMatrix legs, int depot, boolean isOutward) {}

    private final Instance instance;
    private final Map<Search, double[]> minutes = new HashMap<>();

    QuickestWays(Instance instance) {
        this.instance = instance;
    }

    /** False if the vehicle cannot be at the stop in time, or cannot get back, whichever way it goes. */
    boolean mayReach(int stop, VehicleKind kind) {
        double out = minutes.computeIfAbsent(new Search(kind.legs, kind.start, true), this::search)[stop];
        double back = minutes.computeIfAbsent(new Search(kind.legs, kind.end, false), this::search)[stop];
        double start = Math.max(kind.earliestStart + out, instance.opens[stop]);
        double rest = instance.service[stop] + back;
        return Double.isFinite(out + back)
                && !Precision.exceeds(start, instance.closes[stop])
                && !Precision.exceeds(start + rest, kind.latestFinish)
                && !Precision.exceeds(out + rest, kind.maxDuration);
    }

    /** [node], by Dijkstra's method. */
    private double[] search(Search search) {
        int nodes = instance.legs.openEnd();
        double[] least = new double[nodes];
        boolean[] isSettled = new boolean[nodes];
        Arrays.setAll(least, node -> leg(search, search.depot, node));
        for (int round = 0; round < nodes; round++) {
            int nearest = -1;
            for (int node = 0; node < nodes; node++) {
                nearest = (!isSettled[node] && (nearest < 0 || least[node] < least[nearest])) ? node : nearest;
            }
            isSettled[nearest] = true;
            for (int node = 0; node < nodes; node++) {
                least[node] = Precision.min(least[node], least[nearest] + leg(search, nearest, node));
            }
        }
        return least;
    }

    private static double leg(Search search, int nearer, int further) {
        int from = search.isOutward ? nearer : further;
        int to = search.isOutward ? further : nearer;
        return Double.isFinite(search.legs.distance(from, to)) ? search.legs.time(from, to) : Double.POSITIVE_INFINITY;
    }
}
