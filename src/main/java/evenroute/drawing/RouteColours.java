package evenroute.drawing;

import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.compare.RouteMatching;
import evenroute.model.Plan;
import evenroute.model.Route;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives each route of a plan a colour. A named driver has one for good, by their place in the fleet. Any other passes
 * to the route of the next plan that shares most of its stops.
 */
public final class RouteColours {
    public static final RouteColours NONE = new RouteColours(Plan.EMPTY, Map.of(), Map.of());

    private final Plan plan;
    private final Map<String, Integer> indexOfVehicle;
    private final Map<String, Integer> indexOfNamed;

    private RouteColours(Plan plan, Map<String, Integer> indexOfVehicle, Map<String, Integer> indexOfNamed) {
        this.plan = plan;
        this.indexOfVehicle = indexOfVehicle;
        this.indexOfNamed = indexOfNamed;
    }

    public static RouteColours of(Roster roster) {
        Map<String, Integer> named = new HashMap<>();
        roster.named().forEach(id -> named.put(id, named.size() % Palette.SERIES));
        return new RouteColours(Plan.EMPTY, Map.of(), named);
    }

    /** These named drivers' colours, and the earlier ones for all other routes. */
    public RouteColours over(RouteColours earlier) {
        return new RouteColours(earlier.plan, earlier.indexOfVehicle, indexOfNamed);
    }

    public Colour of(String vehicle, Palette palette) {
        return palette.series(indexOf(vehicle));
    }

    public boolean isNamed(String vehicle) {
        return indexOfNamed.containsKey(vehicle);
    }

    public RouteColours passedTo(Plan next) {
        Map<String, Integer> indexes = new HashMap<>();
        successorsIn(next).forEach((earlier, later) -> indexes.put(later, indexOf(earlier)));
        indexes.putAll(indexOfNamed);
        int[] uses = new int[Palette.SERIES];
        indexes.values().forEach(index -> uses[index]++);
        for (Route route : unnamedOf(next).routes()) {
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
        return new RouteColours(next, indexes, indexOfNamed);
    }

    /** For each vehicle of this plan, the one that stands for it in the next: a named one itself, if it drives. */
    public Map<String, String> successorsIn(Plan next) {
        Map<String, String> successors = new HashMap<>(RouteMatching.successors(unnamedOf(plan), unnamedOf(next)));
        next.routes().stream().map(Route::vehicle).filter(this::isNamed).forEach(id -> successors.put(id, id));
        return successors;
    }

    private int indexOf(String vehicle) {
        return indexOfNamed.getOrDefault(vehicle, indexOfVehicle.getOrDefault(vehicle, 0));
    }

    private Plan unnamedOf(Plan whole) {
        return indexOfNamed.isEmpty()
                ? whole
                : new Plan(whole.routes().stream()
                        .filter(route -> !isNamed(route.vehicle()))
                        .toList());
    }

    private static int rarestOf(int[] uses) {
        int rarest = 0;
        for (int index = 1; index < uses.length; index++) {
            rarest = uses[index] < uses[rarest] ? index : rarest;
        }
        return rarest;
    }
}
