package evenroute.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Who goes where. A stop on no route is unserved, and a route without stops is left out. */
public record Plan(List<Route> routes) {
    public static final Plan EMPTY = new Plan(List.of());

    public Plan {
        routes = routes.stream().filter(route -> !route.stops().isEmpty()).toList();
    }

    /** For each served stop, in the plan's order, its vehicle. */
    public Map<String, String> vehicleByStop() {
        Map<String, String> vehicles = new LinkedHashMap<>();
        routes.forEach(route -> route.stops().forEach(stop -> vehicles.putIfAbsent(stop, route.vehicle())));
        return vehicles;
    }
}
