package evenroute.ui.widgets;

import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.chart.Plot;
import evenroute.drawing.chart.PlotArea;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** The sign and the name of each named series. Styling a new label is slow, so they are made ahead and used again. */
final class Legend extends FlowPane {
    private final List<Entry> entries = new ArrayList<>();

    Legend(int usualSeries) {
        getStyleClass().add("legend");
        reserve(usualSeries);
    }

    void show(Plot plot, Palette palette) {
        List<Plot.Series> named = plot.series().stream()
                .filter(series -> !series.name().isEmpty())
                .toList();
        reserve(named.size());
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).setVisible(i < named.size());
            if (i < named.size()) {
                entries.get(i).show(named.get(i), palette);
            }
        }
    }

    private void reserve(int count) {
        while (entries.size() < count) {
            Entry entry = new Entry();
            entries.add(entry);
            getChildren().add(entry);
        }
    }

    private static final class Entry extends Label {
        private Function<Point, List<Shape>> sign = at -> List.of();
        private final DrawingView icon = DrawingView.icon(at -> sign.apply(at));

        Entry() {
            setGraphic(icon);
            managedProperty().bind(visibleProperty());
        }

        void show(Plot.Series series, Palette palette) {
            setText(series.name());
            sign = at -> PlotArea.symbol(series, at, palette);
            icon.redraw();
        }
    }
}
