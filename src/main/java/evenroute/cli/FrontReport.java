package evenroute.cli;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.fairness.GapCause;
import evenroute.evaluation.internal.fairness.OverlongDay;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.TradeOffSentence;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Baseline;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.internal.Keywords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code solve} prints about a front that is not empty. It is short however large the front. */
final class FrontReport {
    private static final int MOST_ROUTES_LISTED = 15;

    private final Scenario scenario;
    private final Front front;
    private final JudgedPlan chosen;
    private final Optional<JudgedPlan> answer;
    private final Judge judge;
    private final Figures figures;
    private final Objective total;
    private final List<JudgedPlan> baselines;

    FrontReport(Scenario scenario, Front front, JudgedPlan chosen, Optional<JudgedPlan> answer) {
        Judge judge = new Judge(scenario.problem());
        this.scenario = scenario;
        this.front = front;
        this.chosen = chosen;
        this.answer = answer;
        this.total = front.goal().minimised();
        this.judge = judge;
        this.figures = judge.figures();
        this.baselines = scenario.baselines().stream()
                .map(baseline -> judge.judge(baseline.plan()))
                .toList();
    }

    void printTo(Terminal terminal) {
        terminal.paragraph(table());
        for (int i = 0; i < baselines.size(); i++) {
            terminal.paragraph(statedDurations(scenario.baselines().get(i), baselines.get(i)));
        }
        terminal.paragraph(comparisons());
        if (chosen.vehicles() <= MOST_ROUTES_LISTED) {
            terminal.paragraph(PlanTables.routes(figures, chosen));
        }
        OverlongDay.in(chosen, judge)
                .ifPresent(day -> terminal.warn(day.describe(figures)
                        + " Give the drivers' hours with --shift, or a route to each with --use-all."));
        terminal.paragraph(chosen.flags().stream()
                .map(flag -> "Flagged: " + flag.message())
                .toList());
        terminal.paragraph(StopsLeft.toCourier(judge, chosen, front.goal()));
        terminal.paragraph(StopsLeft.unserved(judge, chosen, front.goal()));
    }

    private List<String> table() {
        List<JudgedPlan> excerpt = FrontExcerpt.of(
                front, Stream.concat(Stream.of(chosen), answer.stream()).toList());
        List<JudgedPlan> shown =
                Stream.concat(excerpt.stream(), answer.stream()).distinct().toList();
        FigureColumns<JudgedPlan> columns = PlanTables.planColumns(
                figures,
                front.goal(),
                Stream.concat(shown.stream(), baselines.stream()).toList());
        TextTable table = columns.newTable("Plan");
        for (JudgedPlan plan : shown) {
            Stream<String> names = PlanChoice.Rule.worthNaming(front).stream()
                    .filter(rule -> front.plans().size() > 1 && rule.in(front).equals(plan))
                    .map(Keywords::of);
            Stream<String> marks = Stream.concat(
                    answer
                            .filter(plan::equals)
                            .map(own -> front.plans().contains(own)
                                    ? "the method's answer"
                                    : "the method's answer, which the front beats")
                            .stream(),
                    front.levelsDown(plan) ? Stream.of("levels down") : Stream.empty());
            table.add(numberOf(plan), columns.of(plan), remarks(Stream.concat(names, marks), plan));
        }
        for (int i = 0; i < baselines.size(); i++) {
            JudgedPlan plan = baselines.get(i);
            table.add(scenario.baselines().get(i).name(), columns.of(plan), remarks(Stream.of("baseline"), plan));
        }
        List<String> lines = new ArrayList<>(table.lines());
        if (excerpt.size() < front.plans().size()) {
            lines.add("These are " + excerpt.size() + " of " + front.plans().size() + " plans. --out writes them all.");
        }
        return lines;
    }

    private String remarks(Stream<String> names, JudgedPlan plan) {
        return Stream.concat(names, PlanShortfalls.flags(plan, front.goal()).stream())
                .collect(Collectors.joining(", "));
    }

    /** A source's own times need not follow the problem's rule, so both are shown. */
    private List<String> statedDurations(Baseline baseline, JudgedPlan plan) {
        List<JudgedRoute> routes = plan.routes().stream()
                .filter(route ->
                        baseline.statedDurations().containsKey(route.vehicle().id()))
                .toList();
        if (routes.isEmpty()) {
            return List.of();
        }
        TextTable table = new TextTable();
        table.add(
                baseline.name() + ", vehicle",
                routes.stream().map(route -> route.vehicle().id()).toList(),
                "");
        String unit = figures.unitOf(Resource.DURATION);
        table.add(
                "  stated duration",
                durations(
                        routes,
                        route -> baseline.statedDurations()
                                .getOrDefault(route.vehicle().id(), 0.0)),
                unit);
        table.add("  computed duration", durations(routes, JudgedRoute::duration), unit);
        return table.lines();
    }

    private static List<String> durations(List<JudgedRoute> routes, ToDoubleFunction<JudgedRoute> duration) {
        return routes.stream()
                .map(route -> TextTable.fixed(duration.applyAsDouble(route), 1))
                .toList();
    }

    private List<String> comparisons() {
        List<String> lines = new ArrayList<>();
        JudgedPlan first = front.first();
        String firstPlan = "the " + Wording.least(total) + " plan";
        front.outsideTolerances().stream()
                .findFirst()
                .filter(loose -> Precision.exceeds(first.total(total), loose.total(total)))
                .ifPresent(loose -> lines.add((front.meetsTolerances() ? "Meeting" : "Coming this close to")
                        + " the tolerances costs " + change(loose, first) + ": " + firstPlan + " outside them has "
                        + figures.total(loose.total(total), total) + "."));
        boolean isOnTheFront = front.plans().contains(chosen);
        lines.add((isOnTheFront ? "Plan " + numberOf(chosen) : "The method's answer") + " is chosen.");
        if (!chosen.equals(first)) {
            if (isOnTheFront) {
                lines.add("  " + new TradeOffSentence(front, figures).of(chosen) + ".");
            }
            lines.add(against(firstPlan, first));
        }
        GapCause.of(judge, front, chosen).ifPresent(cause -> lines.add("  " + cause));
        for (int i = 0; i < baselines.size(); i++) {
            lines.add(against(scenario.baselines().get(i).name(), baselines.get(i)));
        }
        return lines;
    }

    private String against(String name, JudgedPlan other) {
        Balance balance = front.goal().balance();
        int more = chosen.vehicles() - other.vehicles();
        String vehicles = more == 0 ? "" : (more > 0 ? "+" : "-") + Figures.count(Math.abs(more), "vehicle") + ", ";
        return "  Against " + name + ": " + change(other, chosen) + ", " + vehicles
                + ReportHeading.nameOf(balance)
                + " from " + figures.balance(other.balance(balance), balance) + " to "
                + figures.balance(chosen.balance(balance), balance) + ".";
    }

    private String change(JudgedPlan from, JudgedPlan to) {
        double change = to.total(total) - from.total(total);
        // Money with no currency does not say for itself what it is.
        String name = total == Objective.COST && figures.currency().isEmpty() ? "cost " : "";
        return name + (change < 0 ? "-" : "+") + Wording.difference(change, from, total, figures);
    }

    private String numberOf(JudgedPlan plan) {
        return PlanChoice.nameOf(plan, front);
    }
}
