package evenroute.format.table;

import static evenroute.format.table.ScheduleColumns.heading;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.format.ReportedGaps;
import evenroute.model.Balance;
import evenroute.model.Resource;
import evenroute.model.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A plan's figures in short, in the problem's own units. */
public final class SummaryTables {
    private SummaryTables() {}

    /** A row a route, in the plan's order. */
    public static ExportTable ofRoutes(Handout handout) {
        Units units = handout.problem().units();
        Figures figures = new Figures(units);
        Map<String, Function<JudgedRoute, CellValue>> columns = new LinkedHashMap<>();
        columns.put(
                ScheduleColumns.VEHICLE, route -> CellValue.of(route.vehicle().id()));
        columns.put("stops", route -> CellValue.of(route.visits().size()));
        columns.put(heading("distance", figures.unitOf(Resource.DISTANCE)), route -> CellValue.of(route.distance()));
        columns.put(heading("duration", figures.unitOf(Resource.DURATION)), route -> CellValue.of(route.duration()));
        columns.put("departure", route -> CellValue.ofTime(route.departure(), units));
        columns.put("finish", route -> CellValue.ofTime(route.finish(), units));
        List<String> loads = new ScheduleColumns(handout.problem(), false).loads;
        for (int i = 0; i < loads.size(); i++) {
            int kind = i;
            columns.put(loads.get(kind), route -> CellValue.of(route.load().get(kind)));
        }
        if (handout.plan().cost() > 0) {
            columns.put("cost", route -> CellValue.of(route.cost(), 2));
        }
        return ExportTable.of(handout.plan().routes(), columns);
    }

    /** The plan, then each baseline with what the plan saves against it. */
    static ExportTable ofPlans(Handout handout) {
        Figures figures = new Figures(handout.problem().units());
        JudgedPlan own = handout.plan();
        Map<String, JudgedPlan> baselines = handout.baselines();
        String unit = figures.unitOf(Resource.DISTANCE);
        Map<String, Function<JudgedPlan, CellValue>> columns = new LinkedHashMap<>();
        columns.put("vehicles", plan -> CellValue.of(plan.vehicles()));
        columns.put(heading("distance", unit), plan -> CellValue.of(plan.distance()));
        for (Resource resource : ReportedGaps.worthShowing(handout.goal())) {
            columns.put(FrontTable.heading(Balance.gapOf(resource), figures), plan -> CellValue.of(plan.gap(resource)));
        }
        if (own.cost() > 0) {
            columns.put("cost", plan -> CellValue.of(plan.cost(), 2));
        }
        columns.put("unserved", plan -> CellValue.of(plan.unserved().size()));
        columns.put("broken_rules", plan -> CellValue.of(plan.violations().size()));

        List<String> headings = new ArrayList<>(List.of(ScheduleColumns.PLAN));
        headings.addAll(columns.keySet());
        String saved = heading("saved", unit);
        if (!baselines.isEmpty()) {
            headings.add(saved);
        }
        ExportTable table = new ExportTable(headings);
        table.addRow(own, columns).put(ScheduleColumns.PLAN, CellValue.of("This plan"));
        baselines.forEach((name, baseline) -> {
            Map<String, CellValue> row = table.addRow(baseline, columns);
            row.put(ScheduleColumns.PLAN, CellValue.of(name));
            // Serving fewer stops is no saving.
            if (own.unserved().size() <= baseline.unserved().size()) {
                row.put(saved, CellValue.of(baseline.distance() - own.distance()));
            }
        });
        return table;
    }
}
