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
        this.figures = new Figures(judge.problem().units());
        this.plans = plansByName;
    }

    boolean findsFault() {
        return plans.values().stream()
                .anyMatch(plan -> !PlanShortfalls.of(plan, goal, figures).isEmpty());
    }

    void printTo(Terminal terminal) {
        FigureColumns<JudgedPlan> columns = PlanTables.planColumns(figures.units(), goal, List.copyOf(plans.values()));
        TextTable table = columns.newTable("Plan");
        plans.forEach(
                (name, plan) -> table.add(name, columns.of(plan), String.join(", ", PlanShortfalls.flags(plan, goal))));
        terminal.paragraph(table.lines());
        if (plans.size() == 1) {
            plans.values().forEach(plan -> terminal.paragraph(PlanTables.routes(figures.units(), plan)));
        }
        plans.forEach((name, plan) -> terminal.paragraph(faults(name, plan)));
        if (!findsFault()) {
            terminal.paragraph(List.of(
                    (plans.size() == 1 ? "The plan serves" : "Each plan serves") + " every stop and breaks no rule."));
        }
    }

    private List<String> faults(String name, JudgedPlan plan) {
        List<String> shortfalls = PlanShortfalls.of(plan, goal, figures);
        if (shortfalls.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of("Plan " + name + ": " + String.join("; ", shortfalls) + "."));
        plan.violations().forEach(violation -> lines.add("  " + violation.message()));
        PlanShortfalls.unserved(judge, plan).forEach(line -> lines.add("  " + line));
        return lines;
    }
}
