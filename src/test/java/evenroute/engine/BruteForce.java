package evenroute.engine;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Score;
import evenroute.evaluation.internal.judge.Call;
import evenroute.evaluation.internal.judge.Detours;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The exact front of a tiny problem, as the design defines it, using the judge and nothing of the engine. */
final class BruteForce {
    private final Judge judge;
    private final Goal goal;
    private final List<Vehicle> vehicles;
    private final Map<Route, JudgedRoute> driven = new HashMap<>();
    private final List<List<Route>> routesByVehicle = new ArrayList<>();
    private final List<JudgedPlan> fullest = new ArrayList<>();

    private BruteForce(Problem problem, Goal goal) {
        this.judge = new Judge(problem);
        this.goal = goal;
        this.vehicles = problem.vehicles();
        for (Vehicle vehicle : vehicles) {
            List<Route> routes = new ArrayList<>();
            collectRoutes(vehicle, List.of(), routes);
            routesByVehicle.add(routes);
        }
        assign(0, new ArrayList<>(), 0);
    }

    static Front front(Problem problem, Goal goal) {
        List<JudgedPlan> all = new BruteForce(problem, goal).fullest;
        Goal shortest = goal.withObjectives(goal.minimised(), Objective.VEHICLES);
        int mostVehicles = goal.extraVehicles()
                + Math.max(
                        Front.of(shortest, all).first().vehicles(),
                        Front.of(shortest.withTolerances(Map.of()), all).first().vehicles());
        return Front.of(
                goal,
                all.stream().filter(plan -> plan.vehicles() <= mostVehicles).toList());
    }

    private void collectRoutes(Vehicle vehicle, List<Call> start, List<Route> routes) {
        List<List<Call>> ways = new ArrayList<>(List.of(start));
        for (String depot : start.isEmpty() ? List.<String>of() : vehicle.reloadDepots()) {
            ways.add(with(start, Call.reloadAt(judge.problem().depot(depot))));
        }
        for (Stop stop : judge.problem().stops()) {
            for (List<Call> way : start.contains(Call.at(stop)) ? List.<List<Call>>of() : ways) {
                List<Call> calls = with(way, Call.at(stop));
                JudgedRoute route = judge.driveTo(vehicle, calls);
                if (route.isValid()
                        && makesWholeVisits(route)
                        && (goal.allowDetours()
                                || Detours.shortcut(judge, route, goal.minimised())
                                        .isEmpty())) {
                    routes.add(route.route());
                }
                if (route.violations().stream().noneMatch(broken -> broken.rule() == Violation.Rule.CAPACITY)) {
                    collectRoutes(vehicle, calls, routes);
                }
            }
        }
    }

    private static List<Call> with(List<Call> calls, Call last) {
        return Stream.concat(calls.stream(), Stream.of(last)).toList();
    }

    /** Like vehicles take routes in list order, so that no plan is met twice. */
    private void assign(int vehicle, List<Route> chosen, int firstChoice) {
        if (vehicle == vehicles.size()) {
            keepIfFullest(judge.judge(new Plan(chosen), driven));
            return;
        }
        boolean nextIsAlike = vehicle + 1 < vehicles.size()
                && !goal.hasAnchor()
                && judge.problem().pins().isEmpty()
                && vehicles.get(vehicle)
                        .withId("")
                        .equals(vehicles.get(vehicle + 1).withId(""));
        List<Route> routes = routesByVehicle.get(vehicle);
        assign(vehicle + 1, chosen, nextIsAlike ? routes.size() : 0);
        for (int i = firstChoice; i < routes.size(); i++) {
            Route route = routes.get(i);
            if (chosen.stream().allMatch(other -> Collections.disjoint(other.stops(), route.stops()))) {
                chosen.add(route);
                assign(vehicle + 1, chosen, nextIsAlike ? i + 1 : 0);
                chosen.remove(route);
            }
        }
    }

    private void keepIfFullest(JudgedPlan plan) {
        if (!plan.isValid()) {
            return;
        }
        int order = fullest.isEmpty()
                ? -1
                : Score.BY_COVERAGE.compare(Score.of(plan, goal), Score.of(fullest.get(0), goal));
        if (order < 0) {
            fullest.clear();
        }
        if (order <= 0) {
            fullest.add(plan);
        }
    }

    /** The judge lets a part of a visit be left out by hand, but no method plans that. */
    private boolean makesWholeVisits(JudgedRoute route) {
        List<String> stops = route.route().stops();
        return stops.stream().map(judge::stopsWith).allMatch(stops::containsAll);
    }
}
