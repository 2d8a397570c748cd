package evenroute.ui.state;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.chart.Plot;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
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
    /** What the goal minimises across, and its balance upwards. */
    public static TradeOffAxes usual(Goal goal, Figures figures) {
        return new TradeOffAxes(
                PlanMetric.Total.of(goal.minimised()), new PlanMetric.Imbalance(goal.balance()), figures);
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

    /** The box that a part of the chart stands for. There is one only on axes of this total and a balance. */
    public Optional<SearchBox> boxOf(Plot.Extent extent, Objective total) {
        return imbalanceAgainst(total).map(imbalance -> {
            Plot.Extent upright = upright(extent);
            AxisSpan totals = upright.x().map(shown -> figures.meant(shown, total));
            AxisSpan balances = upright.y().map(shown -> Math.max(0, imbalance.meant(shown, figures)));
            return new SearchBox(
                    total,
                    imbalance.balance(),
                    new Focus(totals.low(), totals.high(), balances.low(), balances.high()));
        });
    }

    /** Undoes {@link #boxOf}. Absent if the box is not on these axes. */
    public Optional<Plot.Extent> extentOf(SearchBox box) {
        Focus focus = box.focus();
        return imbalanceAgainst(box.total())
                .filter(imbalance -> imbalance.balance().equals(box.balance()))
                .map(imbalance -> upright(new Plot.Extent(
                        new AxisSpan(focus.leastDistance(), focus.mostDistance())
                                .map(amount -> figures.shown(amount, box.total())),
                        new AxisSpan(focus.leastBalance(), focus.mostBalance())
                                .map(balance -> imbalance.shown(balance, figures)))));
    }

    /** The balance that is set against the total, either way round. */
    private Optional<PlanMetric.Imbalance> imbalanceAgainst(Objective total) {
        PlanMetric sum = PlanMetric.Total.of(total);
        PlanMetric other = across.equals(sum) ? up : across;
        return List.of(across, up).contains(sum) && other instanceof PlanMetric.Imbalance imbalance
                ? Optional.of(imbalance)
                : Optional.empty();
    }

    /** Turns an extent so that the total is across, or back again. */
    private Plot.Extent upright(Plot.Extent extent) {
        return across instanceof PlanMetric.Total ? extent : new Plot.Extent(extent.y(), extent.x());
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
