package evenroute.engine.instance;

import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Vehicle;
import evenroute.model.internal.TransportRequests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    public final Goal goal;
    public final Requests requests;

    /** Absent for a plain problem, whose tours keep less and are quicker to change. */
    public final @Nullable RichTerms rich;

    /** Present on a day under way, and where a lock breaks a rule. Such a problem is rich too. */
    public final @Nullable UnderWay underWay;

    /** The legs by which stops are near or far. Each kind of vehicle has its own to drive. */
    public final TravelMatrix legs;

    public final List<VehicleKind> kinds;
    /** Those with workloads from earlier days. */
    public final VehicleKind[] kindsWithCarried;
    /** Among like vehicles, the route that is hardest in this goes to the one that has carried the least of it. */
    public final Resource handedOutBy;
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
        this.goal = goal;
        stops = all.size();
        loads = problem.units().loads().size();
        List<Place> places = Stream.concat(
                        all.stream().map(Stop::place), problem.depots().stream().map(Depot::place))
                .toList();
        places.forEach(place -> nodeOfPlace.put(place.id(), nodeOfPlace.size()));
        legs = new TravelMatrix(problem.travel(), places);
        Map<String, String> anchor = goal.anchor().vehicleByStop();
        IdentityHashMap<Travel, TravelMatrix> matrices = new IdentityHashMap<>();
        matrices.put(problem.travel(), legs);
        Optional<Judge> judge = UnderWay.judgeIfNeeded(problem);
        TransportRequests grouped = judge.map(Judge::requests).orElseGet(() -> new TransportRequests(problem));
        underWay = judge.map(its -> new UnderWay(its, nodeOfPlace)).orElse(null);
        List<VehicleKind> found = new ArrayList<>();
        LikeVehicles like = new LikeVehicles(problem, goal);
        handedOutBy = like.handedOutBy;
        for (List<Vehicle> alike : like.groups()) {
            TravelMatrix own = matrices.computeIfAbsent(
                    problem.travelOf(alike.get(0)), travel -> new TravelMatrix(travel, places));
            RouteHead head = judge.map(its -> new RouteHead(its, alike.get(0), nodeOfPlace))
                    .orElse(null);
            found.add(
                    new VehicleKind(found.size(), alike, problem, goal, nodeOfPlace, own, grouped.commitments(), head));
        }
        kinds = List.copyOf(found);
        kindsWithCarried = kinds.stream()
                .filter(kind -> !kind.vehicles.get(0).carried().isEmpty())
                .toArray(VehicleKind[]::new);
        kinds.forEach(kind -> kind.vehicles.forEach(vehicle -> kindOfVehicle.put(vehicle.id(), kind)));
        home = goal.hasAnchor()
                ? all.stream().mapToInt(stop -> homeOn(anchor.get(stop.id()))).toArray()
                : new int[0];
        anchored =
                (int) Arrays.stream(home).filter(kind -> kind != NOT_ANCHORED).count();
        vehicles = kinds.stream().mapToInt(VehicleKind::count).sum();
        neighbours = Neighbours.of(problem, legs);
        neighbourDistances = Neighbours.distances(neighbours, legs, problem.travel());
        requests = new Requests(problem, goal, grouped, nodeOfPlace);
        rich = (RichTerms.areNeeded(problem) || underWay != null || matrices.size() > 1)
                ? new RichTerms(problem, grouped, nodeOfPlace, legs)
                : null;

        int nodes = legs.openEnd() + 1;
        opens = byNode(all, nodes, stop -> stop.window().from(), Double.NEGATIVE_INFINITY);
        closes = byNode(
                all,
                nodes,
                stop -> problem.windowsOf(stop).get(stop.windows().size() - 1).to(),
                Double.POSITIVE_INFINITY);
        service = byNode(all, nodes, Stop::service, 0);
        demand = all.stream()
                .flatMapToDouble(stop -> IntStream.range(0, loads).mapToDouble(stop::demand))
                .toArray();
        ToIntFunction<Stop> priority = stop ->
                grouped.commitments().pins().vehicleOf(stop.id()).isPresent() ? Integer.MAX_VALUE : stop.priority();
        int[] priorities = all.stream().mapToInt(priority).distinct().sorted().toArray();
        ranks = priorities.length;
        rank = all.stream()
                .mapToInt(stop -> ranks - 1 - Arrays.binarySearch(priorities, priority.applyAsInt(stop)))
                .toArray();
        hasWindows = all.stream().anyMatch(stop -> !stop.window().isAlways())
                || kinds.stream().anyMatch(kind -> Double.isFinite(kind.latestFinish));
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

    public boolean isStop(int node) {
        return node < stops;
    }

    /** The id of a stop or a depot. */
    public String idOf(int node) {
        return isStop(node)
                ? problem.stops().get(node).id()
                : problem.depots().get(node - stops).id();
    }

    /** False if the node cannot be done by the time that something else must start, on any route. */
    public boolean mayBeDoneBy(int node, double time) {
        return !Precision.exceeds(opens[node] + service[node], time);
    }

    /** No tour has more. Each stop may have a trip of its own. */
    public int mostCalls() {
        return 2 * stops
                + kinds.stream().mapToInt(kind -> kind.locked.length).max().orElse(0);
    }

    /** Whether the drivers hold a plan. */
    public boolean countsChanges() {
        return underWay != null && underWay.countsChanges;
    }

    public boolean hasReloads() {
        return kinds.stream().anyMatch(kind -> kind.reloadDepots.length > 0);
    }

    /** Whether it matters to the cost which vehicles are in use, apart from where they drive. */
    public boolean hasFleetCosts() {
        return kinds.stream()
                .anyMatch(kind -> kind.rates.of(1, 0) != kinds.get(0).rates.of(1, 0) || kind.rates.of(0, 0) > 0);
    }

    public boolean isAtHome(int node, VehicleKind kind) {
        return anchored > 0 && isStop(node) && home[node] == kind.index;
    }

    public boolean isMovedBy(int stop, VehicleKind kind) {
        return anchored > 0 && home[stop] != NOT_ANCHORED && home[stop] != kind.index;
    }
}
