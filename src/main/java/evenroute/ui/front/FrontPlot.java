package evenroute.ui.front;

import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.Plot;
import evenroute.drawing.Plot.Mark;
import evenroute.drawing.Plot.Series;
import evenroute.drawing.Plot.Style;
import evenroute.evaluation.Figures;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Measure;
import evenroute.solver.Trace;
import evenroute.ui.state.SharedState;
import evenroute.ui.state.ShownPlan;
import evenroute.ui.state.TradeOffAxes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One state of the chart of trade-offs. A mark's key is the index of its plan among the choices. */
final class FrontPlot {
    private final Front front;
    private final TradeOffAxes axes;
    private final Palette palette;
    private final List<ShownPlan> choices = new ArrayList<>();
    private final Plot plot;

    FrontPlot(SharedState state, List<Trace.Member> population) {
        front = state.front().getValue();
        axes = new TradeOffAxes(front.goal().balance(), state.figures());
        palette = state.palette().getValue();
        List<Series> found =
                new ArrayList<>(byFleetSize(front.plans(), front.meetsTolerances() ? Style.SOLID : Style.SHADED, true));
        found.addAll(byFleetSize(front.outsideTolerances(), Style.SHADED, false));
        List<Mark> baselines = state.baselines().stream().map(this::markOf).toList();
        List<Mark> members = population.stream()
                .map(member -> Mark.at(member.distance(), axes.heightOf(member.balance())))
                .toList();
        List<Mark> selected =
                state.selection().plan().getValue().map(this::markOf).stream().toList();

        List<Series> series = new ArrayList<>();
        series.add(new Series("", Style.RING, Marker.CIRCLE, palette.ink(), selected));
        series.addAll(found);
        if (front.meetsTolerances() && !front.outsideTolerances().isEmpty()) {
            series.add(new Series("Outside tolerance", Style.SHADED, Marker.CIRCLE, palette.muted(), List.of()));
        }
        series.add(new Series("", Style.LANDMARK, Marker.DIAMOND, palette.ink(), baselines));
        series.add(new Series(
                members.isEmpty() ? "" : "Population", Style.FAINT, Marker.CIRCLE, palette.muted(), members));

        List<Mark> core = new ArrayList<>(members);
        found.forEach(each -> core.addAll(each.marks()));
        List<Mark> others = Stream.concat(baselines.stream(), selected.stream()).toList();
        plot = axes.plot(series, core, others, ceiling());
    }

    Plot plot() {
        return plot;
    }

    ShownPlan planOf(int key) {
        return choices.get(key);
    }

    /** A fleet size has the same colour and shape in every chart. */
    private List<Series> byFleetSize(List<JudgedPlan> plans, Style style, boolean named) {
        Map<Integer, List<Mark>> marks = new TreeMap<>();
        plans.forEach(plan -> marks.computeIfAbsent(plan.vehicles(), unused -> new ArrayList<>())
                .add(markOf(ShownPlan.found(plan))));
        int firstColourAt = 8;
        return marks.entrySet().stream()
                .map(fleet -> new Series(
                        named ? Figures.count(fleet.getKey(), "vehicle") : "",
                        style,
                        Marker.ofSeries(fleet.getKey() - firstColourAt),
                        palette.series(fleet.getKey() - firstColourAt),
                        fleet.getValue()))
                .toList();
    }

    private Mark markOf(ShownPlan plan) {
        choices.add(plan);
        String label = plan.name().isEmpty()
                ? ""
                : plan.name() + ", " + axes.figures().distance(plan.judged().distance());
        return axes.markOf(plan.judged(), label, choices.size() - 1);
    }

    /** The tolerance on the gap that the chart shows, if there is one. */
    private OptionalDouble ceiling() {
        Double tolerance = front.goal().tolerances().get(axes.balance().resource());
        return tolerance != null && axes.balance().measure() == Measure.GAP
                ? OptionalDouble.of(tolerance)
                : OptionalDouble.empty();
    }
}
