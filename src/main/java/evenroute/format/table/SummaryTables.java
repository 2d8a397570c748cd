package evenroute.format.table;

import static evenroute.format.table.ScheduleColumns.heading;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.format.ReportedGaps;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A plan's figures in short, in the hand-out's units. */
public final class SummaryTables {
    private SummaryTables() {}

    /** A row a route, in the plan's order. */
    public static ExportTable ofRoutes(Handout handout) {
        Units units = handout.problem().units();
        Figures figures = handout.figures();
        Map<String, Function<JudgedRoute, CellValue>> columns = new LinkedHashMap<>();
        columns.put(
                ScheduleColumns.VEHICLE, route -> CellValue.of(route.vehicle().id()));
        List<JudgedRoute> routes = handout.plan().routes();
        if (routes.stream().anyMatch(route -> !route.vehicle().driver().isEmpty())) {
            columns.put("driver", route -> CellValue.of(route.vehicle().driver()));
        }
        if (routes.stream().anyMatch(route -> !route.vehicle().plate().isEmpty())) {
            columns.put("plate", route -> CellValue.of(route.vehicle().plate()));
        }
        if (routes.stream().anyMatch(route -> !route.vehicle().isOwn())) {
            columns.put("own", route -> CellValue.of(route.vehicle().isOwn() ? "yes" : "no"));
        }
        if (routes.stream().anyMatch(route -> route.trips() > 1)) {
            columns.put("trips", route -> CellValue.of(route.trips()));
        }
        columns.put("stops", route -> CellValue.of(route.visits().size()));
        columns.put(
                heading("distance", figures.unitOf(Resource.DISTANCE)),
                route -> CellValue.of(figures.shown(route.distance(), Resource.DISTANCE)));
        columns.put(heading("duration", figures.unitOf(Resource.DURATION)), route -> CellValue.of(route.duration()));
        if (routes.stream().anyMatch(route -> route.rest() > 0)) {
            columns.put(heading("breaks", figures.unitOf(Resource.DURATION)), route -> CellValue.of(route.rest()));
        }
        columns.put("departure", route -> CellValue.ofTime(route.departure(), units));
        columns.put("finish", route -> CellValue.ofTime(route.finish(), units));
        List<String> loads = new ScheduleColumns(handout.problem(), figures, List.of()).loads;
        for (int i = 0; i < loads.size(); i++) {
            int kind = i;
            columns.put(loads.get(kind), route -> CellValue.of(route.load().get(kind)));
            if (routes.stream()
                    .anyMatch(route -> route.carried(kind) > route.load().get(kind))) {
                columns.put(heading("carried", units.loads().get(kind)), route -> CellValue.of(route.carried(kind)));
            }
        }
        if (handout.plan().cost() > 0) {
            columns.put("cost", route -> CellValue.of(route.cost(), 2));
        }
        columns.put(heading("work", figures.unitOf(Resource.WORK)), route -> CellValue.of(route.work()));
        columns.put(heading("waiting", figures.unitOf(Resource.WAITING)), route -> CellValue.of(route.waiting()));
        return ExportTable.of(routes, columns);
    }

    /** The plan, then each baseline with what the plan saves against it. */
    static ExportTable ofPlans(Handout handout) {
        Figures figures = handout.figures();
        JudgedPlan own = handout.plan();
        Map<String, JudgedPlan> baselines = handout.baselines();
        Goal goal = handout.goal();
        Objective total = goal.minimised();
        Map<String, Function<JudgedPlan, CellValue>> columns = new LinkedHashMap<>();
        columns.put("vehicles", plan -> CellValue.of(plan.vehicles()));
        columns.put(
                heading("distance", figures.unitOf(Resource.DISTANCE)),
                plan -> CellValue.of(figures.shown(plan.distance(), Resource.DISTANCE)));
        columns.put(heading("time", figures.unitOf(Objective.TIME)), plan -> CellValue.of(plan.time()));
        columns.put(heading("work", figures.unitOf(Resource.WORK)), plan -> CellValue.of(plan.work()));
        columns.put(heading("waiting", figures.unitOf(Resource.WAITING)), plan -> CellValue.of(plan.waiting()));
        for (Resource resource : ReportedGaps.worthShowing(handout.goal())) {
            columns.put(
                    FrontTable.heading(Balance.gapOf(resource), figures),
                    plan -> CellValue.of(figures.shown(plan.gap(resource), resource)));
        }
        if (own.cost() > 0) {
            columns.put("cost", plan -> CellValue.of(plan.cost(), 2));
            if (!figures.currency().isEmpty()) {
                columns.put("currency", plan -> CellValue.of(figures.currency()));
            }
        }
        if (!handout.courier().isEmpty()) {
            columns.put(
                    "courier_stops",
                    plan -> CellValue.of(CourierStops.of(plan, goal).count()));
            columns.put("fees", plan -> CellValue.of(plan.fees(), 2));
        }
        columns.put("unserved", plan -> CellValue.of(plan.missed(goal).size()));
        columns.put("broken_rules", plan -> CellValue.of(plan.violations().size()));

        List<String> headings = new ArrayList<>(List.of(ScheduleColumns.PLAN));
        headings.addAll(columns.keySet());
        String saved = heading("saved", total == Objective.COST ? "cost" : figures.unitOf(total));
        if (!baselines.isEmpty()) {
            headings.add(saved);
        }
        ExportTable table = new ExportTable(headings);
        table.addRow(own, columns).put(ScheduleColumns.PLAN, CellValue.of("This plan"));
        baselines.forEach((name, baseline) -> {
            Map<String, CellValue> row = table.addRow(baseline, columns);
            row.put(ScheduleColumns.PLAN, CellValue.of(name));
            // Serving fewer stops is no saving.
            if (own.missed(goal).size() <= baseline.missed(goal).size()) {
                row.put(saved, CellValue.of(figures.shown(baseline.total(total) - own.total(total), total)));
            }
        });
        return table;
    }
}
