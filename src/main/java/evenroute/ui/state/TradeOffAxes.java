package evenroute.ui.state;

import evenroute.drawing.Plot;
import evenroute.drawing.Span;
import evenroute.evaluation.Figures;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Resource;
import java.util.ArrayList;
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
        List<Plot.Mark> framed = new ArrayList<>(core);
        Span across = span(core, Plot.Mark::x);
        Span up = span(core, Plot.Mark::y);
        others.stream()
                .filter(mark -> core.isEmpty() || (across.isNear(mark.x()) && up.isNear(mark.y())))
                .forEach(framed::add);
        return new Plot(
                new Plot.Axis(
                        Words.heading("distance", figures.unitOf(Resource.DISTANCE)),
                        span(framed, Plot.Mark::x).padded()),
                new Plot.Axis(
                        Words.heading(Words.of(balance), unit),
                        span(framed, Plot.Mark::y).padded()),
                series,
                ceiling);
    }

    private static Span span(List<Plot.Mark> marks, ToDoubleFunction<Plot.Mark> value) {
        return Span.covering(marks.stream().mapToDouble(value));
    }
}
