package evenroute.ui.state;

import evenroute.drawing.Plot;
import evenroute.drawing.Span;
import evenroute.evaluation.Figures;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Resource;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The axes on which plans are compared: distance across, and the goal's balance upwards. */
public record TradeOffAxes(Balance balance, Figures figures) {
    public Plot.Mark markOf(JudgedPlan plan, String label, int key) {
        return new Plot.Mark(plan.distance(), heightOf(plan.balance(balance)), label, key);
    }

    /** A relative gap is shown as a percentage. */
    public double heightOf(double imbalance) {
        return balance.measure() == Measure.RELATIVE_GAP ? 100 * imbalance : imbalance;
    }

    /** Frames the core marks, and those of the others that do not squash them. */
    public Plot plot(List<Plot.Series> series, List<Plot.Mark> core, List<Plot.Mark> others, OptionalDouble ceiling) {
        String unit = balance.measure() == Measure.RELATIVE_GAP ? "%" : figures.unitOf(balance.resource());
        return new Plot(
                new Plot.Axis(
                        Words.heading("distance", figures.unitOf(Resource.DISTANCE)), span(core, others, Plot.Mark::x)),
                new Plot.Axis(Words.heading(Words.of(balance), unit), span(core, others, Plot.Mark::y)),
                series,
                ceiling);
    }

    private static Span span(List<Plot.Mark> core, List<Plot.Mark> others, ToDoubleFunction<Plot.Mark> value) {
        return Span.covering((core.isEmpty() ? others : core).stream().mapToDouble(value))
                .reaching(others.stream().mapToDouble(value))
                .padded();
    }
}
