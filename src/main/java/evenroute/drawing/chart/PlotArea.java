package evenroute.drawing.chart;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.chart.Plot.Mark;
import evenroute.drawing.chart.Plot.Series;
import evenroute.drawing.chart.Plot.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Draws the inside of a chart, between its axes. */
public record PlotArea(Plot plot, double width, double height) {
    private static final double RADIUS = 4.5;
    private static final double REACH = 14;
    private static final double EDGE = 18;

    /** The sign of a series, for a legend. */
    public static List<Shape> symbol(Series series, Point at, Palette palette) {
        Colour colour = series.colour();
        Marker marker = series.marker();
        return List.of(
                switch (series.style()) {
                    case SOLID -> marker.at(at, RADIUS, colour, palette.paper().faded(0.6));
                    case SHADED -> marker.at(at, RADIUS - 1, Colour.NONE, colour.faded(0.65));
                    case LANDMARK -> marker.at(at, RADIUS, palette.paper(), colour);
                    case RING -> new Shape.Dot(at, 2 * RADIUS, colour.faded(0.1), colour);
                    case FAINT -> new Shape.Dot(at, 2, colour.faded(0.35), Colour.NONE);
                    case LINE -> Shape.Line.between(at.plus(-7, 0), at.plus(7, 0), colour, 2);
                });
    }

    /** A grid line at each tick, the shade beyond each axis's limit, and the box. */
    public List<Shape> backdrop(List<Double> xTicks, List<Double> yTicks, Palette palette) {
        List<Shape> shapes = new ArrayList<>();
        Colour grid = palette.rule().faded(0.6);
        xTicks.forEach(x -> shapes.add(new Shape.Box(new Point(Math.floor(xOf(x)), 0), 1, height, grid)));
        yTicks.forEach(y -> shapes.add(new Shape.Box(new Point(0, Math.floor(yOf(y))), width, 1, grid)));
        Colour shade = palette.muted().faded(0.1);
        plot.y().limit().stream().map(this::yOf).filter(y -> y > 0).forEach(y -> {
            shapes.add(new Shape.Box(new Point(0, 0), width, Math.min(y, height), shade));
            shapes.add(new Shape.Line(List.of(new Point(0, y), new Point(width, y)), palette.muted(), 1, true));
        });
        plot.x().limit().stream().map(this::xOf).filter(x -> x < width).forEach(x -> {
            shapes.add(new Shape.Box(new Point(Math.max(0, x), 0), width, height, shade));
            shapes.add(new Shape.Line(List.of(new Point(x, 0), new Point(x, height)), palette.muted(), 1, true));
        });
        plot.box().ifPresent(box -> shapes.add(frame(box, palette)));
        return shapes;
    }

    /** The part of the chart between two corners, cut to what is on show. */
    public Plot.Extent between(Point corner, Point opposite) {
        return new Plot.Extent(
                part(plot.x().span(), corner.x() / width, opposite.x() / width),
                part(plot.y().span(), 1 - corner.y() / height, 1 - opposite.y() / height));
    }

    /** The labels of the landmarks, each where it covers the least. */
    public List<Shape> labels(Palette palette) {
        PlotLabels room = new PlotLabels(
                width,
                height,
                plot.series().stream()
                        .filter(series -> series.style() == Style.LANDMARK)
                        .flatMap(series -> series.marks().stream().map(mark -> placeOf(mark, series)))
                        .toList());
        plot.series().stream()
                .filter(series -> series.style() != Style.FAINT && series.style() != Style.RING)
                .forEach(series -> series.marks().forEach(mark -> room.avoid(placeOf(mark, series))));
        return plot.series().stream()
                .filter(series -> series.style() == Style.LANDMARK)
                .flatMap(series -> series.marks().stream()
                        .filter(mark -> !mark.label().isEmpty())
                        .<Shape>map(mark -> room.place(mark.label(), placeOf(mark, series), series.colour())))
                .toList();
    }

    public List<Shape> shapes(Series series, Palette palette) {
        if (series.style() == Style.LINE) {
            return List.of(
                    new Shape.Line(series.marks().stream().map(this::pointOf).toList(), series.colour(), 2, false));
        }
        List<Shape> shapes = new ArrayList<>();

        for (Mark mark : series.marks()) {
            Point point = placeOf(mark, series);
            shapes.addAll(symbol(series, point, palette));
            Point real = pointOf(mark);
            if (series.style() == Style.LANDMARK && !real.equals(point)) {
                Point tip = point.towards(real, 12 / point.distanceTo(real));
                shapes.add(Marker.arrow(tip, point, real, 4, series.colour()));
            }
        }
        return shapes;
    }

    /** The nearest mark within reach that can be pointed at. */
    public Optional<Mark> markAt(Point point) {
        return plot.series().stream()
                .flatMap(series -> series.marks().stream()
                        .filter(mark -> mark.key() != Mark.NO_KEY)
                        .map(mark -> Map.entry(mark, placeOf(mark, series).distanceTo(point))))
                .filter(near -> near.getValue() <= REACH)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private Point placeOf(Mark mark, Series series) {
        Point point = pointOf(mark);
        boolean isHeld = series.style() == Style.LANDMARK || series.style() == Style.RING;
        if (!isHeld || isOnChart(point)) {
            return point;
        }
        Point edge = heldAtEdge(point);
        // Landmarks that are held at one spot queue up from it.
        long before = plot.series().stream()
                .filter(other -> other.style() == Style.LANDMARK)
                .flatMap(other -> other.marks().stream())
                .map(this::pointOf)
                .takeWhile(other -> !other.equals(point))
                .filter(other -> !isOnChart(other) && heldAtEdge(other).distanceTo(edge) < EDGE)
                .count();
        return edge.plus(0, before * (edge.y() < height / 2 ? EDGE : -EDGE));
    }

    private boolean isOnChart(Point point) {
        return point.x() >= 0 && point.x() <= width && point.y() >= 0 && point.y() <= height;
    }

    private Point heldAtEdge(Point point) {
        return new Point(
                new AxisSpan(EDGE, width - EDGE).clamp(point.x()), new AxisSpan(EDGE, height - EDGE).clamp(point.y()));
    }

    private Shape frame(Plot.Extent box, Palette palette) {
        AxisSpan across = box.x().map(this::xOf);
        double top = yOf(box.y().high());
        double bottom = yOf(box.y().low());
        List<Point> corners = List.of(
                new Point(across.low(), top),
                new Point(across.high(), top),
                new Point(across.high(), bottom),
                new Point(across.low(), bottom));
        return new Shape.Polygon(corners, palette.good().faded(0.08), palette.good());
    }

    private static AxisSpan part(AxisSpan whole, double share, double otherShare) {
        return new AxisSpan(Math.min(share, otherShare), Math.max(share, otherShare))
                .map(each -> whole.clamp(whole.low() + each * (whole.high() - whole.low())));
    }

    private Point pointOf(Mark mark) {
        return new Point(xOf(mark.x()), yOf(mark.y()));
    }

    double xOf(double value) {
        return width * shareOf(value, plot.x().span());
    }

    double yOf(double value) {
        return height * (1 - shareOf(value, plot.y().span()));
    }

    private static double shareOf(double value, AxisSpan span) {
        return (value - span.low()) / (span.high() - span.low());
    }
}
