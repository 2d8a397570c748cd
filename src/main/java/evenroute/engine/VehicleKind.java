package evenroute.engine;

import evenroute.evaluation.Precision;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Vehicles that differ only in their ids, which the search need not tell apart. */
final class VehicleKind {
    final int index;
    final List<Vehicle> vehicles;
    final int start;
    final int end;
    final double earliestStart;
    final double latestFinish;
    final double maxDuration;
    final double maxDistance;
    final double availableTime;
    /** [kind of load] */
    final double[] capacity;
    /** [stop]: whether the vehicle has the skills for it and, when empty, the capacity. */
    final boolean[] suits;

    private VehicleKind(int index, List<Vehicle> vehicles, Problem problem, int openEnd) {
        Vehicle vehicle = vehicles.get(0);
        String endDepot = vehicle.end();
        this.index = index;
        this.vehicles = List.copyOf(vehicles);
        start = nodeOf(vehicle.start(), problem);
        end = endDepot == null ? openEnd : nodeOf(endDepot, problem);
        earliestStart = vehicle.shift().from();
        latestFinish = vehicle.shift().to();
        maxDuration = vehicle.maxDuration();
        maxDistance = vehicle.maxDistance();
        availableTime = vehicle.availableTime();
        capacity = IntStream.range(0, problem.units().loads().size())
                .mapToDouble(vehicle::capacity)
                .toArray();
        suits = new boolean[problem.stops().size()];
        for (int stop = 0; stop < suits.length; stop++) {
            suits[stop] = vehicle.skills().containsAll(problem.stops().get(stop).skills())
                    && carries(problem.stops().get(stop));
        }
    }

    static List<VehicleKind> of(Problem problem, int openEnd) {
        Map<Vehicle, List<Vehicle>> alike = problem.vehicles().stream()
                .collect(Collectors.groupingBy(vehicle -> vehicle.withId(""), LinkedHashMap::new, Collectors.toList()));
        List<VehicleKind> kinds = new ArrayList<>();
        alike.values().forEach(vehicles -> kinds.add(new VehicleKind(kinds.size(), vehicles, problem, openEnd)));
        return List.copyOf(kinds);
    }

    private static int nodeOf(String depot, Problem problem) {
        return problem.stops().size() + problem.depots().indexOf(problem.depot(depot));
    }

    private boolean carries(Stop stop) {
        return IntStream.range(0, capacity.length)
                .noneMatch(load -> Precision.exceeds(stop.demand(load), capacity[load]));
    }

    int count() {
        return vehicles.size();
    }
}
