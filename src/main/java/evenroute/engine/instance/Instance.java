package evenroute.engine.instance;

import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.Tour;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem as primitive arrays, shared by all threads and never changed. Nodes are the stops, then the depots. */
public final class Instance {
    private static final int NOT_ANCHORED = -1;
    private static final int VEHICLE_GONE = -2;

    public final Problem problem;
    public final int stops;
    public final int loads;
    public final int vehicles;
    public final TravelMatrix legs;
    public final List<VehicleKind> kinds;
    /** [stop]: the stop itself, then its nearest stops. */
    public final int[][] neighbours;
    /** [stop][i]: how far neighbour i is. */
    public final float[][] neighbourDistances;
    /** [node]: when service may start at the earliest. A depot's hours are part of each vehicle's shift instead. */
    public final double[] opens;
    /** [node]: when service may start at the latest. */
    public final double[] closes;
    /** [node] */
    public final double[] service;
    /** [stop * loads + kind of load] */
    public final double[] demand;
    /** [stop]: 0 for the highest priority in the problem, 1 for the next, and so on. */
    public final int[] rank;

    public final int ranks;
    /** False if no stop has a window and no shift ends, so that times of day need no tracking. */
    public final boolean hasWindows;
    /** [stop]: the shortest valid trip to it alone, or straight after a lock; infinite if there is none. */
    public final double[] loneTrip;

    /** By id. */
    public final Map<String, Integer> nodeOfPlace = new HashMap<>();
    /** By id. */
    public final Map<String, VehicleKind> kindOfVehicle = new HashMap<>();
    /** [stop]: the kind of its vehicle in the goal's anchor, which is a kind of its own. Empty with no anchor. */
    private final int[] home;
    /** How many stops the anchor serves. */
    public final int anchored;

    public Instance(Problem problem, Goal goal) {
        List<Stop> all = problem.stops();
        this.problem = problem;
        stops = all.size();
        loads = problem.units().loads().size();
        List<Place> places = Stream.concat(
                        all.stream().map(Stop::place), problem.depots().stream().map(Depot::place))
                .toList();
        places.forEach(place -> nodeOfPlace.put(place.id(), nodeOfPlace.size()));
        legs = new TravelMatrix(problem.travel(), places);
        Map<String, String> anchor = goal.anchor().vehicleByStop();
        kinds = VehicleKind.of(problem, nodeOfPlace, Set.copyOf(anchor.values()));
        kinds.forEach(kind -> kind.vehicles.forEach(vehicle -> kindOfVehicle.put(vehicle.id(), kind)));
        home = goal.hasAnchor()
                ? all.stream().mapToInt(stop -> homeOn(anchor.get(stop.id()))).toArray()
                : new int[0];
        anchored =
                (int) Arrays.stream(home).filter(kind -> kind != NOT_ANCHORED).count();
        vehicles = kinds.stream().mapToInt(VehicleKind::count).sum();
        neighbours = Neighbours.of(problem, legs);
        neighbourDistances = Neighbours.distances(neighbours, legs, problem.travel());
        int nodes = legs.openEnd() + 1;
        opens = byNode(all, nodes, stop -> stop.window().from(), Double.NEGATIVE_INFINITY);
        closes = byNode(all, nodes, stop -> stop.window().to(), Double.POSITIVE_INFINITY);
        service = byNode(all, nodes, Stop::service, 0);
        demand = all.stream()
                .flatMapToDouble(stop -> IntStream.range(0, loads).mapToDouble(stop::demand))
                .toArray();
        ToIntFunction<Stop> priority =
                stop -> problem.pins().vehicleOf(stop.id()).isPresent() ? Integer.MAX_VALUE : stop.priority();
        int[] priorities = all.stream().mapToInt(priority).distinct().sorted().toArray();
        ranks = priorities.length;
        rank = all.stream()
                .mapToInt(stop -> ranks - 1 - Arrays.binarySearch(priorities, priority.applyAsInt(stop)))
                .toArray();
        hasWindows = all.stream().anyMatch(stop -> !stop.window().isAlways())
                || kinds.stream().anyMatch(kind -> Double.isFinite(kind.latestFinish));
        loneTrip = new double[stops];
        Arrays.fill(loneTrip, Double.POSITIVE_INFINITY);
        kinds.forEach(this::tryLoneTrips);
    }

    private int homeOn(@Nullable String vehicle) {
        if (vehicle == null) {
            return NOT_ANCHORED;
        }
        VehicleKind kind = kindOfVehicle.get(vehicle);
        return kind == null ? VEHICLE_GONE : kind.index;
    }

    private static double[] byNode(List<Stop> stops, int nodes, ToDoubleFunction<Stop> figure, double atDepots) {
        return IntStream.range(0, nodes)
                .mapToDouble(node -> node < stops.size() ? figure.applyAsDouble(stops.get(node)) : atDepots)
                .toArray();
    }

    private void tryLoneTrips(VehicleKind kind) {
        Tour bare = new Tour(this, kind);
        bare.rewrite(new FrozenRoute(kind, kind.locked));
        for (int stop = 0; stop < stops; stop++) {
            double added = bare.addedDistance(stop, bare.size);
            if (bare.hasSpaceFor(stop) && bare.fits(stop, bare.size, added)) {
                loneTrip[stop] = Math.min(loneTrip[stop], bare.distance + added);
            }
        }
    }

    public boolean isAtHome(int stop, VehicleKind kind) {
        return anchored > 0 && home[stop] == kind.index;
    }

    public boolean isMovedBy(int stop, VehicleKind kind) {
        return anchored > 0 && home[stop] != NOT_ANCHORED && home[stop] != kind.index;
    }

    /** The least that any plan holds. */
    public List<FrozenRoute> lockedTrips() {
        return kinds.stream()
                .filter(kind -> kind.locked.length > 0)
                .map(kind -> new FrozenRoute(kind, kind.locked))
                .toList();
    }

    public boolean canGoAlone(int stop) {
        return Double.isFinite(loneTrip[stop]);
    }

    /** In a table, the way through other stops may be the quicker one, or the only one. */
    public boolean isWorthTrying(int stop) {
        return canGoAlone(stop)
                || (problem.travel() instanceof TravelTable && kinds.stream().anyMatch(kind -> kind.suits[stop]));
    }
}
