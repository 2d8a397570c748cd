package evenroute.cli;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Resource;
import evenroute.model.Units;
import evenroute.model.internal.Keywords;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The two tables of the reports: one with a row a plan, and one with a row a route. */
final class PlanTables {
    private PlanTables() {}

    /** The goal's balance comes first among the gaps. Cost and unserved stops show only if a plan has any. */
    static FigureColumns<JudgedPlan> planColumns(Units units, Goal goal, List<JudgedPlan> plans) {
        FigureColumns<JudgedPlan> columns = new FigureColumns<>(new Figures(units));
        columns.add("vehicles", plan -> Integer.toString(plan.vehicles()));
        columns.add("distance", Resource.DISTANCE, JudgedPlan::distance);
        Set<Balance> balances = new LinkedHashSet<>(List.of(goal.balance()));
        Stream.concat(goal.tolerances().keySet().stream(), Stream.of(Resource.DURATION, Resource.LOAD))
                .forEach(resource -> balances.add(Balance.gapOf(resource)));
        for (Balance balance : balances) {
            if (balance.measure() == Measure.RELATIVE_GAP) {
                columns.add(
                        ReportHeading.nameOf(balance), "%", plan -> TextTable.fixed(100 * plan.balance(balance), 1));
            } else {
                columns.add(ReportHeading.nameOf(balance), balance.resource(), plan -> plan.balance(balance));
            }
        }
        if (plans.stream().anyMatch(plan -> plan.cost() > 0)) {
            columns.add("cost", plan -> TextTable.fixed(plan.cost(), 2));
        }
        if (plans.stream().anyMatch(plan -> !plan.unserved().isEmpty())) {
            columns.add("unserved", plan -> Integer.toString(plan.unserved().size()));
        }
        return columns;
    }

    static List<String> routes(Units units, JudgedPlan plan) {
        FigureColumns<JudgedRoute> columns = new FigureColumns<>(new Figures(units));
        for (Resource resource : List.of(Resource.STOPS, Resource.DISTANCE, Resource.DURATION)) {
            columns.add(Keywords.of(resource), resource, route -> route.workload(resource));
        }
        IntStream.range(0, units.loads().size())
                .forEach(kind -> columns.add(
                        "load",
                        units.loads().get(kind),
                        route -> TextTable.fixed(route.load().get(kind), 2)));
        if (units.hasClockTimes()) {
            Figures figures = new Figures(units);
            columns.add("leaves", route -> figures.time(route.departure()));
            columns.add("finishes", route -> figures.time(route.finish()));
        }
        TextTable table = columns.newTable("Vehicle");
        for (JudgedRoute route : plan.routes()) {
            table.add(route.vehicle().id(), columns.of(route), route.isValid() ? "" : "breaks a rule");
        }
        return plan.routes().isEmpty() ? List.of() : table.lines();
    }
}
