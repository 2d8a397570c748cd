package evenroute.drawing.chart;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a chart of points or lines shows.
 *
 * @param series the first is drawn on top
 * @param box a part of the chart to draw a frame round
 */
public record Plot(Axis x, Axis y, List<Series> series, Optional<Extent> box) {
    public Plot {
        series = List.copyOf(series);
    }

    /**
     * One side of the chart.
     *
     * @param title includes the unit
     * @param whole whether only whole numbers mean anything on it
     * @param limit the values beyond this are shaded as out of bounds
     * @param names written at 1, 2 and so on in place of numbers; mostly empty
     */
    public record Axis(String title, AxisSpan span, boolean whole, OptionalDouble limit, List<String> names) {
        public Axis(String title, AxisSpan span, boolean whole, OptionalDouble limit) {
            this(title, span, whole, limit, List.of());
        }

        public static Axis naming(String title, List<String> names) {
            return new Axis(
                    title,
                    new AxisSpan(0.5, Math.max(1, names.size()) + 0.5),
                    true,
                    OptionalDouble.empty(),
                    List.copyOf(names));
        }

        public Axis(String title, AxisSpan span) {
            this(title, span, false, OptionalDouble.empty());
        }
    }

    /** A rectangle, in the values of the axes. */
    public record Extent(AxisSpan x, AxisSpan y) {
        public boolean contains(Mark mark) {
            return x.contains(mark.x()) && y.contains(mark.y());
        }
    }

    /** One with no name is left out of the legend. */
    public record Series(String name, Style style, Marker marker, Colour colour, List<Mark> marks) {
        public Series {
            marks = List.copyOf(marks);
        }

        /** A fleet size has the same colour and shape in every chart. */
        public static Series ofFleet(String name, Style style, int vehicles, Palette palette, List<Mark> marks) {
            int firstColourAt = 8;
            int index = vehicles - firstColourAt;
            return new Series(name, style, Marker.ofSeries(index), palette.series(index), marks);
        }
    }

    /**
     * One point.
     *
     * @param label written beside it; mostly empty
     * @param key what its maker knows it by, or {@link #NO_KEY} if it cannot be pointed at
     */
    public record Mark(double x, double y, String label, int key) {
        public static final int NO_KEY = -1;

        public static Mark at(double x, double y) {
            return new Mark(x, y, "", NO_KEY);
        }
    }

    /** How a series is drawn. */
    public enum Style {
        SOLID,
        SHADED,
        /** Hollow and labelled; one that is off the chart is held at its edge, with an arrow. */
        LANDMARK,
        /** A ring round a point of another series. */
        RING,
        FAINT,
        LINE
    }

    public boolean isEmpty() {
        return series.stream().allMatch(each -> each.marks().isEmpty());
    }

    public Plot withBox(Optional<Extent> box) {
        return new Plot(x, y, series, box);
    }
}
