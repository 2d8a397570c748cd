package evenroute.drawing;

import evenroute.evaluation.internal.compare.RouteMatching;
import evenroute.model.Plan;
import evenroute.model.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each route of a plan a colour, which passes to the route of the next plan that shares most of its stops. */
public final class RouteColours {
    public static final RouteColours NONE = new RouteColours(new Plan(List.of()), Map.of());

    private final Plan plan;
    private final Map<String, Integer> indexOfVehicle;

    private RouteColours(Plan plan, Map<String, Integer> indexOfVehicle) {
        this.plan = plan;
        this.indexOfVehicle = indexOfVehicle;
    }

    public Colour of(String vehicle, Palette palette) {
        return palette.series(indexOfVehicle.getOrDefault(vehicle, 0));
    }

    public RouteColours passedTo(Plan next) {
        Map<String, Integer> indexes = new HashMap<>();
        successorsIn(next).forEach((earlier, later) -> indexes.put(later, indexOfVehicle.getOrDefault(earlier, 0)));
        int[] uses = new int[Palette.SERIES];
        indexes.values().forEach(index -> uses[index]++);
        for (Route route : next.routes()) {
            Integer inherited = indexes.get(route.vehicle());
            int rarest = rarestOf(uses);
            // A colour that was shared in a larger plan gives way once another is free.
            if (inherited == null || (uses[inherited] > 1 && uses[rarest] == 0)) {
                if (inherited != null) {
                    uses[inherited]--;
                }
                indexes.put(route.vehicle(), rarest);
                uses[rarest]++;
            }
        }
        return new RouteColours(next, indexes);
    }

    /** For each vehicle of this plan, the one that takes over its route in the next. */
    public Map<String, String> successorsIn(Plan next) {
        return RouteMatching.successors(plan, next);
    }

    private static int rarestOf(int[] uses) {
        int rarest = 0;
        for (int index = 1; index < uses.length; index++) {
            rarest = uses[index] < uses[rarest] ? index : rarest;
        }
        return rarest;
    }
}
