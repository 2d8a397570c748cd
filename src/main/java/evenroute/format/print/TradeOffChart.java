package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Marker;
import evenroute.drawing.chart.Plot;
import evenroute.drawing.chart.Plot.Mark;
import evenroute.drawing.chart.Plot.Series;
import evenroute.drawing.chart.Plot.Style;
import evenroute.drawing.chart.PlotFrame;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The chart of a plan among those that it was chosen from: what is minimised across, and imbalance upwards. */
final class TradeOffChart {
    private final Handout handout;
    private final Figures figures;
    private final Balance balance;
    private final Objective total;

    private TradeOffChart(Handout handout) {
        this.handout = handout;
        this.figures = handout.figures();
        this.balance = handout.goal().balance();
        this.total = handout.goal().minimised();
    }

    static PrintedDrawing of(Handout handout) {
        Plot plot = new TradeOffChart(handout).plot();
        return (width, height) -> new PlotFrame(plot, width, height).shapes(INKS);
    }

    private Plot plot() {
        Front front = handout.front();
        List<Mark> chosen = marksOf(List.of(handout.plan()));
        List<Mark> baselines = new ArrayList<>();
        handout.baselines()
                .forEach((name, plan) -> markOf(plan, name + ", " + figures.total(plan.total(total), total))
                        .ifPresent(baselines::add));

        List<Series> series = new ArrayList<>();
        series.add(new Series("This plan", Style.RING, Marker.CIRCLE, INKS.ink(), chosen));
        series.add(new Series("", Style.LANDMARK, Marker.DIAMOND, INKS.ink(), baselines));
        Style ofFront = front.meetsTolerances() ? Style.SOLID : Style.SHADED;
        byFleet(front.worthHaving())
                .forEach((vehicles, plans) -> series.add(
                        Series.ofFleet(Figures.count(vehicles, "vehicle"), ofFront, vehicles, INKS, marksOf(plans))));
        if (!front.outsideTolerances().isEmpty()) {
            series.add(new Series(
                    "Outside tolerance",
                    Style.SHADED,
                    Marker.CIRCLE,
                    INKS.muted(),
                    marksOf(front.outsideTolerances())));
        }
        series.add(new Series("", Style.FAINT, Marker.CIRCLE, INKS.ink(), chosen));

        List<Mark> core = Stream.of(marksOf(front.worthHaving()), marksOf(front.outsideTolerances()), chosen)
                .flatMap(List::stream)
                .toList();
        AxisSpan wide = spanOf(core, Mark::x);
        AxisSpan tall = spanOf(core, Mark::y);
        List<Mark> framed = Stream.concat(
                        core.stream(),
                        baselines.stream()
                                .filter(mark -> front.allPlans().size() < 2
                                        || (wide.isNear(mark.x()) && tall.isNear(mark.y()))))
                .toList();
        Plot.Axis across = new Plot.Axis(
                Wording.heading(Wording.of(total), figures.unitOf(total)),
                spanOf(framed, Mark::x).padded());
        Plot.Axis up = upwards(spanOf(framed, Mark::y).padded());
        List<Mark> levellingDown = marksOf(
                        front.plans().stream().filter(front::levelsDown).toList())
                .stream()
                .filter(new Plot.Extent(across.span(), up.span())::contains)
                .toList();
        if (!levellingDown.isEmpty()) {
            series.add(new Series("Levels down", Style.SHADED, Marker.CROSS, INKS.muted(), levellingDown));
        }
        return new Plot(across, up, series, Optional.empty());
    }

    private Plot.Axis upwards(AxisSpan span) {
        boolean counts = balance.resource() == Resource.STOPS && !isRelative();
        String unit = isRelative() ? "%" : counts ? "" : figures.unitOf(balance.resource());
        Double limit = handout.goal().tolerances().get(balance.resource());
        return new Plot.Axis(
                Wording.heading(Wording.of(balance), unit),
                span,
                counts,
                limit == null || balance.measure() != Measure.GAP
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(shown(limit)));
    }

    private static Map<Integer, List<JudgedPlan>> byFleet(List<JudgedPlan> plans) {
        return plans.stream().collect(Collectors.groupingBy(JudgedPlan::vehicles, TreeMap::new, Collectors.toList()));
    }

    private static AxisSpan spanOf(List<Mark> marks, ToDoubleFunction<Mark> value) {
        return AxisSpan.covering(marks.stream().mapToDouble(value));
    }

    private List<Mark> marksOf(List<JudgedPlan> plans) {
        return plans.stream().flatMap(plan -> markOf(plan, "").stream()).toList();
    }

    /** A plan that drives where there is no way has no place on the chart. */
    private Optional<Mark> markOf(JudgedPlan plan, String label) {
        double x = figures.shown(plan.total(total), total);
        double y = shown(plan.balance(balance));
        return Double.isFinite(x + y) ? Optional.of(new Mark(x, y, label, Mark.NO_KEY)) : Optional.empty();
    }

    private double shown(double imbalance) {
        return isRelative() ? 100 * imbalance : figures.shown(imbalance, balance.resource());
    }

    private boolean isRelative() {
        return balance.measure() == Measure.RELATIVE_GAP;
    }
}
