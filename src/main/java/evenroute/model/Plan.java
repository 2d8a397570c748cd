package evenroute.model;

import java.util.List;

/** Who goes where. A stop on no route is unserved, and a route without stops is left out. */
public record Plan(List<Route> routes) {
    public Plan {
        routes = routes.stream().filter(route -> !route.stops().isEmpty()).toList();
    }
}
