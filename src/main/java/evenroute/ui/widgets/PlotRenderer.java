package evenroute.ui.widgets;

import evenroute.drawing.Palette;
import evenroute.drawing.Shape;
import evenroute.drawing.chart.Plot;
import evenroute.drawing.chart.PlotArea;
import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.TickMark;
import io.fair_acc.chartfx.renderer.spi.AbstractRendererXY;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;

/** Lets ChartFX paint a plot's series with the shapes of {@code drawing}, so that screen and paper look alike. */
final class PlotRenderer extends AbstractRendererXY<PlotRenderer> {
    private Optional<Plot> plot = Optional.empty();
    private Palette palette = Palette.LIGHT;

    /** ChartFX is slow to take on a data set, so they are made ahead and used again. */
    void reserve(int series) {
        while (getDatasets().size() < series) {
            getDatasets().add(new SeriesData());
        }
    }

    void show(Plot shown, Palette colours) {
        plot = Optional.of(shown);
        palette = colours;
        reserve(shown.series().size());
        Iterator<Plot.Series> series = shown.series().iterator();
        for (DataSet data : getDatasets()) {
            ((SeriesData) data).show(series.hasNext() ? Optional.of(series.next()) : Optional.empty());
        }
        invalidateCanvas();
    }

    boolean shows(Plot other, Palette colours) {
        return plot.equals(Optional.of(other)) && palette.equals(colours);
    }

    Palette palette() {
        return palette;
    }

    Optional<PlotArea> area() {
        Canvas canvas = getChart().getCanvas();
        return plot.map(shown -> new PlotArea(shown, canvas.getWidth(), canvas.getHeight()));
    }

    @Override
    public void render() {
        paint(area -> area.backdrop(ticksOf(xAxis), ticksOf(yAxis), palette));
        super.render();
        paint(area -> area.labels(palette));
    }

    @Override
    protected void render(GraphicsContext canvas, DataSet data, DataSetNode style) {
        ((SeriesData) data).series().ifPresent(series -> paint(area -> area.shapes(series, palette)));
    }

    @Override
    protected PlotRenderer getThis() {
        return this;
    }

    private void paint(Function<PlotArea, List<Shape>> shapes) {
        area().map(shapes).ifPresent(new Painter(getChart().getCanvas().getGraphicsContext2D())::paint);
    }

    private static List<Double> ticksOf(Axis axis) {
        return axis.getTickMarks().stream().map(TickMark::getValue).toList();
    }
}
