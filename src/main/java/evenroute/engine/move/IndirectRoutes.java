package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.IntList;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import evenroute.evaluation.internal.Precision;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Serves a stop that no vehicle can serve alone, because the only way there or back in time leads through other
 * stops. Inserting one stop at a time would never find such a route.
 */
final class IndirectRoutes {
    private final TourFactory factory;
    private final Instance instance;
    private final SplittableRandom random;
    private final StringRemoval removal;
    private final Map<Integer, List<FrozenRoute>> routesByStop = new HashMap<>();

    IndirectRoutes(TourFactory factory, SplittableRandom random, StringRemoval removal) {
        this.factory = factory;
        this.instance = factory.instance;
        this.random = random;
        this.removal = removal;
    }

    /** Starts a tour with the stop and its escorts, if there is one. It may take another tour's vehicle. */
    void serve(int stop, Draft draft) {
        List<FrozenRoute> routes = routesByStop.computeIfAbsent(stop, this::routesFor);
        if (routes.isEmpty()) {
            return;
        }
        FrozenRoute route = routes.get(random.nextInt(routes.size()));
        for (int escort : route.stops) {
            Tour tour = draft.tourOf(escort);
            if (tour != null) {
                int position = draft.positionOf(escort);
                draft.remove(tour, position, 1);
                removal.mend(draft, tour, position);
            }
        }
        while (!draft.hasIdle(route.kind)) {
            Tour tour = draft.tour(random.nextInt(draft.tourCount()));
            if (tour.kind == route.kind && tour.size > 0) {
                draft.remove(tour, 1, tour.size);
            }
        }
        Tour tour = draft.open(route.kind);
        for (int escort : route.stops) {
            draft.insert(escort, tour, tour.size);
        }
        // The steps on the way may have had no way home, which spoils running sums.
        draft.rewrite(tour, route.kind, route.stops, 0, route.stops.length);
    }

    /** A part of a request cannot be taken without the rest. */
    private boolean mayEscort(int stop) {
        return instance.requests.stopsOf[stop].length == 1;
    }

    private List<FrozenRoute> routesFor(int stop) {
        List<FrozenRoute> routes = new ArrayList<>();
        for (VehicleKind kind : instance.kinds) {
            IntList path = new IntList();
            double arrived = kind.suits[stop] && kind.locked.length == 0
                    ? extend(path, kind, kind.start, stop, kind.earliestStart)
                    : Double.NaN;
            if (Double.isFinite(arrived) && Double.isFinite(extend(path, kind, stop, kind.end, arrived))) {
                FrozenRoute route = new FrozenRoute(kind, path.toArray());
                if (factory.tourOf(route).isValid()) {
                    routes.add(route);
                }
            }
        }
        instance.kinds.forEach(kind -> routes.addAll(routesWithOneEscort(stop, kind)));
        return routes;
    }

    /** The quickest way may break some other rule, such as the capacity. */
    private List<FrozenRoute> routesWithOneEscort(int stop, VehicleKind kind) {
        return Arrays.stream(instance.neighbours[stop])
                .filter(escort -> escort != stop
                        && kind.suits[stop]
                        && kind.suits[escort]
                        && kind.locked.length == 0
                        && mayEscort(escort))
                .boxed()
                .flatMap(escort -> Stream.of(new int[] {escort, stop}, new int[] {stop, escort}))
                .map(stops -> new FrozenRoute(kind, stops))
                .filter(route -> factory.tourOf(route).isValid())
                .toList();
    }

    /** Adds the stops of the quickest way that avoids the path so far (Dijkstra). Returns when it leaves the target. */
    private double extend(IntList path, VehicleKind kind, int from, int target, double departure) {
        double[] leaves = new double[instance.opens.length];
        int[] previous = new int[leaves.length];
        Arrays.fill(leaves, Double.POSITIVE_INFINITY);
        IntList open = new IntList();
        IntStream.range(0, instance.stops)
                .filter(stop -> stop != target && kind.suits[stop] && !path.contains(stop) && mayEscort(stop))
                .forEach(open::add);
        open.add(target);
        int here = from;
        double time = departure;
        while (here != target && Double.isFinite(time)) {
            int next = target;
            for (int i = 0; i < open.size(); i++) {
                int node = open.get(i);
                double start = Math.max(time + kind.legs.time(here, node), instance.opens[node]);
                if (!Precision.exceeds(start, instance.closes[node]) && start + instance.service[node] < leaves[node]) {
                    leaves[node] = start + instance.service[node];
                    previous[node] = here;
                }
            }
            for (int i = 0; i < open.size(); i++) {
                next = leaves[open.get(i)] < leaves[next] ? open.get(i) : next;
            }
            open.remove(next);
            here = next;
            time = leaves[next];
        }
        Deque<Integer> way = new ArrayDeque<>();
        for (int node = target; Double.isFinite(time) && node != from; node = previous[node]) {
            way.push(node);
        }
        way.stream().filter(node -> node < instance.stops).forEach(path::add);
        return time;
    }
}
