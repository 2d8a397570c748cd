package evenroute.evaluation.internal.moves;

import evenroute.model.Depot;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Fits plans to a problem that has changed, without planning anew. Which of several like vehicles drives a route is
 * chance, so they may swap routes: no figure changes by that.
 */
public final class Refit {
    /** A route's wish for a vehicle, for the sake of so many pinned stops and so many that the vehicle had before. */
    private record Claim(int route, String vehicle, int pinned, int kept, boolean own) {
        static final Comparator<Claim> STRONGEST_FIRST = Comparator.comparingInt(Claim::pinned)
                .thenComparingInt(Claim::kept)
                .thenComparing(Claim::own)
                .reversed();

        Claim plus(Claim other) {
            return new Claim(route, vehicle, pinned + other.pinned, kept + other.kept, own || other.own);
        }
    }

    private final Problem problem;
    private final Set<String> stops;
    private final Set<String> depots;
    private final Map<String, Integer> placeInFleet = new HashMap<>();
    /** For each vehicle, all that differ from it only by id, itself included. On a day under way there are no others. */
    private final Map<String, List<String>> alike = new HashMap<>();

    public Refit(Problem problem) {
        this.problem = problem;
        stops = problem.stops().stream().map(Stop::id).collect(Collectors.toSet());
        depots = problem.depots().stream().map(Depot::id).collect(Collectors.toSet());
        Map<Vehicle, List<String>> kinds = new HashMap<>();
        for (Vehicle vehicle : problem.vehicles()) {
            List<String> kind = kinds.computeIfAbsent(
                    problem.progress().isPresent() ? vehicle : vehicle.unnamed(), unused -> new ArrayList<>());
            kind.add(vehicle.id());
            alike.put(vehicle.id(), kind);
            placeInFleet.put(vehicle.id(), placeInFleet.size());
        }
    }

    /** Without cancelled stops, and with each pinned stop's route on its vehicle where a swap can do that. */
    public Plan of(Plan plan) {
        Plan current = withoutCancelledStops(plan);
        return problem.pins().isEmpty() ? current : closestTo(Plan.EMPTY, current);
    }

    /**
     * Also without reloads at a depot that has gone. One that the vehicle may no longer make stays, for the judge to
     * name.
     */
    public Plan withoutCancelledStops(Plan plan) {
        return new Plan(plan.routes().stream()
                .map(route -> stops.containsAll(route.stops()) ? route : route.keeping(stops::contains))
                .map(route -> route.reloadingOnlyAt(depots))
                .toList());
    }

    /** Swaps like vehicles to suit the pins, and then so that drivers keep the stops they had in an earlier plan. */
    public Plan closestTo(Plan earlier, Plan plan) {
        List<Route> routes = plan.routes();
        Map<Integer, String> granted = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Claim claim : claimsOf(routes, earlier.vehicleByStop())) {
            if (!granted.containsKey(claim.route()) && taken.add(claim.vehicle())) {
                granted.put(claim.route(), claim.vehicle());
            }
        }
        List<Route> swapped = new ArrayList<>();
        for (Route route : routes) {
            String vehicle = granted.get(swapped.size());
            swapped.add(route.withVehicle(vehicle != null ? vehicle : takeOneLike(route.vehicle(), taken)));
        }
        if (swapped.equals(routes)) {
            return plan;
        }
        swapped.sort(Comparator.comparingInt(route -> placeInFleet.getOrDefault(route.vehicle(), Integer.MAX_VALUE)));
        return new Plan(swapped);
    }

    private List<Claim> claimsOf(List<Route> routes, Map<String, String> earlier) {
        List<Claim> all = new ArrayList<>();
        for (int index = 0; index < routes.size(); index++) {
            Route route = routes.get(index);
            Map<String, Claim> claims = new LinkedHashMap<>();
            claims.put(route.vehicle(), new Claim(index, route.vehicle(), 0, 0, true));
            for (String stop : route.stops()) {
                String pinned = problem.pins().vehicleOf(stop).orElse(null);
                String wanted = pinned != null ? pinned : earlier.get(stop);
                if (wanted != null && likesOf(route.vehicle()).contains(wanted)) {
                    claims.merge(wanted, new Claim(index, wanted, pinned != null ? 1 : 0, 1, false), Claim::plus);
                }
            }
            all.addAll(claims.values());
        }
        all.sort(Claim.STRONGEST_FIRST);
        return all;
    }

    private String takeOneLike(String vehicle, Set<String> taken) {
        String free = likesOf(vehicle).stream()
                .filter(other -> !taken.contains(other))
                .findFirst()
                .orElse(vehicle);
        taken.add(free);
        return free;
    }

    private List<String> likesOf(String vehicle) {
        return alike.getOrDefault(vehicle, List.of());
    }
}
