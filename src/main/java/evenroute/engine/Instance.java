package evenroute.engine;

import evenroute.model.Depot;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem as primitive arrays, shared by all threads and never changed. Nodes are the stops, then the depots. */
final class Instance {
    final Problem problem;
    final int stops;
    final int loads;
    final int vehicles;
    final Legs legs;
    final List<VehicleKind> kinds;
    /** [stop]: the stop itself, then its nearest stops. */
    final int[][] neighbours;
    /** [node]: when service may start at the earliest. A depot's hours are part of each vehicle's shift instead. */
    final double[] opens;
    /** [node]: when service may start at the latest. */
    final double[] closes;
    /** [node] */
    final double[] service;
    /** [stop * loads + kind of load] */
    final double[] demand;
    /** [stop]: 0 for the highest priority in the problem, 1 for the next, and so on. */
    final int[] rank;

    final int ranks;
    /** False if no stop has a window and no shift ends, so that times of day need no tracking. */
    final boolean hasWindows;
    /** [stop]: the shortest valid trip to it alone; infinite if there is none. */
    final double[] loneTrip;

    Instance(Problem problem) {
        List<Stop> all = problem.stops();
        this.problem = problem;
        stops = all.size();
        loads = problem.units().loads().size();
        legs = new Legs(
                problem.travel(),
                Stream.concat(
                                all.stream().map(Stop::place),
                                problem.depots().stream().map(Depot::place))
                        .toList());
        kinds = VehicleKind.of(problem, legs.openEnd());
        vehicles = kinds.stream().mapToInt(VehicleKind::count).sum();
        neighbours = Neighbours.of(problem, legs);
        int nodes = legs.openEnd() + 1;
        opens = byNode(all, nodes, stop -> stop.window().from(), Double.NEGATIVE_INFINITY);
        closes = byNode(all, nodes, stop -> stop.window().to(), Double.POSITIVE_INFINITY);
        service = byNode(all, nodes, Stop::service, 0);
        demand = all.stream()
                .flatMapToDouble(stop -> IntStream.range(0, loads).mapToDouble(stop::demand))
                .toArray();
        int[] priorities =
                all.stream().mapToInt(Stop::priority).distinct().sorted().toArray();
        ranks = priorities.length;
        rank = all.stream()
                .mapToInt(stop -> ranks - 1 - Arrays.binarySearch(priorities, stop.priority()))
                .toArray();
        hasWindows = all.stream().anyMatch(stop -> !stop.window().isAlways())
                || kinds.stream().anyMatch(kind -> Double.isFinite(kind.latestFinish));
        loneTrip = new double[stops];
        Arrays.fill(loneTrip, Double.POSITIVE_INFINITY);
        kinds.forEach(this::tryLoneTrips);
    }

    private static double[] byNode(List<Stop> stops, int nodes, ToDoubleFunction<Stop> figure, double atDepots) {
        return IntStream.range(0, nodes)
                .mapToDouble(node -> node < stops.size() ? figure.applyAsDouble(stops.get(node)) : atDepots)
                .toArray();
    }

    private void tryLoneTrips(VehicleKind kind) {
        Tour empty = new Tour(this, kind);
        for (int stop = 0; stop < stops; stop++) {
            if (empty.hasSpaceFor(stop) && empty.fits(stop, 0, empty.addedDistance(stop, 0))) {
                loneTrip[stop] = Math.min(loneTrip[stop], empty.addedDistance(stop, 0));
            }
        }
    }

    boolean canGoAlone(int stop) {
        return Double.isFinite(loneTrip[stop]);
    }

    /** In a table, the way through other stops may be the quicker one, or the only one. */
    boolean isWorthTrying(int stop) {
        return canGoAlone(stop)
                || (problem.travel() instanceof TravelTable && kinds.stream().anyMatch(kind -> kind.suits[stop]));
    }
}
