package evenroute.ui.compare;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.ui.state.PlanMetric;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The table under the plans side by side: a row a plan, each figure with its difference from the first plan's. */
record ComparisonTable(List<String> headings, List<Row> rows) {
    /** Less is better in every column. */
    enum Verdict {
        BETTER,
        SAME,
        WORSE
    }

    /** The difference is empty in the first row. */
    record Cell(String value, String difference, Verdict verdict) {}

    record Row(String name, List<Cell> cells) {}

    private record Column(String heading, ToDoubleFunction<JudgedPlan> value, DoubleFunction<String> text) {
        static Column count(String heading, ToDoubleFunction<JudgedPlan> value) {
            return new Column(heading, value, count -> Long.toString(Math.round(count)));
        }
    }

    /** Couriers' stops, unserved stops and broken rules have columns only where a plan has any. */
    static ComparisonTable of(
            List<ComparedPlan> comparedPlans, List<PlanMetric> quantities, Goal goal, Figures figures) {
        List<Column> columns = new ArrayList<>();
        quantities.forEach(metric -> columns.add(new Column(
                Wording.capital(metric.words()),
                plan -> metric.of(plan, figures),
                value -> metric.spoken(value, figures))));
        Stream.of(
                        Column.count(
                                "By courier",
                                plan -> CourierStops.of(plan, goal).count()),
                        Column.count("Not planned", plan -> plan.missed(goal).size()),
                        Column.count("Broken rules", plan -> plan.violations().size()))
                .filter(column ->
                        comparedPlans.stream().anyMatch(compared -> column.value.applyAsDouble(compared.judged()) > 0))
                .forEach(columns::add);
        List<Row> rows = new ArrayList<>();
        for (ComparedPlan compared : comparedPlans) {
            boolean isFirst = rows.isEmpty();
            Optional<JudgedPlan> first = isFirst
                    ? Optional.empty()
                    : Optional.of(comparedPlans.get(0).judged());
            Cell changes =
                    new Cell(isFirst ? "" : Integer.toString(compared.changed().size()), "", Verdict.SAME);
            rows.add(new Row(
                    compared.name(),
                    Stream.concat(
                                    columns.stream().map(column -> cell(column, compared.judged(), first)),
                                    Stream.of(changes))
                            .toList()));
        }
        return new ComparisonTable(
                Stream.concat(columns.stream().map(Column::heading), Stream.of("Change driver"))
                        .toList(),
                rows);
    }

    private static Cell cell(Column column, JudgedPlan plan, Optional<JudgedPlan> first) {
        double value = column.value.applyAsDouble(plan);
        String text = column.text.apply(value);
        double more = value - first.map(column.value::applyAsDouble).orElse(Double.NaN);
        if (!Double.isFinite(more)) {
            return new Cell(text, "", Verdict.SAME);
        }
        String size = column.text.apply(Math.abs(more));
        if (!Precision.exceeds(Math.abs(more), 0) || size.equals(column.text.apply(0))) {
            return new Cell(text, "same", Verdict.SAME);
        }
        return more < 0 ? new Cell(text, "−" + size, Verdict.BETTER) : new Cell(text, "+" + size, Verdict.WORSE);
    }
}
