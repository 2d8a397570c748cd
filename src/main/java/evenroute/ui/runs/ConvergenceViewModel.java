package evenroute.ui.runs;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.chart.Plot;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Resource;
import evenroute.solver.Trace;
import evenroute.solver.Trace.Generation;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;

/** How the shown run got to its front: by generations, or by phases. */
public final class ConvergenceViewModel {
    private static final int MOST_POINTS = 400;

    private final SharedState state;

    public ConvergenceViewModel(SharedState state) {
        this.state = state;
    }

    List<ObservableValue<?>> inputs() {
        return List.of(state.shownRun(), state.selection().plan(), state.palette());
    }

    Palette palette() {
        return state.palette().getValue();
    }

    Figures figures() {
        return state.figures();
    }

    Plot plot() {
        List<Generation> all = trace().generations();
        int stride = 1 + all.size() / MOST_POINTS;
        List<Generation> drawn = IntStream.range(0, all.size())
                .filter(i -> i % stride == 0 || i == all.size() - 1)
                .mapToObj(all::get)
                .toList();
        double last =
                drawn.isEmpty() ? 1 : Math.max(1, drawn.get(drawn.size() - 1).number());
        AxisSpan distances = AxisSpan.covering(drawn.stream()
                .flatMapToDouble(each ->
                        DoubleStream.of(each.distance().best(), each.distance().mean()))
                .map(this::shown));
        return new Plot(
                new Plot.Axis("Generation", new AxisSpan(0, 1.02 * last)),
                new Plot.Axis(Wording.heading("distance", figures().unitOf(Resource.DISTANCE)), distances.padded()),
                List.of(
                        line("Best", 0, drawn, each -> each.distance().best()),
                        line("Mean", 1, drawn, each -> each.distance().mean())),
                Optional.empty());
    }

    String detailsOf(int generation) {
        return trace().generations().stream()
                .filter(each -> each.number() == generation)
                .map(each -> Wording.lines(
                        "Generation " + generation,
                        "Best " + figures().distance(each.distance().best()),
                        "Mean " + figures().distance(each.distance().mean())))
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

    private Plot.Series line(
            String name, int colour, List<Generation> generations, ToDoubleFunction<Generation> value) {
        List<Plot.Mark> marks = generations.stream()
                .map(each -> new Plot.Mark(
                        (double) each.number(), shown(value.applyAsDouble(each)), "", (int) each.number()))
                .toList();
        return new Plot.Series(name, Plot.Style.LINE, Marker.CIRCLE, palette().series(colour), marks);
    }

    private double shown(double distance) {
        return figures().shown(distance, Resource.DISTANCE);
    }

    private Trace trace() {
        return state.shownRun().getValue().map(run -> run.progress().trace()).orElse(Trace.NONE);
    }
}
