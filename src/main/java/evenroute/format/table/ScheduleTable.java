package evenroute.format.table;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.Handout;
import evenroute.format.RouteWording;
import evenroute.format.Wording;
import evenroute.format.table.ScheduleColumns.RowType;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.model.internal.Keywords;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** Schedules: a row for each activity of each route, then the stops that are on no route. */
public final class ScheduleTable {
    private final Problem problem;
    private final Goal goal;
    private final Judge judge;
    private final ScheduleColumns columns;
    private final ExportTable table;

    /** The scenario's note, until the first row has taken it. */
    private String note;

    private ScheduleTable(Scenario scenario, Goal goal, Collection<JudgedPlan> plans, DistanceScale scale) {
        this.problem = scenario.problem();
        this.goal = goal;
        this.judge = new Judge(problem, scale);
        this.columns = new ScheduleColumns(problem, judge.figures(), plans);
        this.table = new ExportTable(columns.all());
        this.note = scenario.note();
    }

    /** Of plans by name, in the map's order. A single plan's name is left out. The goal tells which stops a courier takes. */
    public static ScheduleTable of(Scenario scenario, Goal goal, Map<String, JudgedPlan> plans, DistanceScale scale) {
        ScheduleTable schedule = new ScheduleTable(scenario, goal, plans.values(), scale);
        plans.forEach(schedule::plan);
        return schedule;
    }

    /** Of one plan, without the scenario's note. */
    public static ScheduleTable of(Handout handout) {
        return of(
                Scenario.of(handout.problem()),
                handout.goal(),
                Map.of("1", handout.plan()),
                handout.figures().scale());
    }

    public ExportTable whole() {
        return table;
    }

    ExportTable visits() {
        return table.part(columns.all(), row -> row.containsKey(ScheduleColumns.VEHICLE));
    }

    /** The rows of some stops that are on no route. */
    ExportTable rowsOf(List<Stop> stops) {
        Set<CellValue> ids = stops.stream().map(stop -> CellValue.of(stop.id())).collect(Collectors.toSet());
        return table.part(columns.ofUnserved(), row -> ids.contains(row.get(ScheduleColumns.ID)));
    }

    private void plan(String name, JudgedPlan plan) {
        plan.routes().forEach(route -> route(name, route));
        List<Stop> missed = plan.missed(goal);
        Map<String, String> reasons = UnservedReasons.of(judge, plan);
        for (Stop stop : missed) {
            remark(offRoute(name, stop), reasons.getOrDefault(stop.id(), ""));
        }
        for (Stop stop : CourierStops.of(plan, goal).stops()) {
            Map<String, CellValue> row = offRoute(name, stop);
            put(row, "courier", CellValue.of("yes"));
            remark(row, Wording.leftToCourier(stop, judge.figures(), reasons));
        }
    }

    private Map<String, CellValue> offRoute(String plan, Stop stop) {
        Map<String, CellValue> row = row(plan, Optional.of(RowType.UNSERVED), Optional.of(stop.place()));
        describe(stop, stop.window(), row);
        return row;
    }

    private void route(String plan, JudgedRoute route) {
        Vehicle vehicle = route.vehicle();
        int sequence = 0;
        for (RouteStep step : RouteStep.along(route, problem)) {
            for (Activity activity : step.activities()) {
                String kind = Keywords.of(activity.type());
                Map<String, CellValue> row = row(plan, Keywords.parse(RowType.class, kind), activity.place());
                row.put(ScheduleColumns.VEHICLE, CellValue.of(vehicle.id()));
                row.put(ScheduleColumns.SEQUENCE, CellValue.of(sequence++));
                put(row, "driver", CellValue.of(vehicle.driver()));
                put(row, "plate", CellValue.of(vehicle.plate()));
                put(row, "trip", CellValue.of(step.trip()));
                put(row, ScheduleColumns.ACTIVITY, CellValue.of(kind));
                putFigures(activity, row);
                if (activity.isDone()) {
                    remark(row, "Done.");
                } else if (!activity.fetched().isEmpty()) {
                    remark(row, "For " + String.join(", ", activity.fetched()) + ".");
                }
                activity.stop().ifPresent(stop -> describe(stop, stop.windowAt(activity.start()), row));
                route.violations().stream()
                        .filter(violation -> isAt(violation, activity))
                        .forEach(violation -> remark(row, violation.message()));
            }
        }
    }

    /** Rules broken at no one place are remarked on in a route's first row. */
    private static boolean isAt(Violation violation, Activity activity) {
        return activity.type() == Activity.Type.START
                ? violation.stop() == null
                : activity.place()
                        .filter(place -> place.id().equals(violation.stop()))
                        .isPresent();
    }

    private void putFigures(Activity activity, Map<String, CellValue> row) {
        boolean arrives = activity.type() != Activity.Type.START;
        boolean leaves = activity.type() != Activity.Type.END;
        row.put("arrival", arrives ? time(activity.arrival()) : CellValue.EMPTY);
        if (arrives && leaves) {
            row.put(columns.waiting, waiting(activity));
            row.put("start", time(activity.start()));
        }
        if (activity.stop().isPresent()) {
            put(row, columns.setup, CellValue.of(RouteStep.setupOf(activity)));
        }
        row.put("departure", leaves ? time(activity.end()) : CellValue.EMPTY);
        putAmounts(row, columns.unloaded, activity.unloaded()::get);
        putAmounts(row, columns.loaded, activity.loaded()::get);
        putAmounts(row, columns.loads, activity.onBoard()::get);
        row.put(columns.leg, CellValue.of(judge.figures().shown(activity.leg(), Resource.DISTANCE)));
        row.put(columns.distance, CellValue.of(judge.figures().shown(activity.distance(), Resource.DISTANCE)));
    }

    private void describe(Stop stop, Window window, Map<String, CellValue> row) {
        row.put("from", time(window.from()));
        row.put("to", time(window.to()));
        put(row, "windows", CellValue.of(judge.figures().windows(stop)));
        putAmounts(row, columns.demands, stop::demand);
        putAmounts(row, columns.pickups, stop::pickup);
        put(row, "customer", CellValue.of(stop.customer()));
        put(row, "shipment", CellValue.of(RouteWording.shipmentAt(stop, judge)));
        stop.fee().ifPresent(fee -> put(row, "fee", CellValue.of(fee, 2)));
        columns.details.forEach(
                (key, heading) -> row.put(heading, CellValue.of(stop.details().getOrDefault(key, ""))));
    }

    private Map<String, CellValue> row(String plan, Optional<RowType> type, Optional<Place> place) {
        Map<String, CellValue> row = table.newRow();
        row.put(ScheduleColumns.PLAN, CellValue.of(plan));
        LocalDate date = problem.units().date();
        put(row, "date", date == null ? CellValue.EMPTY : new CellValue.Day(date));
        type.ifPresent(known -> row.put(ScheduleColumns.TYPE, CellValue.of(Keywords.of(known))));
        row.put(ScheduleColumns.ID, CellValue.of(place.map(Place::id).orElse("")));
        row.put("name", CellValue.of(place.map(Place::name).orElse("")));
        row.put("address", CellValue.of(place.map(Place::address).orElse("")));
        remark(row, note);
        note = "";
        return row;
    }

    /** For a column that only some schedules have. */
    private void put(Map<String, CellValue> row, String heading, CellValue value) {
        if (columns.has(heading)) {
            row.put(heading, value);
        }
    }

    private static void putAmounts(Map<String, CellValue> row, List<String> headings, IntToDoubleFunction ofKind) {
        for (int kind = 0; kind < headings.size(); kind++) {
            row.put(headings.get(kind), CellValue.of(ofKind.applyAsDouble(kind)));
        }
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
    private CellValue waiting(Activity activity) {
        return problem.units().hasClockTimes() && Double.isFinite(activity.arrival())
                ? CellValue.of((double) (Math.round(activity.start()) - Math.round(activity.arrival())))
                : CellValue.of(activity.waiting());
    }

    private CellValue time(double time) {
        return CellValue.ofTime(time, problem.units());
    }
}
