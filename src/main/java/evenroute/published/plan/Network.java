package evenroute.published.plan;

import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A problem on primitive arrays. Node 0 is the depot, and nodes 1 and up are the stops in the problem's order. */
public final class Network {
    public static final int DEPOT = 0;

    private final Problem problem;
    private final Vehicle vehicle;
    private final int fleetSize;
    private final RouteLimits limits;
    private final int nodes;

    private final double[][] distances;
    private final double[][] times;
    private final double[][] distancesInto;
    private final double[] demands;
    private final double[] services;

    /** When service may start; for the depot, the vehicles' shift. */
    private final double[] opens;

    private final double[] closes;
    private final boolean hasWaiting;

    public static Network of(Problem problem) {
        return new Network(problem, problem.vehicles());
    }

    private Network(Problem problem, List<Vehicle> fleet) {
        this.problem = problem;
        vehicle = fleet.get(0);
        fleetSize = fleet.size();
        limits = RouteLimits.of(vehicle);
        Stop depot = Stop.at(problem.depot(vehicle.start()).place()).withWindow(vehicle.shift());
        List<Stop> all =
                Stream.concat(Stream.of(depot), problem.stops().stream()).toList();
        nodes = all.size();
        demands = all.stream().mapToDouble(stop -> stop.demand(0)).toArray();
        services = all.stream().mapToDouble(Stop::service).toArray();
        opens = all.stream().mapToDouble(stop -> stop.window().from()).toArray();
        closes = all.stream().mapToDouble(stop -> stop.window().to()).toArray();
        hasWaiting = Arrays.stream(opens)
                .anyMatch(opening -> opening > vehicle.shift().from());
        LegTables legs =
                LegTables.of(problem.travel(), all.stream().map(Stop::place).toList());
        distances = legs.distances;
        times = legs.times;
        distancesInto = legs.distancesInto;
    }

    private Network(Network original, RouteLimits limits) {
        problem = original.problem;
        vehicle = original.vehicle;
        fleetSize = original.fleetSize;
        nodes = original.nodes;
        distances = original.distances;
        times = original.times;
        distancesInto = original.distancesInto;
        demands = original.demands;
        services = original.services;
        opens = original.opens;
        closes = original.closes;
        hasWaiting = original.hasWaiting;
        this.limits = limits;
    }

    /** The same problem with other limits on each route. */
    public Network limitedTo(RouteLimits limits) {
        return new Network(this, limits);
    }

    public Problem problem() {
        return problem;
    }

    /** Any one of the fleet, since all are alike. */
    public Vehicle vehicle() {
        return vehicle;
    }

    public int fleetSize() {
        return fleetSize;
    }

    public RouteLimits limits() {
        return limits;
    }

    public int stopCount() {
        return nodes - 1;
    }

    /** Entry {@code [node]} says whether the node is among the stops. */
    public boolean[] setOf(int... stops) {
        boolean[] set = new boolean[nodes];
        for (int stop : stops) {
            set[stop] = true;
        }
        return set;
    }

    public double distance(int from, int to) {
        return distances[from][to];
    }

    /** Like the next, not a copy: leave it unchanged. */
    double[] distancesFrom(int node) {
        return distances[node];
    }

    double[] distancesInto(int node) {
        return distancesInto[node];
    }

    double time(int from, int to) {
        return times[from][to];
    }

    /** The distance added by going by way of a stop. */
    public double detour(int from, int stop, int to) {
        return distance(from, stop) + distance(stop, to) - distance(from, to);
    }

    double demand(int node) {
        return demands[node];
    }

    double service(int node) {
        return services[node];
    }

    /** When service starts if the vehicle arrives at this time. */
    double start(int node, double arrival) {
        return arrival < opens[node] ? opens[node] : arrival;
    }

    /** Whether a vehicle can ever be too early. */
    boolean hasWaiting() {
        return hasWaiting;
    }

    double opens(int node) {
        return opens[node];
    }

    public double closes(int node) {
        return closes[node];
    }
}
