package evenroute.ui.compare;

import evenroute.drawing.RouteColours;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.compare.RouteMatching;
import evenroute.model.Plan;
import evenroute.model.Vehicle;
import evenroute.ui.state.work.ShownPlan;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One of the plans side by side, with its routes matched to those of the first.
 *
 * @param routes in the order of their partners in the first plan; those with no partner come last
 * @param changed for each stop that changes driver, its vehicle in the first plan
 * @param handedOver how many routes pass to another numbered vehicle just like their own, which is no change of driver
 */
record ComparedPlan(
        ShownPlan shown, RouteColours colours, List<JudgedRoute> routes, Map<String, String> changed, int handedOver) {
    /** The first plan takes its colours from the given ones, and passes them to the others. */
    static List<ComparedPlan> of(List<ShownPlan> plans, RouteColours colours) {
        if (plans.isEmpty()) {
            return List.of();
        }
        JudgedPlan first = plans.get(0).judged();
        RouteColours firstColours = colours.passedTo(planOf(first.routes()));
        return plans.stream().map(plan -> matched(plan, first, firstColours)).toList();
    }

    private static ComparedPlan matched(ShownPlan shown, JudgedPlan first, RouteColours firstColours) {
        Plan plan = planOf(shown.judged().routes());
        Map<String, String> drivers = sameDrivers(first, shown.judged(), firstColours::isNamed);
        Map<String, String> vehicleNow = plan.vehicleByStop();
        Map<String, String> changed = new LinkedHashMap<>();
        planOf(first.routes()).vehicleByStop().forEach((stop, vehicle) -> {
            String now = vehicleNow.get(stop);
            if (now == null || !now.equals(drivers.get(vehicle))) {
                changed.put(stop, vehicle);
            }
        });
        long handedOver = drivers.entrySet().stream()
                .filter(pair -> !pair.getKey().equals(pair.getValue()))
                .count();
        return new ComparedPlan(
                shown,
                firstColours.passedTo(plan),
                inOrderOf(first, shown.judged(), firstColours.successorsIn(plan)),
                changed,
                (int) handedOver);
    }

    /** A named driver is the same in every plan. Which of several like numbered vehicles gets a route is chance, so those are matched. */
    private static Map<String, String> sameDrivers(JudgedPlan first, JudgedPlan other, Predicate<String> isNamed) {
        Map<Vehicle, List<JudgedRoute>> others = byKind(other, isNamed);
        Map<String, String> drivers = new HashMap<>();
        byKind(first, isNamed)
                .forEach((kind, routes) -> drivers.putAll(
                        RouteMatching.successors(planOf(routes), planOf(others.getOrDefault(kind, List.of())))));
        return drivers;
    }

    private static Map<Vehicle, List<JudgedRoute>> byKind(JudgedPlan plan, Predicate<String> isNamed) {
        return plan.routes().stream()
                .collect(Collectors.groupingBy(
                        route -> isNamed.test(route.vehicle().id())
                                ? route.vehicle()
                                : route.vehicle().unnamed()));
    }

    private static List<JudgedRoute> inOrderOf(JudgedPlan first, JudgedPlan other, Map<String, String> successors) {
        Map<String, Integer> places = new HashMap<>();
        first.routes().stream()
                .map(route -> successors.get(route.vehicle().id()))
                .filter(Objects::nonNull)
                .forEach(vehicle -> places.putIfAbsent(vehicle, places.size()));
        return other.routes().stream()
                .sorted(Comparator.comparingInt(
                        route -> places.getOrDefault(route.vehicle().id(), places.size())))
                .toList();
    }

    /** Judged routes are without any stop that the problem does not have. */
    private static Plan planOf(List<JudgedRoute> routes) {
        return new Plan(routes.stream().map(JudgedRoute::route).toList());
    }

    String name() {
        return shown.name();
    }

    JudgedPlan judged() {
        return shown.judged();
    }
}
