package evenroute.ui.widgets;

import evenroute.drawing.Palette;
import evenroute.drawing.Plot;
import evenroute.drawing.PlotArea;
import io.fair_acc.chartfx.renderer.spi.AbstractRendererXY;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;

/** Lets ChartFX paint a plot's series with the shapes of {@code drawing}, so that screen and paper look alike. */
final class PlotRenderer extends AbstractRendererXY<PlotRenderer> {
    private Optional<Plot> plot = Optional.empty();
    private Palette palette = Palette.LIGHT;

    void show(Plot shown, Palette colours) {
        plot = Optional.of(shown);
        palette = colours;
        getDatasets().setAll(shown.series().stream().map(PlotRenderer::dataOf).toList());
        invalidateCanvas();
    }

    Optional<PlotArea> area() {
        Canvas canvas = getChart().getCanvas();
        return plot.map(shown -> new PlotArea(shown, canvas.getWidth(), canvas.getHeight()));
    }

    private static DataSet dataOf(Plot.Series series) {
        double[] xs = series.marks().stream().mapToDouble(Plot.Mark::x).toArray();
        double[] ys = series.marks().stream().mapToDouble(Plot.Mark::y).toArray();
        return new DoubleDataSet(series.name(), xs, ys, xs.length, false);
    }

    @Override
    public void render() {
        area().ifPresent(area -> new Painter(getChart().getCanvas().getGraphicsContext2D()).paint(area.shade(palette)));
        super.render();
    }

    @Override
    protected void render(GraphicsContext canvas, DataSet data, DataSetNode node) {
        area().ifPresent(area ->
                new Painter(canvas).paint(area.shapes(area.plot().series().get(node.getLocalIndex()), palette)));
    }

    @Override
    protected PlotRenderer getThis() {
        return this;
    }
}
