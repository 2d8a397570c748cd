package evenroute.ui.runs;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.chart.Plot;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Resource;
import evenroute.solver.Trace;
import evenroute.solver.Trace.Generation;
import evenroute.solver.Trace.Level;
import evenroute.ui.state.PlanMetric;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** How the shown run got to its front: by generations, or by phases. */
public final class ConvergenceViewModel {
    private static final int MOST_POINTS = 400;

    /** What the chart follows. */
    enum Chart {
        DISTANCE("Distance"),
        VEHICLES("Vehicles"),
        BALANCE("Balance"),
        DISTANCE_AGAINST_VEHICLES("Distance against vehicles");

        final String title;

        Chart(String title) {
            this.title = title;
        }
    }

    final ObjectProperty<Chart> chart = new SimpleObjectProperty<>(Chart.DISTANCE);

    private final SharedState state;

    public ConvergenceViewModel(SharedState state) {
        this.state = state;
    }

    List<ObservableValue<?>> inputs() {
        return List.of(state.shownRun(), state.selection().plan(), state.palette(), chart);
    }

    Palette palette() {
        return state.palette().getValue();
    }

    Figures figures() {
        return state.figures();
    }

    boolean hasGenerations() {
        return !trace().generations().isEmpty();
    }

    Plot plot() {
        List<Generation> all = trace().generations().stream()
                .filter(each -> levelOf(each).isKnown())
                .toList();
        int stride = 1 + all.size() / MOST_POINTS;
        List<Generation> drawn = IntStream.range(0, all.size())
                .filter(i -> i % stride == 0 || i == all.size() - 1)
                .mapToObj(all::get)
                .toList();
        List<Plot.Series> series =
                List.of(seriesOf("Best", 0, drawn, Level::best), seriesOf("Mean", 1, drawn, Level::mean));
        List<Plot.Mark> marks =
                series.stream().flatMap(each -> each.marks().stream()).toList();
        Plot.Axis across = isScatter()
                ? new Plot.Axis(
                        PlanMetric.Total.DISTANCE.heading(figures()),
                        AxisSpan.covering(marks.stream().mapToDouble(Plot.Mark::x))
                                .padded())
                : new Plot.Axis(
                        "Generation",
                        new AxisSpan(
                                0,
                                1.02
                                        * Math.max(
                                                1,
                                                marks.stream()
                                                        .mapToDouble(Plot.Mark::x)
                                                        .max()
                                                        .orElse(1))));
        AxisSpan tall = AxisSpan.covering(marks.stream().mapToDouble(Plot.Mark::y));
        return new Plot(across, new Plot.Axis(metric().heading(figures()), tall.padded()), series, Optional.empty());
    }

    String detailsOf(int generation) {
        return trace().generations().stream()
                .filter(each -> each.number() == generation)
                .map(each -> Wording.lines(
                        "Generation " + generation,
                        "Best " + textOf(each, Level::best),
                        "Mean " + textOf(each, Level::mean)))
                .findFirst()
                .orElse("Generation " + generation);
    }

    List<Trace.Phase> phases() {
        return trace().phases();
    }

    boolean isShown(Trace.Phase phase) {
        return state.selection().plan().getValue().equals(Optional.of(ShownPlan.after(phase)));
    }

    void show(Trace.Phase phase) {
        state.selection().pick(ShownPlan.after(phase));
    }

    private Plot.Series seriesOf(String name, int index, List<Generation> generations, ToDoubleFunction<Level> value) {
        List<Plot.Mark> marks = generations.stream()
                .map(each -> new Plot.Mark(
                        isScatter()
                                ? figures().shown(value.applyAsDouble(each.distance()), Resource.DISTANCE)
                                : (double) each.number(),
                        shown(value.applyAsDouble(levelOf(each))),
                        "",
                        (int) each.number()))
                .toList();
        return new Plot.Series(
                name,
                isScatter() ? Plot.Style.SHADED : Plot.Style.LINE,
                Marker.ofSeries(index),
                palette().series(index),
                marks);
    }

    private String textOf(Generation generation, ToDoubleFunction<Level> value) {
        String distance = figures().distance(value.applyAsDouble(generation.distance()));
        return !generation.vehicles().isKnown()
                ? distance
                : distance + ", " + Figures.number(value.applyAsDouble(generation.vehicles()), 1) + " vehicles, "
                        + Wording.of(balance()) + " "
                        + figures().balance(value.applyAsDouble(generation.balance()), balance());
    }

    private boolean isScatter() {
        return chart.get() == Chart.DISTANCE_AGAINST_VEHICLES;
    }

    /** The figure that goes upwards. */
    private Level levelOf(Generation generation) {
        return switch (chart.get()) {
            case DISTANCE -> generation.distance();
            case BALANCE -> generation.balance();
            case VEHICLES, DISTANCE_AGAINST_VEHICLES -> generation.vehicles();
        };
    }

    private PlanMetric metric() {
        return switch (chart.get()) {
            case DISTANCE -> PlanMetric.Total.DISTANCE;
            case BALANCE -> new PlanMetric.Imbalance(balance());
            case VEHICLES, DISTANCE_AGAINST_VEHICLES -> PlanMetric.Total.VEHICLES;
        };
    }

    private double shown(double figure) {
        return switch (chart.get()) {
            case DISTANCE -> figures().shown(figure, Resource.DISTANCE);
            case BALANCE -> new PlanMetric.Imbalance(balance()).shown(figure, figures());
            case VEHICLES, DISTANCE_AGAINST_VEHICLES -> figure;
        };
    }

    private Balance balance() {
        return state.shownRun()
                .getValue()
                .map(run -> run.setup().goal())
                .orElse(state.goal())
                .balance();
    }

    private Trace trace() {
        return state.shownRun().getValue().map(run -> run.progress().trace()).orElse(Trace.NONE);
    }
}
