package evenroute.evaluation.internal.moves;

import evenroute.model.Plan;
import evenroute.model.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A stop, and a place for it in a plan.
 *
 * @param vehicle absent to leave the stop unserved
 * @param position how many of the route's other stops come before it
 */
public record Move(String stop, Optional<String> vehicle, int position) {
    public static Move to(String stop, String vehicle, int position) {
        return new Move(stop, Optional.of(vehicle), position);
    }

    public static Move toUnserved(String stop) {
        return new Move(stop, Optional.empty(), 0);
    }

    /** A vehicle with no route gets one, and a route that loses its only stop goes. */
    Plan madeIn(Plan plan) {
        List<Route> routes = new ArrayList<>();
        Optional<String> taker = vehicle;
        for (Route route : plan.routes()) {
            List<String> stops = new ArrayList<>(route.stops());
            stops.removeIf(stop::equals);
            if (taker.equals(Optional.of(route.vehicle()))) {
                stops.add(Math.min(position, stops.size()), stop);
                taker = Optional.empty();
            }
            routes.add(new Route(route.vehicle(), stops));
        }
        taker.ifPresent(idle -> routes.add(new Route(idle, List.of(stop))));
        return new Plan(routes);
    }
}
