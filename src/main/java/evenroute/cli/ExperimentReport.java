package evenroute.cli;

import evenroute.app.BestKnown;
import evenroute.app.experiment.Distribution;
import evenroute.app.experiment.Experiment;
import evenroute.app.experiment.Hypervolumes;
import evenroute.app.experiment.Replicates;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Measure;
import evenroute.model.Problem;
import evenroute.model.internal.Keywords;
import evenroute.workspace.RunRecord;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code experiment} prints: a table for each problem, with a row for each method and its parameters. */
final class ExperimentReport {
    private final Map<String, Problem> problems = new HashMap<>();
    private final List<RunRecord> runs;
    private final Hypervolumes hypervolumes;

    ExperimentReport(Experiment experiment, List<RunRecord> runs, Hypervolumes hypervolumes) {
        experiment
                .trials()
                .forEach(trial ->
                        problems.put(trial.key().problem(), trial.request().problem()));
        this.runs = runs;
        this.hypervolumes = hypervolumes;
    }

    void printTo(Terminal terminal) {
        Replicates.among(runs).stream()
                .collect(Collectors.groupingBy(
                        group -> List.of(
                                group.first().key().problem(), group.first().minimised()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(groups -> terminal.paragraph(table(groups)));
    }

    private List<String> table(List<Replicates> groups) {
        RunRecord any = groups.get(0).first();
        Problem problem = Objects.requireNonNull(problems.get(any.key().problem()));
        FigureColumns<Replicates> columns = columns(any, Figures.of(problem));
        TextTable table = columns.newTable("Method");
        for (Replicates group : groups) {
            RunRecord.Key key = group.first().key();
            table.add((key.method() + " " + key.parameters()).strip(), columns.of(group), group.caveat());
        }
        return Stream.concat(Stream.of(heading(any, problem)), table.lines().stream())
                .toList();
    }

    private static String heading(RunRecord any, Problem problem) {
        String heading = any.key().problem() + ": " + Keywords.of(any.minimised())
                + " over the seeds; the other figures are means.";
        if (any.bestKnown().isEmpty()) {
            return heading;
        }
        double distance = any.bestKnown().getAsDouble();
        return heading + " Best known: " + Figures.number(distance, 2)
                + BestKnown.of(problem)
                        .filter(known -> known.distance() == distance)
                        .map(known -> " with the fewest vehicles, " + known.vehicles() + ".")
                        .orElse(" with any fleet.");
    }

    private FigureColumns<Replicates> columns(RunRecord any, Figures figures) {
        FigureColumns<Replicates> columns = new FigureColumns<>(figures);
        String unit = figures.unitOf(any.minimised());
        Function<Replicates, Optional<Distribution>> totals = group -> group.of(RunRecord.Chosen::total);
        columns.add("runs", group -> Integer.toString(group.runs().size()));
        columns.add("best", unit, cell(totals, Distribution::least, 2));
        columns.add("mean", unit, cell(totals, Distribution::mean, 2));
        columns.add("worst", unit, cell(totals, Distribution::most, 2));
        columns.add("deviation", unit, cell(totals, all -> all.deviation().orElse(Double.NaN), 2));
        columns.add("vehicles", cell(group -> group.of(RunRecord.Chosen::vehicles), Distribution::mean, 1));
        boolean relative = any.balance().measure() == Measure.RELATIVE_GAP;
        columns.add(
                ReportHeading.nameOf(any.balance()),
                relative ? "%" : figures.unitOf(any.balance().resource()),
                cell(group -> group.of(RunRecord.Chosen::balance), all -> (relative ? 100 : 1) * all.mean(), 2));
        columns.add(
                "time",
                "s",
                group -> TextTable.fixed(
                        Distribution.of(group.runs(), RunRecord::seconds).mean(), 2));
        columns.add(
                "hypervolume",
                "%",
                group -> TextTable.fixed(
                        100 * Distribution.of(group.runs(), hypervolumes::of).mean(), 1));
        if (any.bestKnown().isPresent()) {
            columns.add("best gap", "%", cell(Replicates::gaps, all -> 100 * all.least(), 2));
            columns.add("mean gap", "%", cell(Replicates::gaps, all -> 100 * all.mean(), 2));
        }
        return columns;
    }

    private static Function<Replicates, String> cell(
            Function<Replicates, Optional<Distribution>> figure,
            ToDoubleFunction<Distribution> statistic,
            int decimals) {
        return group -> figure.apply(group)
                .map(statistic::applyAsDouble)
                .filter(Double::isFinite)
                // By way of a decimal number, which has no -0.00.
                .map(value -> BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString())
                .orElse("");
    }
}
