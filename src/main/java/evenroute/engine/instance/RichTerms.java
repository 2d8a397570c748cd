package evenroute.engine.instance;

import evenroute.evaluation.internal.timetable.Itinerary;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.VehicleType;
import evenroute.model.internal.TransportRequests;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terms of stops that only a rich problem has: one that is more than single trips of deliveries in one window each. */
public final class RichTerms {
    public static final int ANY_DEPOT = -1;
    private static final int NO_POSITION = -1;

    /** [node]: as {@link Itinerary#flatten} has them, less the margin. A depot's are its hours for reloading. */
    public final double[][] windows;

    /** [stop] */
    public final double[] ready;

    /** [stop] */
    public final double[] setup;

    /** [stop * loads + kind of load]: collected, and carried to the next depot. */
    public final double[] pickup;

    /** [stop * loads + kind of load]: what its shipment adds to the load. */
    public final double[] shipped;

    /** [stop]: the node of the depot that has its goods. */
    public final int[] depot;

    /** Whether some customer has several stops, so that a route could come back to a position needlessly. */
    public final boolean hasRepeatCustomers;

    /** [stop]: equal for stops at one position. */
    private final int[] site;

    private final TravelMatrix legs;

    RichTerms(Problem problem, TransportRequests requests, Map<String, Integer> nodes, TravelMatrix legs) {
        List<Stop> stops = problem.stops();
        int loads = problem.units().loads().size();
        this.legs = legs;
        windows = Stream.concat(
                        stops.stream().map(problem::windowsOf),
                        problem.depots().stream().map(each -> List.of(each.hours())))
                .map(Itinerary::flatten)
                .toArray(double[][]::new);
        ready = stops.stream().mapToDouble(Stop::ready).toArray();
        setup = stops.stream().mapToDouble(Stop::setup).toArray();
        pickup = stops.stream()
                .flatMapToDouble(stop -> IntStream.range(0, loads).mapToDouble(stop::pickup))
                .toArray();
        shipped = stops.stream()
                .flatMapToDouble(stop -> IntStream.range(0, loads).mapToDouble(load -> requests.shipped(stop, load)))
                .toArray();
        depot = stops.stream()
                .mapToInt(stop -> nodes.getOrDefault(stop.depot(), ANY_DEPOT))
                .toArray();
        hasRepeatCustomers = hasRepeatCustomers(stops);
        Map<Position, Integer> sites = new HashMap<>();
        site = stops.stream()
                .map(stop -> Optional.ofNullable(stop.place().position()))
                .mapToInt(position -> position.map(at -> sites.computeIfAbsent(at, unused -> sites.size()))
                        .orElse(NO_POSITION))
                .toArray();
    }

    static boolean areNeeded(Problem problem) {
        return !problem.shipments().isEmpty()
                || hasRepeatCustomers(problem.stops())
                || problem.stops().stream()
                        .anyMatch(stop -> stop.windows().size() > 1
                                || !stop.pickup().isEmpty()
                                || Double.isFinite(stop.ready())
                                || stop.setup() > 0)
                || problem.fleet().stream()
                        .map(VehicleType::vehicle)
                        .anyMatch(vehicle -> !vehicle.breaks().isEmpty()
                                || !vehicle.reloadDepots().isEmpty());
    }

    private static boolean hasRepeatCustomers(List<Stop> stops) {
        Set<String> seen = new HashSet<>();
        return stops.stream().anyMatch(stop -> !stop.customer().isEmpty() && !seen.add(stop.customer()));
    }

    /** False if either node is no stop. */
    public boolean areAtOnePosition(int node, int next) {
        if (node >= site.length || next >= site.length) {
            return false;
        }
        return (site[node] == NO_POSITION || site[next] == NO_POSITION)
                ? legs.distance(node, next) == 0
                : site[node] == site[next];
    }

    public double setupAfter(int previous, int stop) {
        return (setup[stop] == 0 || areAtOnePosition(previous, stop)) ? 0 : setup[stop];
    }
}
