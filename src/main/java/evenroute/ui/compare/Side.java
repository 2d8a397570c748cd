package evenroute.ui.compare;

import evenroute.drawing.RouteColours;
import evenroute.drawing.RouteMatching;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.model.Plan;
import evenroute.ui.state.ShownPlan;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One of the plans side by side, with its routes matched to those of the first.
 *
 * @param routes in the order of their partners in the first plan; those with no partner come last
 * @param changed for each stop that changes driver, its vehicle in the first plan
 * @param handedOver how many matched routes are driven by another vehicle than in the first plan
 */
record Side(
        ShownPlan shown, RouteColours colours, List<JudgedRoute> routes, Map<String, String> changed, int handedOver) {
    /** The first plan takes its colours from the given ones, and passes them to the others. */
    static List<Side> of(List<ShownPlan> plans, RouteColours colours) {
        if (plans.isEmpty()) {
            return List.of();
        }
        Plan first = drivenIn(plans.get(0).judged());
        RouteColours firstColours = colours.passedTo(first);
        return plans.stream().map(plan -> matched(plan, first, firstColours)).toList();
    }

    private static Side matched(ShownPlan shown, Plan first, RouteColours firstColours) {
        Plan plan = drivenIn(shown.judged());
        Map<String, String> successors = RouteMatching.successors(first, plan);
        Map<String, String> vehicleNow = plan.vehicleByStop();
        Map<String, String> changed = new LinkedHashMap<>();
        first.vehicleByStop().forEach((stop, vehicle) -> {
            String now = vehicleNow.get(stop);
            if (now == null || !now.equals(successors.get(vehicle))) {
                changed.put(stop, vehicle);
            }
        });
        Map<String, Integer> places = new HashMap<>();
        first.routes().stream()
                .map(route -> successors.get(route.vehicle()))
                .filter(Objects::nonNull)
                .forEach(vehicle -> places.putIfAbsent(vehicle, places.size()));
        List<JudgedRoute> routes = shown.judged().routes().stream()
                .sorted(Comparator.comparingInt(
                        route -> places.getOrDefault(route.vehicle().id(), places.size())))
                .toList();
        long handedOver = successors.entrySet().stream()
                .filter(pair -> !pair.getKey().equals(pair.getValue()))
                .count();
        return new Side(shown, firstColours.passedTo(plan), routes, changed, (int) handedOver);
    }

    /** Without any stop that the problem does not have. */
    private static Plan drivenIn(JudgedPlan plan) {
        return new Plan(plan.routes().stream().map(JudgedRoute::route).toList());
    }

    String name() {
        return shown.name();
    }

    JudgedPlan judged() {
        return shown.judged();
    }
}
