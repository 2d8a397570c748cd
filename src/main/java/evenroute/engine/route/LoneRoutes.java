package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.VehicleKind;
import evenroute.model.TravelTable;
import java.util.Arrays;

/** What it takes to serve each request with nothing else. Shared by all threads. */
public final class LoneRoutes {
    /** [stop]: the cost of the cheapest valid route for its request alone, or straight after a lock; else infinite. */
    public final double[] cost;

    /** [stop] */
    private final boolean[] worthTrying;

    public LoneRoutes(Instance instance) {
        cost = new double[instance.stops];
        worthTrying = new boolean[instance.stops];
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        TourFactory factory = new TourFactory(instance);
        for (VehicleKind kind : instance.kinds) {
            Tour tour = factory.newTour(kind);
            for (int stop = 0; stop < instance.stops; stop++) {
                if (tryAlone(instance.requests.stopsOf[stop], tour)) {
                    cost[stop] = tour.isValid() ? Math.min(cost[stop], tour.cost()) : cost[stop];
                    worthTrying[stop] |= canGoAlone(stop) || mayNeedCompany(instance, stop, kind);
                }
            }
        }
    }

    /** False if the vehicle does not suit them. */
    private static boolean tryAlone(int[] stops, Tour tour) {
        int[] locked = tour.kind.locked;
        int[] calls = Arrays.copyOf(locked, locked.length + stops.length);
        for (int i = 0; i < stops.length; i++) {
            if (!tour.kind.suits[stops[i]]) {
                return false;
            }
            calls[locked.length + i] = stops[i];
        }
        tour.rewrite(tour.kind, calls, 0, calls.length);
        return true;
    }

    /**
     * In a table, the way through other stops may be the quicker one, or the only one. And goods that are at another
     * depot, or do not fit beside a lock, need a trip before theirs.
     */
    private static boolean mayNeedCompany(Instance instance, int stop, VehicleKind kind) {
        RichTerms rich = instance.rich;
        return instance.problem.travel() instanceof TravelTable
                || (rich != null
                        && kind.reloadDepots.length > 0
                        && (rich.depot[stop] != RichTerms.ANY_DEPOT || kind.locked.length > 0));
    }

    public boolean canGoAlone(int stop) {
        return Double.isFinite(cost[stop]);
    }

    public boolean isWorthTrying(int stop) {
        return worthTrying[stop];
    }
}
