package evenroute.format.table;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.table.ScheduleColumns.RowType;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.model.internal.Keywords;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Schedules: a row a visit, between a row for leaving the depot and one for returning, then the unserved. */
public final class ScheduleTable {
    private final Problem problem;
    private final Judge judge;
    private final ScheduleColumns columns;
    private final ExportTable table;

    /** The scenario's note, until the first row has taken it. */
    private String note;

    private ScheduleTable(Scenario scenario, boolean severalPlans) {
        this.problem = scenario.problem();
        this.judge = new Judge(problem);
        this.columns = new ScheduleColumns(problem, severalPlans);
        this.table = new ExportTable(columns.all());
        this.note = scenario.note();
    }

    /** Of plans by name, in the map's order. A single plan's name is left out. */
    public static ScheduleTable of(Scenario scenario, Map<String, JudgedPlan> plans) {
        ScheduleTable schedule = new ScheduleTable(scenario, plans.size() > 1);
        plans.forEach(schedule::plan);
        return schedule;
    }

    public ExportTable whole() {
        return table;
    }

    ExportTable visits() {
        return table.part(columns.all(), row -> row.containsKey(ScheduleColumns.VEHICLE));
    }

    ExportTable unserved() {
        return table.part(columns.ofUnserved(), row -> !row.containsKey(ScheduleColumns.VEHICLE));
    }

    private void plan(String name, JudgedPlan plan) {
        plan.routes().forEach(route -> route(name, route));
        Map<String, String> reasons = UnservedReasons.of(judge, plan);
        for (Stop stop : plan.unserved()) {
            remark(stopRow(name, RowType.UNSERVED, stop), reasons.getOrDefault(stop.id(), ""));
        }
    }

    private void route(String plan, JudgedRoute route) {
        Vehicle vehicle = route.vehicle();
        Map<String, CellValue> start =
                row(plan, RowType.START, problem.depot(vehicle.start()).place(), Window.ALWAYS);
        onRoute(start, route, 0, null, route.load(), 0, 0);
        start.put("departure", time(route.departure()));
        int sequence = 0;
        double driven = 0;
        for (Visit visit : route.visits()) {
            Map<String, CellValue> row = stopRow(plan, RowType.STOP, visit.stop());
            onRoute(row, route, ++sequence, visit.stop().id(), visit.onBoard(), visit.leg(), visit.distance());
            row.put("arrival", time(visit.arrival()));
            row.put(columns.waiting, waiting(visit));
            row.put("start", time(visit.start()));
            row.put("departure", time(visit.departure()));
            driven = visit.distance();
        }
        String end = vehicle.end();
        if (end != null) {
            Map<String, CellValue> row =
                    row(plan, RowType.END, problem.depot(end).place(), Window.ALWAYS);
            List<Double> empty = Collections.nCopies(route.load().size(), 0.0);
            onRoute(row, route, sequence + 1, end, empty, route.distance() - driven, route.distance());
            row.put("arrival", time(route.finish()));
        }
    }

    /** Fills what every row of a route has. Rules broken at no one stop are remarked on in its first row. */
    private void onRoute(
            Map<String, CellValue> row,
            JudgedRoute route,
            int sequence,
            @Nullable String stop,
            List<Double> onBoard,
            double leg,
            double distance) {
        row.put(ScheduleColumns.VEHICLE, CellValue.of(route.vehicle().id()));
        row.put(ScheduleColumns.SEQUENCE, CellValue.of(sequence));
        for (int kind = 0; kind < onBoard.size(); kind++) {
            row.put(columns.loads.get(kind), CellValue.of(onBoard.get(kind)));
        }
        row.put(columns.leg, CellValue.of(leg));
        row.put(columns.distance, CellValue.of(distance));
        route.violations().stream()
                .filter(violation -> Objects.equals(violation.stop(), stop))
                .forEach(violation -> remark(row, violation.message()));
    }

    private Map<String, CellValue> stopRow(String plan, RowType type, Stop stop) {
        Map<String, CellValue> row = row(plan, type, stop.place(), stop.window());
        for (int kind = 0; kind < columns.demands.size(); kind++) {
            row.put(columns.demands.get(kind), CellValue.of(stop.demand(kind)));
        }
        columns.details.forEach(
                (key, heading) -> row.put(heading, CellValue.of(stop.details().getOrDefault(key, ""))));
        return row;
    }

    private Map<String, CellValue> row(String plan, RowType type, Place place, Window window) {
        Map<String, CellValue> row = table.newRow();
        row.put(ScheduleColumns.PLAN, CellValue.of(plan));
        LocalDate date = problem.units().date();
        row.put("date", date == null ? CellValue.EMPTY : new CellValue.Day(date));
        row.put(ScheduleColumns.TYPE, CellValue.of(Keywords.of(type)));
        row.put(ScheduleColumns.ID, CellValue.of(place.id()));
        row.put("name", CellValue.of(place.name()));
        row.put("address", CellValue.of(place.address()));
        row.put("from", time(window.from()));
        row.put("to", time(window.to()));
        remark(row, note);
        note = "";
        return row;
    }

    private static void remark(Map<String, CellValue> row, String remark) {
        if (!remark.isEmpty()) {
            row.merge(
                    "remark",
                    CellValue.of(remark),
                    (earlier, later) -> CellValue.of(((CellValue.Text) earlier).text() + " " + remark));
        }
    }

    /** Beside clock times it is in whole minutes, so that the row adds up. */
    private CellValue waiting(Visit visit) {
        return problem.units().hasClockTimes() && Double.isFinite(visit.arrival())
                ? CellValue.of((double) (Math.round(visit.start()) - Math.round(visit.arrival())))
                : CellValue.of(visit.waiting());
    }

    private CellValue time(double time) {
        return CellValue.ofTime(time, problem.units());
    }
}
