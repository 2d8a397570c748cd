package evenroute.engine.instance;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Vehicles that differ only in their ids, which the search need not tell apart. */
public final class VehicleKind {
    public final int index;
    public final List<Vehicle> vehicles;
    public final int start;
    public final int end;
    public final double earliestStart;
    public final double latestFinish;
    public final double maxDuration;
    public final double maxDistance;
    public final double availableTime;
    /** [kind of load] */
    public final double[] capacity;
    /** [stop]: whether the pins allow it, and the vehicle has the skills and, when empty, the capacity. */
    public final boolean[] suits;
    /** The stops that its tour must begin with. Such a tour always exists, and they never move. */
    public final int[] locked;

    private VehicleKind(int index, List<Vehicle> vehicles, Problem problem, Map<String, Integer> nodes) {
        Vehicle vehicle = vehicles.get(0);
        String endDepot = vehicle.end();
        this.index = index;
        this.vehicles = List.copyOf(vehicles);
        start = Objects.requireNonNull(nodes.get(vehicle.start()));
        end = endDepot == null ? nodes.size() : Objects.requireNonNull(nodes.get(endDepot));
        earliestStart = vehicle.shift().from();
        latestFinish = vehicle.shift().to();
        maxDuration = vehicle.maxDuration();
        maxDistance = vehicle.maxDistance();
        availableTime = vehicle.availableTime();
        capacity = IntStream.range(0, problem.units().loads().size())
                .mapToDouble(vehicle::capacity)
                .toArray();
        suits = new boolean[problem.stops().size()];
        for (int node = 0; node < suits.length; node++) {
            Stop stop = problem.stops().get(node);
            suits[node] = vehicle.skills().containsAll(stop.skills())
                    && carries(stop)
                    && problem.pins().allow(stop.id(), vehicle.id());
        }
        locked = problem.pins().lockOf(vehicle.id()).stream()
                .flatMap(lock -> lock.stops().stream())
                .mapToInt(stop -> Objects.requireNonNull(nodes.get(stop)))
                .toArray();
    }

    /**
     * @param nodes by the id of each place; the end of an open route comes after them
     * @param singledOut the ids of vehicles that must be told apart, besides those that pins name
     */
    static List<VehicleKind> of(Problem problem, Map<String, Integer> nodes, Set<String> singledOut) {
        Function<Vehicle, Vehicle> likeness = vehicle ->
                singledOut.contains(vehicle.id()) || problem.pins().concern(vehicle.id()) ? vehicle : vehicle.unnamed();
        List<VehicleKind> kinds = new ArrayList<>();
        problem.vehicles().stream()
                .collect(Collectors.groupingBy(likeness, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(vehicles -> kinds.add(new VehicleKind(kinds.size(), vehicles, problem, nodes)));
        return List.copyOf(kinds);
    }

    private boolean carries(Stop stop) {
        return IntStream.range(0, capacity.length)
                .noneMatch(load -> Precision.exceeds(stop.demand(load), capacity[load]));
    }

    public int count() {
        return vehicles.size();
    }
}
