package evenroute.format.csv;

import evenroute.evaluation.Figures;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.format.Gaps;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Keywords;
import evenroute.model.Measure;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Units;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes a front as a table with a row a plan. The plans outside the tolerances follow it, numbered on. */
public final class FrontWriter {
    private FrontWriter() {}

    public static void write(Scenario scenario, Front front, OutputStream out) throws IOException {
        Units units = scenario.problem().units();
        Figures figures = new Figures(units);
        Goal goal = front.goal();
        List<JudgedPlan> plans = front.allPlans();
        JudgedPlan recommended = front.isEmpty() ? null : front.recommended();

        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("plan", i -> Integer.toString(i + 1));
        if (units.hasClockTimes()) {
            columns.put("date", i -> String.valueOf(units.date()));
        }
        columns.put("vehicles", i -> Integer.toString(plans.get(i).vehicles()));
        columns.put(
                Cells.heading("distance", figures.unitOf(Resource.DISTANCE)),
                i -> Cells.number(plans.get(i).distance()));
        for (Resource resource : Gaps.worthShowing(goal)) {
            columns.put(
                    heading(Balance.gapOf(resource), figures),
                    i -> Cells.number(plans.get(i).gap(resource)));
        }
        columns.putIfAbsent(
                heading(goal.balance(), figures),
                i -> Figures.number(plans.get(i).balance(goal.balance()), 6));
        if (plans.stream().anyMatch(plan -> plan.cost() > 0)) {
            columns.put("cost", i -> Cells.number(plans.get(i).cost()));
        }
        columns.put("unserved", i -> Integer.toString(plans.get(i).unserved().size()));
        columns.put("meets_tolerances", i -> plans.get(i).missedTolerances(goal).isEmpty() ? "yes" : "no");
        columns.put("recommended", i -> plans.get(i).equals(recommended) ? "yes" : "no");
        if (!scenario.note().isEmpty()) {
            columns.put("remark", i -> i == 0 ? Cells.guarded(scenario.note()) : "");
        }

        CsvTable table = new CsvTable(columns.keySet());
        IntStream.range(0, plans.size()).forEach(i -> {
            Map<String, String> row = table.newRow();
            columns.forEach((heading, cell) -> row.put(heading, cell.apply(i)));
        });
        table.write(out);
    }

    private static String heading(Balance balance, Figures figures) {
        String name = (Keywords.of(balance.resource()) + "_" + Keywords.of(balance.measure())).replace('-', '_');
        boolean bare = balance.measure() == Measure.RELATIVE_GAP || balance.resource() == Resource.STOPS;
        return Cells.heading(name, bare ? "" : figures.unitOf(balance.resource()));
    }
}
