package evenroute.format.csv;

import evenroute.evaluation.Figures;
import evenroute.evaluation.Judge;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.UnservedReasons;
import evenroute.evaluation.Visit;
import evenroute.format.csv.ScheduleColumns.RowType;
import evenroute.model.Keywords;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes schedules: a row a visit, between a row for leaving the depot and one for returning, then the unserved. */
public final class ScheduleWriter {
    private final Problem problem;
    private final Judge judge;
    private final ScheduleColumns columns;
    private final CsvTable table;

    /** The scenario's note, until the first row has taken it. */
    private String note;

    private ScheduleWriter(Scenario scenario, boolean severalPlans) {
        this.problem = scenario.problem();
        this.judge = new Judge(problem);
        this.columns = new ScheduleColumns(problem, severalPlans);
        this.table = new CsvTable(columns.all());
        this.note = scenario.note();
    }

    /** Writes plans by name, in the map's order. A single plan's name is left out. */
    public static void write(Scenario scenario, Map<String, JudgedPlan> plans, OutputStream out) throws IOException {
        ScheduleWriter writer = new ScheduleWriter(scenario, plans.size() > 1);
        plans.forEach(writer::plan);
        writer.table.write(out);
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
        Map<String, String> start =
                row(plan, RowType.START, problem.depot(vehicle.start()).place(), Window.ALWAYS);
        onRoute(start, route, 0, null, route.load(), 0, 0);
        start.put("departure", time(route.departure()));
        int sequence = 0;
        double driven = 0;
        for (Visit visit : route.visits()) {
            Map<String, String> row = stopRow(plan, RowType.STOP, visit.stop());
            onRoute(row, route, ++sequence, visit.stop().id(), visit.onBoard(), visit.leg(), visit.distance());
            row.put("arrival", time(visit.arrival()));
            row.put(columns.waiting, waiting(visit));
            row.put("start", time(visit.start()));
            row.put("departure", time(visit.departure()));
            driven = visit.distance();
        }
        String end = vehicle.end();
        if (end != null) {
            Map<String, String> row = row(plan, RowType.END, problem.depot(end).place(), Window.ALWAYS);
            List<Double> empty = Collections.nCopies(route.load().size(), 0.0);
            onRoute(row, route, sequence + 1, end, empty, route.distance() - driven, route.distance());
            row.put("arrival", time(route.finish()));
        }
    }

    /** Fills what every row of a route has. Rules broken at no one stop are remarked on in its first row. */
    private void onRoute(
            Map<String, String> row,
            JudgedRoute route,
            int sequence,
            @Nullable String stop,
            List<Double> onBoard,
            double leg,
            double distance) {
        row.put(ScheduleColumns.VEHICLE, Cells.guarded(route.vehicle().id()));
        row.put(ScheduleColumns.SEQUENCE, Integer.toString(sequence));
        for (int kind = 0; kind < onBoard.size(); kind++) {
            row.put(columns.loads.get(kind), Cells.number(onBoard.get(kind)));
        }
        row.put(columns.leg, Cells.number(leg));
        row.put(columns.distance, Cells.number(distance));
        route.violations().stream()
                .filter(violation -> Objects.equals(violation.stop(), stop))
                .forEach(violation -> remark(row, violation.message()));
    }

    private Map<String, String> stopRow(String plan, RowType type, Stop stop) {
        Map<String, String> row = row(plan, type, stop.place(), stop.window());
        for (int kind = 0; kind < columns.demands.size(); kind++) {
            row.put(columns.demands.get(kind), Cells.number(stop.demand(kind)));
        }
        columns.details.forEach(
                (key, heading) -> row.put(heading, Cells.guarded(stop.details().getOrDefault(key, ""))));
        return row;
    }

    private Map<String, String> row(String plan, RowType type, Place place, Window window) {
        Map<String, String> row = table.newRow();
        row.put(ScheduleColumns.PLAN, Cells.guarded(plan));
        row.put("date", Objects.toString(problem.units().date(), ""));
        row.put(ScheduleColumns.TYPE, Keywords.of(type));
        row.put(ScheduleColumns.ID, Cells.guarded(place.id()));
        row.put("name", Cells.guarded(place.name()));
        row.put("address", Cells.guarded(place.address()));
        row.put("from", time(window.from()));
        row.put("to", time(window.to()));
        remark(row, note);
        note = "";
        return row;
    }

    private static void remark(Map<String, String> row, String remark) {
        if (!remark.isEmpty()) {
            row.merge("remark", Cells.guarded(remark), (earlier, unused) -> earlier + " " + remark);
        }
    }

    /** Beside clock times it is in whole minutes, so that the row adds up. */
    private String waiting(Visit visit) {
        return problem.units().hasClockTimes()
                ? Long.toString(Math.round(visit.start()) - Math.round(visit.arrival()))
                : Cells.number(visit.waiting());
    }

    private String time(double time) {
        if (!Double.isFinite(time)) {
            return "";
        }
        return problem.units().hasClockTimes() ? new Figures(problem.units()).time(time) : Cells.number(time);
    }
}
