package evenroute.cli;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.Vehicle;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The two tables of the reports: one with a row a plan, and one with a row a route. */
final class PlanTables {
    private PlanTables() {}

    /** What is minimised comes before distance, and the goal's balance first among the gaps. The rest show if a plan has any. */
    static FigureColumns<JudgedPlan> planColumns(Figures figures, Goal goal, List<JudgedPlan> plans) {
        FigureColumns<JudgedPlan> columns = new FigureColumns<>(figures);
        if (plans.stream().anyMatch(plan -> plan.standing().isPresent())) {
            columns.add("changes", plan -> Integer.toString(plan.changes()));
        }
        columns.add("vehicles", plan -> Integer.toString(plan.vehicles()));
        if (goal.has(Objective.COST)) {
            columns.addMoney("cost", JudgedPlan::cost);
        } else if (goal.has(Objective.TIME)) {
            columns.add("time", Resource.DURATION, JudgedPlan::time);
        }
        columns.add("distance", Resource.DISTANCE, JudgedPlan::distance);
        Set<Balance> balances = new LinkedHashSet<>(List.of(goal.balance()));
        Stream.concat(goal.tolerances().keySet().stream(), Stream.of(Resource.WORK, Resource.LOAD))
                .forEach(resource -> balances.add(Balance.gapOf(resource)));
        for (Balance balance : balances) {
            columns.add(ReportHeading.nameOf(balance), balance, plan -> plan.balance(balance));
        }
        if (!goal.has(Objective.TIME)) {
            columns.add("on duty", Resource.DURATION, JudgedPlan::time);
        }
        if (plans.stream().anyMatch(plan -> Precision.exceeds(plan.time(), plan.work()))) {
            columns.add("work", Resource.WORK, JudgedPlan::work);
            columns.add("waiting", Resource.WAITING, JudgedPlan::waiting);
        }
        if (!goal.has(Objective.COST) && plans.stream().anyMatch(plan -> plan.cost() > 0)) {
            columns.addMoney("cost", JudgedPlan::cost);
        }
        columns.addCount(
                "reloads",
                plans,
                plan -> plan.routes().stream()
                        .mapToInt(route -> route.trips() - 1)
                        .sum());
        columns.addCount(
                "by courier", plans, plan -> CourierStops.of(plan, goal).count());
        if (plans.stream().anyMatch(plan -> plan.fees() > 0)) {
            columns.addMoney("fees", JudgedPlan::fees);
        }
        columns.addCount("unserved", plans, plan -> plan.missed(goal).size());
        return columns;
    }

    static List<String> routes(Figures figures, JudgedPlan plan) {
        FigureColumns<JudgedRoute> columns = routeColumns(figures, plan.routes());
        TextTable table = columns.newTable("Vehicle");
        for (JudgedRoute route : plan.routes()) {
            Vehicle vehicle = route.vehicle();
            String remarks = Stream.of(
                            vehicle.driver(), vehicle.isOwn() ? "" : "hired", route.isValid() ? "" : "breaks a rule")
                    .filter(remark -> !remark.isEmpty())
                    .collect(Collectors.joining(", "));
            table.add(vehicle.id(), columns.of(route), remarks);
        }
        return plan.routes().isEmpty() ? List.of() : table.lines();
    }

    /** Trips, breaks and cost show only if a route has any. */
    private static FigureColumns<JudgedRoute> routeColumns(Figures figures, List<JudgedRoute> routes) {
        FigureColumns<JudgedRoute> columns = new FigureColumns<>(figures);
        columns.add("stops", Resource.STOPS, route -> route.visits().size());
        boolean reloads = routes.stream().anyMatch(route -> route.trips() > 1);
        boolean rests = routes.stream().anyMatch(route -> route.rest() > 0);
        if (reloads) {
            columns.add("trips", route -> Integer.toString(route.trips()));
        }
        columns.add("distance", Resource.DISTANCE, JudgedRoute::distance);
        columns.add("duration", Resource.DURATION, JudgedRoute::duration);
        columns.add("work", Resource.WORK, JudgedRoute::work);
        columns.add("waiting", Resource.WAITING, JudgedRoute::waiting);
        if (rests) {
            columns.add("breaks", Resource.DURATION, JudgedRoute::rest);
        }
        List<String> loads = figures.units().loads();
        for (int index = 0; index < loads.size(); index++) {
            int kind = index;
            // Over several trips, or with collections, it may be more than the vehicle holds.
            boolean loadsOnce = routes.stream()
                    .allMatch(route -> route.carried(kind) == route.load().get(kind));
            columns.add(
                    loadsOnce ? "load" : "carried", loads.get(kind), route -> TextTable.fixed(route.carried(kind), 2));
        }
        if (figures.units().hasClockTimes()) {
            columns.add("leaves", route -> figures.time(route.departure()));
            columns.add("finishes", route -> figures.time(route.finish()));
        }
        if (routes.stream().anyMatch(route -> route.cost() > 0)) {
            columns.addMoney("cost", JudgedRoute::cost);
        }
        return columns;
    }
}
