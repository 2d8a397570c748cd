package evenroute.ui.state;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.chart.Plot;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Balance;
import evenroute.model.Resource;
import evenroute.solver.Focus;
import evenroute.ui.state.runs.SearchBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The two figures by which a chart places plans. */
public record TradeOffAxes(PlanMetric across, PlanMetric up, Figures figures) {
    /** Distance across, and the balance upwards. */
    public static TradeOffAxes usual(Balance balance, Figures figures) {
        return new TradeOffAxes(PlanMetric.Total.DISTANCE, new PlanMetric.Imbalance(balance), figures);
    }

    public Plot.Mark markOf(JudgedPlan plan, String label, int key) {
        return new Plot.Mark(across.of(plan, figures), up.of(plan, figures), label, key);
    }

    /** Frames the core marks, and those of the others that do not squash them. Beyond a tolerance, it is shaded. */
    public Plot plot(
            List<Plot.Series> series, List<Plot.Mark> core, List<Plot.Mark> others, Map<Resource, Double> tolerances) {
        List<Plot.Mark> framed = new ArrayList<>(core);
        AxisSpan wide = span(across, core, Plot.Mark::x);
        AxisSpan tall = span(up, core, Plot.Mark::y);
        others.stream()
                .filter(mark -> core.isEmpty() || (wide.isNear(mark.x()) && tall.isNear(mark.y())))
                .forEach(framed::add);
        return new Plot(
                axis(across, span(across, framed, Plot.Mark::x), tolerances),
                axis(up, span(up, framed, Plot.Mark::y), tolerances),
                series,
                Optional.empty());
    }

    /** The box that a part of the chart stands for. There is one only on axes of distance and a balance. */
    public Optional<SearchBox> boxOf(Plot.Extent extent) {
        return imbalance().map(imbalance -> {
            Plot.Extent upright = upright(extent);
            AxisSpan distances = upright.x().map(shown -> figures.meant(shown, Resource.DISTANCE));
            AxisSpan balances = upright.y().map(shown -> Math.max(0, imbalance.meant(shown, figures)));
            return new SearchBox(
                    imbalance.balance(), new Focus(distances.low(), distances.high(), balances.low(), balances.high()));
        });
    }

    /** Undoes {@link #boxOf}. Absent if the box is not on these axes. */
    public Optional<Plot.Extent> extentOf(SearchBox box) {
        Focus focus = box.focus();
        return imbalance()
                .filter(imbalance -> imbalance.balance().equals(box.balance()))
                .map(imbalance -> upright(new Plot.Extent(
                        new AxisSpan(focus.leastDistance(), focus.mostDistance())
                                .map(distance -> figures.shown(distance, Resource.DISTANCE)),
                        new AxisSpan(focus.leastBalance(), focus.mostBalance())
                                .map(balance -> imbalance.shown(balance, figures)))));
    }

    /** The balance that is set against distance, either way round. */
    private Optional<PlanMetric.Imbalance> imbalance() {
        PlanMetric other = across == PlanMetric.Total.DISTANCE ? up : across;
        return List.of(across, up).contains(PlanMetric.Total.DISTANCE)
                        && other instanceof PlanMetric.Imbalance imbalance
                ? Optional.of(imbalance)
                : Optional.empty();
    }

    /** Turns an extent so that distance is across, or back again. */
    private Plot.Extent upright(Plot.Extent extent) {
        return across == PlanMetric.Total.DISTANCE ? extent : new Plot.Extent(extent.y(), extent.x());
    }

    private Plot.Axis axis(PlanMetric metric, AxisSpan span, Map<Resource, Double> tolerances) {
        OptionalDouble limit = tolerances.entrySet().stream()
                .filter(tolerance -> metric.equals(new PlanMetric.Imbalance(Balance.gapOf(tolerance.getKey()))))
                .mapToDouble(tolerance -> figures.shown(tolerance.getValue(), tolerance.getKey()))
                .findFirst();
        return new Plot.Axis(metric.heading(figures), span.padded(), metric.isCount(), limit);
    }

    private static AxisSpan span(PlanMetric metric, List<Plot.Mark> marks, ToDoubleFunction<Plot.Mark> value) {
        AxisSpan span = AxisSpan.covering(marks.stream().mapToDouble(value));
        return metric.isCount() ? new AxisSpan(span.low() - 0.5, span.high() + 0.5) : span;
    }
}
