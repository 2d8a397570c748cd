package evenroute.format.table;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.Figures;
import evenroute.format.ReportedGaps;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Units;
import evenroute.model.internal.Keywords;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A front as a table with a row a plan. The plans outside the tolerances follow it, numbered on. */
public final class FrontTable {
    private FrontTable() {}

    public static ExportTable of(Scenario scenario, Front front, Optional<JudgedPlan> answer, DistanceScale scale) {
        Units units = scenario.problem().units();
        Figures figures = new Figures(units, scale);
        Goal goal = front.goal();
        List<JudgedPlan> plans = front.allPlans();
        JudgedPlan recommended = front.isEmpty() ? null : front.recommended();

        Map<String, Function<Integer, CellValue>> columns = new LinkedHashMap<>();
        columns.put("plan", i -> CellValue.of(i + 1));
        LocalDate date = units.date();
        if (date != null) {
            columns.put("date", i -> new CellValue.Day(date));
        }
        columns.put("vehicles", i -> CellValue.of(plans.get(i).vehicles()));
        columns.put(
                ScheduleColumns.heading("distance", figures.unitOf(Resource.DISTANCE)),
                i -> CellValue.of(figures.shown(plans.get(i).distance(), Resource.DISTANCE)));
        for (Resource resource : ReportedGaps.worthShowing(goal)) {
            columns.put(
                    heading(Balance.gapOf(resource), figures),
                    i -> CellValue.of(figures.shown(plans.get(i).gap(resource), resource)));
        }
        columns.putIfAbsent(
                heading(goal.balance(), figures), i -> CellValue.of(shown(plans.get(i), goal.balance(), figures), 6));
        if (plans.stream().anyMatch(plan -> plan.cost() > 0)) {
            columns.put("cost", i -> CellValue.of(plans.get(i).cost()));
        }
        if (plans.stream().anyMatch(plan -> !CourierStops.of(plan, goal).isEmpty())) {
            columns.put(
                    "courier_stops",
                    i -> CellValue.of(CourierStops.of(plans.get(i), goal).count()));
            columns.put("fees", i -> CellValue.of(plans.get(i).fees(), 2));
        }
        columns.put("unserved", i -> CellValue.of(plans.get(i).missed(goal).size()));
        columns.put(
                "meets_tolerances",
                i -> CellValue.of(plans.get(i).missedTolerances(goal).isEmpty() ? "yes" : "no"));
        columns.put("recommended", i -> CellValue.of(plans.get(i).equals(recommended) ? "yes" : "no"));
        // Scripts may count columns, so those that were added later come last.
        String workGap = heading(Balance.gapOf(Resource.WORK), figures);
        columns.put(workGap, Objects.requireNonNull(columns.remove(workGap)));
        columns.put("levels_down", i -> CellValue.of(front.levelsDown(plans.get(i)) ? "yes" : "no"));
        String minutes = figures.unitOf(Resource.DURATION);
        columns.put(
                ScheduleColumns.heading("time", minutes),
                i -> CellValue.of(plans.get(i).time()));
        columns.put(
                ScheduleColumns.heading("work", minutes),
                i -> CellValue.of(plans.get(i).work()));
        columns.put(
                ScheduleColumns.heading("waiting", minutes),
                i -> CellValue.of(plans.get(i).waiting()));
        answer.ifPresent(own ->
                columns.put("answer", i -> CellValue.of(plans.get(i).equals(own) ? "yes" : "no")));
        if (!scenario.note().isEmpty()) {
            columns.put("remark", i -> i == 0 ? CellValue.of(scenario.note()) : CellValue.EMPTY);
        }

        return ExportTable.of(IntStream.range(0, plans.size()).boxed().toList(), columns);
    }

    private static double shown(JudgedPlan plan, Balance balance, Figures figures) {
        double value = plan.balance(balance);
        return balance.measure() == Measure.RELATIVE_GAP ? value : figures.shown(value, balance.resource());
    }

    static String heading(Balance balance, Figures figures) {
        String name = (Keywords.of(balance.resource()) + "_" + Keywords.of(balance.measure())).replace('-', '_');
        boolean bare = balance.measure() == Measure.RELATIVE_GAP || balance.resource() == Resource.STOPS;
        return ScheduleColumns.heading(name, bare ? "" : figures.unitOf(balance.resource()));
    }
}
