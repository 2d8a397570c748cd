package evenroute.ui.sweep;

import evenroute.app.experiment.Distribution;
import evenroute.drawing.AxisSpan;
import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.chart.Plot;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.ui.state.PlanMetric;
import evenroute.workspace.RunRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** One state of a sweep's box plot and overlaid fronts. A mark's key is its run's place in the sweep. */
final class SweepCharts {
    private static final double HALF_BOX = 0.25;

    private final Sweep sweep;
    private final List<RunRecord> records;
    private final List<Sweep.Group> groups;
    private final Figures figures;
    private final Palette palette;

    SweepCharts(Sweep sweep, Figures figures, Palette palette) {
        this.sweep = sweep;
        this.records = sweep.records();
        this.groups = sweep.groups();
        this.figures = figures;
        this.palette = palette;
    }

    List<Sweep.Group> groups() {
        return groups;
    }

    Palette palette() {
        return palette;
    }

    /** What was minimised, for each value: the quartiles as a box, whiskers to the best and the worst, and every run. */
    Plot boxes() {
        List<Plot.Series> series = new ArrayList<>();
        for (Sweep.Group group : groups) {
            double x = group.index() + 1.0;
            List<Plot.Mark> runs = group.replicates().counted().stream()
                    .map(run ->
                            new Plot.Mark(x, shown(run.chosen().orElseThrow().total()), "", records.indexOf(run)))
                    .toList();
            series.add(seriesOf(group, Plot.Style.SHADED, runs));
            totalsOf(group).ifPresent(totals -> series.add(seriesOf(group, Plot.Style.LINE, outline(x, totals))));
        }
        return new Plot(
                Plot.Axis.naming(sweep.parameter(), sweep.values()),
                new Plot.Axis(totalHeading(), spanOf(series, Plot.Mark::y).padded()),
                series,
                Optional.empty());
    }

    /** In one stroke: up the lower whisker, round the box with its median, and up the upper whisker. */
    private static List<Plot.Mark> outline(double x, Distribution totals) {
        double left = x - HALF_BOX;
        double right = x + HALF_BOX;
        double low = totals.quantile(0.25);
        double median = totals.quantile(0.5);
        double high = totals.quantile(0.75);
        double[][] corners = {
            {x, totals.least()},
            {x, low},
            {right, low},
            {right, median},
            {left, median},
            {left, low},
            {right, low},
            {right, high},
            {left, high},
            {left, low},
            {left, high},
            {x, high},
            {x, totals.most()}
        };
        return Stream.of(corners)
                .map(corner -> Plot.Mark.at(corner[0], corner[1]))
                .toList();
    }

    /** Against balance; or against vehicles, where those were an objective and balance was not. */
    Plot fronts() {
        Balance balance =
                records.isEmpty() ? Goal.DEFAULT.balance() : records.get(0).balance();
        boolean byFleet = records.stream()
                .anyMatch(run -> run.objectives().contains(Objective.VEHICLES)
                        && !run.objectives().contains(Objective.BALANCE));
        PlanMetric.Imbalance imbalance = new PlanMetric.Imbalance(balance);
        List<Plot.Series> series = new ArrayList<>();
        for (Sweep.Group group : groups) {
            List<Plot.Mark> marks = new ArrayList<>();
            for (RunRecord run : group.replicates().counted()) {
                int key = records.indexOf(run);
                run.front()
                        .forEach(point -> marks.add(new Plot.Mark(
                                shown(point.total()),
                                byFleet ? point.vehicles() : imbalance.shown(point.balance(), figures),
                                "",
                                key)));
            }
            series.add(seriesOf(group, Plot.Style.SHADED, marks));
        }
        AxisSpan tall = spanOf(series, Plot.Mark::y);
        return new Plot(
                new Plot.Axis(totalHeading(), spanOf(series, Plot.Mark::x).padded()),
                byFleet
                        ? new Plot.Axis(
                                "Vehicles",
                                new AxisSpan(tall.low() - 0.5, tall.high() + 0.5),
                                true,
                                OptionalDouble.empty())
                        : new Plot.Axis(imbalance.heading(figures), tall.padded()),
                series,
                Optional.empty());
    }

    String detailsOf(int key) {
        Sweep.Finished run = sweep.runs().get(key);
        RunRecord.Chosen plan = run.figures().chosen().orElseThrow();
        return Wording.lines(
                sweep.parameter() + "=" + run.value() + ", seed "
                        + run.figures().key().seed(),
                figures.total(plan.total(), minimised()) + ", " + Figures.count(plan.vehicles(), "vehicle"),
                Figures.count(run.figures().front().size(), "plan") + " in "
                        + Figures.number(run.figures().seconds(), 1) + " s");
    }

    /** In the unit on show. */
    Optional<Distribution> totalsOf(Sweep.Group group) {
        return group.replicates().of(plan -> shown(plan.total()));
    }

    Shape signOf(Sweep.Group group, Point at) {
        return Marker.ofSeries(group.index()).at(at, 4.5, palette.series(group.index()), Colour.NONE);
    }

    private Plot.Series seriesOf(Sweep.Group group, Plot.Style style, List<Plot.Mark> marks) {
        return new Plot.Series("", style, Marker.ofSeries(group.index()), palette.series(group.index()), marks);
    }

    private static AxisSpan spanOf(List<Plot.Series> series, ToDoubleFunction<Plot.Mark> value) {
        return AxisSpan.covering(
                series.stream().flatMap(each -> each.marks().stream()).mapToDouble(value));
    }

    private String totalHeading() {
        return PlanMetric.Total.of(minimised()).heading(figures);
    }

    private double shown(double total) {
        return figures.shown(total, minimised());
    }

    private Objective minimised() {
        return records.isEmpty() ? Objective.DISTANCE : records.get(0).minimised();
    }
}
