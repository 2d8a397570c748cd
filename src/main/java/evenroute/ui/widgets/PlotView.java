package evenroute.ui.widgets;

import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.chart.Plot;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.renderer.Renderer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;

/** A ChartFX chart with a legend, tooltips and points that can be clicked. It shows a hint while it is empty. */
public final class PlotView extends StackPane {
    private static final int USUAL_SERIES = 10;
    /** A drag of fewer pixels than this is a click by an unsteady hand. */
    private static final double LEAST_DRAG = 8;

    /** No figure of a plan is negative: that part of an axis is only a margin. */
    private static final StringConverter<Number> TICKS = Controls.converter(
            tick -> tick.doubleValue() < -Precision.EPSILON ? "" : Figures.number(tick.doubleValue(), 4));

    private static final StringConverter<Number> WHOLE_TICKS = Controls.converter(tick ->
            Math.abs(Math.IEEEremainder(tick.doubleValue(), 1)) > Precision.EPSILON ? "" : TICKS.toString(tick));

    private final DefaultNumericAxis xAxis = axis();
    private final DefaultNumericAxis yAxis = axis();
    private final XYChart chart = new XYChart(xAxis, yAxis) {
        @Override
        protected void updateLegend(List<Renderer> renderers) {
            // Ours shows the series' own shapes.
        }

        @Override
        public void updateAxisRange() {
            // The plot sets the axes. ChartFX measures an empty data set anew in each frame, and redraws without end.
        }
    };
    private final PlotRenderer renderer = new PlotRenderer();
    private final Legend legend = new Legend(USUAL_SERIES);
    private final VBox content = new VBox(chart, legend);
    private final Label hint = Controls.hint("");
    private Point pressedAt = new Point(0, 0);
    private boolean dragging;
    private Runnable showNewest = () -> {};

    public PlotView(String accessibleName) {
        chart.getRenderers().setAll(List.of(renderer));
        chart.setLegendVisible(false);
        chart.getCanvas().setCache(false);
        renderer.reserve(USUAL_SERIES);
        chart.getMenuPane().setTriggerDistance(0);
        // The Tab key would stop at these, where there is nothing to see or do.
        chart.getMenuPane().setFocusTraversable(false);
        chart.getPlotArea().setFocusTraversable(false);
        VBox.setVgrow(chart, Priority.ALWAYS);
        getChildren().addAll(content, hint);
        getStyleClass().add("plot");
        setAccessibleText(accessibleName);
        setMinSize(0, 0);
    }

    /** Marks are told by their keys. */
    public void onMarks(IntFunction<String> details, IntConsumer clicked) {
        Node area = chart.getCanvas().getParent();
        HoverCard.install(area, point -> keyAt(point).map(details::apply));
        area.setOnMouseClicked(event -> {
            requestFocus();
            if (isClick(event)) {
                keyAt(DrawingView.pointOf(event)).ifPresent(clicked::accept);
            }
        });
        area.setOnMousePressed(event -> pressedAt = DrawingView.pointOf(event));
    }

    /** Lets the user drag a box over the chart, after {@link #onMarks}. The chart holds still meanwhile. */
    public void onBox(Consumer<Plot.Extent> drawn) {
        Node area = chart.getCanvas().getParent();
        area.setOnMouseDragged(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                dragging = true;
                Optional<Plot.Extent> box = boxTo(event);
                renderer.area().ifPresent(shown -> renderer.show(shown.plot().withBox(box), renderer.palette()));
            }
        });
        area.setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                Optional<Plot.Extent> box = boxTo(event);
                dragging = false;
                showNewest.run();
                box.ifPresent(drawn);
            }
        });
    }

    public void show(Plot plot, Palette palette, String hintIfEmpty) {
        showNewest = () -> show(plot, palette, hintIfEmpty);
        if (dragging) {
            return;
        }
        content.setVisible(!plot.isEmpty());
        hint.setVisible(plot.isEmpty());
        hint.setText(hintIfEmpty);
        if (renderer.shows(plot, palette)) {
            return;
        }
        fit(xAxis, plot.x());
        fit(yAxis, plot.y());
        renderer.show(plot, palette);
        legend.show(plot, palette);
    }

    private boolean isClick(MouseEvent event) {
        return DrawingView.pointOf(event).distanceTo(pressedAt) < LEAST_DRAG;
    }

    private Optional<Plot.Extent> boxTo(MouseEvent event) {
        return renderer.area()
                .filter(area -> !isClick(event))
                .map(area -> area.between(pressedAt, DrawingView.pointOf(event)));
    }

    private Optional<Integer> keyAt(Point point) {
        return renderer.area().flatMap(area -> area.markAt(point)).map(Plot.Mark::key);
    }

    private static void fit(DefaultNumericAxis axis, Plot.Axis wanted) {
        axis.setName(wanted.title());
        axis.setTickLabelFormatter(
                !wanted.names().isEmpty() ? named(wanted.names()) : wanted.whole() ? WHOLE_TICKS : TICKS);
        axis.set(wanted.span().low(), wanted.span().high());
    }

    private static StringConverter<Number> named(List<String> names) {
        return Controls.converter(tick -> {
            int index = (int) Math.round(tick.doubleValue()) - 1;
            return WHOLE_TICKS.toString(tick).isEmpty() || index < 0 || index >= names.size() ? "" : names.get(index);
        });
    }

    private static DefaultNumericAxis axis() {
        DefaultNumericAxis axis = new DefaultNumericAxis("", 0, 1, 1);
        axis.setUnit(null);
        axis.getCanvas().setCache(false);
        return axis;
    }
}
