package evenroute.ui.widgets;

import evenroute.drawing.chart.Plot;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.AbstractDataSet;
import java.util.Optional;

/**
 * A plot's series as ChartFX reads it. ChartFX's own data sets are of no use here: writing to one from the window's
 * thread hangs while the chart holds its read lock between two frames.
 */
@SuppressWarnings("unchecked") // ChartFX's own lock() is declared so.
final class SeriesData extends AbstractDataSet<SeriesData> {
    private static final long serialVersionUID = 1;

    private transient Optional<Plot.Series> series = Optional.empty();

    SeriesData() {
        super("", 2);
    }

    Optional<Plot.Series> series() {
        return series;
    }

    void show(Optional<Plot.Series> shown) {
        series = shown;
    }

    @Override
    public String getName() {
        return series.map(Plot.Series::name).orElse("");
    }

    @Override
    public int getDataCount() {
        return series.map(shown -> shown.marks().size()).orElse(0);
    }

    @Override
    public double get(int dimension, int index) {
        Plot.Mark mark = series.orElseThrow().marks().get(index);
        return dimension == DIM_X ? mark.x() : mark.y();
    }

    @Override
    public DataSet set(DataSet other, boolean copy) {
        throw new UnsupportedOperationException("A series cannot be edited.");
    }
}
