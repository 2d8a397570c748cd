package evenroute.cli;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What {@code check} prints: every plan's figures, the routes of a single plan, and all that is wrong. */
final class CheckReport {
    private final Judge judge;
    private final Goal goal;
    private final Figures figures;
    private final Map<String, JudgedPlan> plans;

    CheckReport(Judge judge, Goal goal, Map<String, JudgedPlan> plansByName) {
        this.judge = judge;
        this.goal = goal;
        this.figures = judge.figures();
        this.plans = plansByName;
    }

    boolean findsFault() {
        return plans.values().stream()
                .anyMatch(plan -> !PlanShortfalls.of(plan, goal, figures).isEmpty());
    }

    void printTo(Terminal terminal) {
        FigureColumns<JudgedPlan> columns = PlanTables.planColumns(figures, goal, List.copyOf(plans.values()));
        TextTable table = columns.newTable("Plan");
        plans.forEach(
                (name, plan) -> table.add(name, columns.of(plan), String.join(", ", PlanShortfalls.flags(plan, goal))));
        terminal.paragraph(table.lines());
        if (plans.size() == 1) {
            JudgedPlan only = plans.values().iterator().next();
            terminal.paragraph(PlanTables.routes(figures, only));
            terminal.paragraph(StopsLeft.toCourier(judge, only, goal));
        }
        plans.forEach((name, plan) -> terminal.paragraph(faults(name, plan)));
        if (!findsFault()) {
            boolean servesAll =
                    plans.values().stream().allMatch(plan -> plan.unserved().isEmpty());
            terminal.paragraph(List.of((plans.size() == 1 ? "The plan" : "Each plan") + " serves every stop"
                    + (servesAll ? "" : " that it does not leave to a courier,") + " and breaks no rule."));
        }
    }

    private List<String> faults(String name, JudgedPlan plan) {
        List<String> shortfalls = PlanShortfalls.of(plan, goal, figures);
        if (shortfalls.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of("Plan " + name + ": " + String.join("; ", shortfalls) + "."));
        plan.violations().forEach(violation -> lines.add("  " + violation.message()));
        plan.flags().forEach(flag -> lines.add("  " + flag.message()));
        StopsLeft.unserved(judge, plan, goal).forEach(line -> lines.add("  " + line));
        return lines;
    }
}
