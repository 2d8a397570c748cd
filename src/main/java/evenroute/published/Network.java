package evenroute.published;

import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Vehicle;
import java.util.List;
import java.util.stream.Stream;

/** A problem on primitive arrays. Node 0 is the depot, and nodes 1 and up are the stops in the problem's order. */
final class Network {
    static final int DEPOT = 0;

    private final Problem problem;
    private final Vehicle vehicle;
    private final int fleetSize;
    private final Limits limits;
    private final int nodes;

    /** Entry {@code [from * nodes + to]} is one leg. */
    private final double[] distances;

    private final double[] times;
    private final double[] demands;
    private final double[] services;

    /** When service may start; for the depot, the vehicles' shift. */
    private final double[] opens;

    private final double[] closes;

    static Network of(Problem problem) {
        return new Network(problem, problem.vehicles());
    }

    private Network(Problem problem, List<Vehicle> fleet) {
        this.problem = problem;
        vehicle = fleet.get(0);
        fleetSize = fleet.size();
        limits = Limits.of(vehicle);
        Stop depot = Stop.at(problem.depot(vehicle.start()).place()).withWindow(vehicle.shift());
        List<Stop> all =
                Stream.concat(Stream.of(depot), problem.stops().stream()).toList();
        nodes = all.size();
        demands = all.stream().mapToDouble(stop -> stop.demand(0)).toArray();
        services = all.stream().mapToDouble(Stop::service).toArray();
        opens = all.stream().mapToDouble(stop -> stop.window().from()).toArray();
        closes = all.stream().mapToDouble(stop -> stop.window().to()).toArray();
        distances = new double[nodes * nodes];
        times = new double[nodes * nodes];
        measureLegs(problem.travel(), all.stream().map(Stop::place).toArray(Place[]::new));
    }

    private void measureLegs(Travel travel, Place[] places) {
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                if (from == to) {
                    continue;
                }
                double distance = travel.distance(places[from], places[to]);
                distances[from * nodes + to] = distance;
                // Great circles are too dear to measure twice.
                times[from * nodes + to] = travel instanceof GreatCircles circles
                        ? distance * circles.pace()
                        : travel.time(places[from], places[to]);
            }
        }
    }

    Problem problem() {
        return problem;
    }

    /** Any one of the fleet, since all are alike. */
    Vehicle vehicle() {
        return vehicle;
    }

    int fleetSize() {
        return fleetSize;
    }

    Limits limits() {
        return limits;
    }

    int stopCount() {
        return nodes - 1;
    }

    double distance(int from, int to) {
        return distances[from * nodes + to];
    }

    double time(int from, int to) {
        return times[from * nodes + to];
    }

    double demand(int node) {
        return demands[node];
    }

    double service(int node) {
        return services[node];
    }

    double opens(int node) {
        return opens[node];
    }

    double closes(int node) {
        return closes[node];
    }
}
