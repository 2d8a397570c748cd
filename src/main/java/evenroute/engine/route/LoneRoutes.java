package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.RouteHead;
import evenroute.engine.instance.VehicleKind;
import evenroute.model.TravelTable;
import java.util.Arrays;
import java.util.stream.IntStream;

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
                int[] stops = instance.requests.stopsOf[stop];
                if (kind.suitsAll(stops, 0, stops.length)) {
                    cost[stop] = Math.min(cost[stop], costOf(tour, stops));
                    for (int i = 0; kind.head != null && kind.head.hasLeft() && i < kind.reloadDepots.length; i++) {
                        int[] trip = IntStream.concat(IntStream.of(kind.reloadDepots[i]), Arrays.stream(stops))
                                .toArray();
                        cost[stop] = Math.min(cost[stop], costOf(tour, trip));
                    }
                    for (int i = 0;
                            i < kind.reloadDepots.length && instance.requests.mayNeedReloadWithin(stops[0]);
                            i++) {
                        cost[stop] = Math.min(cost[stop], costOf(tour, stops[0], kind.reloadDepots[i], stops[1]));
                    }
                }
            }
        }
        QuickestWays ways = new QuickestWays(instance);
        for (int stop = 0; stop < instance.stops; stop++) {
            int[] stops = instance.requests.stopsOf[stop];
            worthTrying[stop] = canGoAlone(stop)
                    || instance.kinds.stream()
                            .anyMatch(kind -> kind.suitsAll(stops, 0, stops.length)
                                    && mayNeedCompany(instance, stops, kind, ways));
        }
    }

    private static double costOf(Tour tour, int... afterTheLock) {
        int[] locked = tour.kind.locked;
        int[] calls = Arrays.copyOf(locked, locked.length + afterTheLock.length);
        System.arraycopy(afterTheLock, 0, calls, locked.length, afterTheLock.length);
        tour.rewrite(tour.kind, calls, 0, calls.length);
        return tour.isValid() ? tour.cost() : Double.POSITIVE_INFINITY;
    }

    /** In a table it may be reached through other stops. And goods that are at another depot, or do not fit beside a lock, need a trip before theirs. */
    private static boolean mayNeedCompany(Instance instance, int[] stops, VehicleKind kind, QuickestWays ways) {
        RouteHead head = kind.head;
        if (head != null && head.hasLeft()) {
            // A delivery may make room, or a stop on the way may be the place for a break.
            return Arrays.stream(stops)
                    .allMatch(stop ->
                            instance.closes[stop] >= head.free && (head.hasAtHand[stop] || kind.maxReloads > 0));
        }
        if (instance.problem.travel() instanceof TravelTable) {
            return Arrays.stream(stops).allMatch(each -> ways.mayReach(each, kind));
        }
        RichTerms rich = instance.rich;
        return rich != null
                && kind.reloadDepots.length > 0
                && (Arrays.stream(stops).anyMatch(stop -> rich.depot[stop] != RichTerms.ANY_DEPOT)
                        || kind.locked.length > 0);
    }

    public boolean canGoAlone(int stop) {
        return Double.isFinite(cost[stop]);
    }

    public boolean isWorthTrying(int stop) {
        return worthTrying[stop];
    }
}
