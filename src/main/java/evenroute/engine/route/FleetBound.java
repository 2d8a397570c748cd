package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.evaluation.internal.Precision;
import java.util.stream.IntStream;

/** How few vehicles could serve the stops, going by loads and locks alone. */
public final class FleetBound {
    private FleetBound() {}

    /** More than the fleet has, if even all of it is too small. */
    public static int of(Instance instance, LoneRoutes lone) {
        if (instance.underWay != null) {
            return Math.max(1, FrozenRoute.locked(instance).size());
        }
        return Math.max(
                FrozenRoute.locked(instance).size(),
                IntStream.range(0, instance.loads)
                        .map(load -> fewestToCarry(instance, lone, load))
                        .max()
                        .orElseThrow());
    }

    private static int fewestToCarry(Instance instance, LoneRoutes lone, int load) {
        double left = IntStream.range(0, instance.stops)
                .filter(stop -> lone.canGoAlone(stop) && !instance.requests.isOptional[stop])
                .mapToDouble(stop -> instance.demand[stop * instance.loads + load])
                .sum();
        double[] capacities = instance.kinds.stream()
                .flatMapToDouble(kind ->
                        kind.vehicles.stream().mapToDouble(vehicle -> vehicle.capacity(load) * (1.0 + kind.maxReloads)))
                .sorted()
                .toArray();
        int vehicles = 0;
        while (Precision.exceeds(left, 0) && vehicles < capacities.length) {
            left -= capacities[capacities.length - ++vehicles];
        }
        return Precision.exceeds(left, 0) ? vehicles + 1 : Math.max(1, vehicles);
    }
}
