package evenroute.drawing;

import evenroute.drawing.Plot.Mark;
import evenroute.drawing.Plot.Series;
import evenroute.drawing.Plot.Style;
import evenroute.drawing.Shape.Anchor;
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

    /** A grid line at each tick, and the shade above the ceiling. */
    public List<Shape> backdrop(List<Double> xTicks, List<Double> yTicks, Palette palette) {
        List<Shape> shapes = new ArrayList<>();
        Colour grid = palette.rule().faded(0.6);
        xTicks.forEach(x -> shapes.add(new Shape.Box(new Point(Math.floor(xOf(x)), 0), 1, height, grid)));
        yTicks.forEach(y -> shapes.add(new Shape.Box(new Point(0, Math.floor(yOf(y))), width, 1, grid)));
        double y = plot.ceiling().isPresent() ? yOf(plot.ceiling().getAsDouble()) : 0;
        if (y > 0) {
            shapes.add(new Shape.Box(
                    new Point(0, 0), width, Math.min(y, height), palette.muted().faded(0.1)));
            shapes.add(new Shape.Line(List.of(new Point(0, y), new Point(width, y)), palette.muted(), 1, true));
        }
        return shapes;
    }

    public List<Shape> shapes(Series series, Palette palette) {
        if (series.style() == Style.LINE) {
            return List.of(
                    new Shape.Line(series.marks().stream().map(this::pointOf).toList(), series.colour(), 2, false));
        }
        List<Shape> shapes = new ArrayList<>();
        List<Point> labelled = new ArrayList<>();
        for (Mark mark : series.marks()) {
            Point point = placeOf(mark, series);
            shapes.addAll(symbol(series, point, palette));
            if (series.style() == Style.LANDMARK) {
                drawLabel(mark, point, labelled, palette, shapes);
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
        return new Point(new Span(EDGE, width - EDGE).clamp(point.x()), new Span(EDGE, height - EDGE).clamp(point.y()));
    }

    private void drawLabel(Mark mark, Point point, List<Point> labelled, Palette palette, List<Shape> shapes) {
        Point real = pointOf(mark);
        if (!real.equals(point)) {
            Point tip = point.towards(real, 12 / point.distanceTo(real));
            shapes.add(Marker.arrow(tip, point, real, 4, palette.ink()));
        }
        boolean onLeft = point.x() > width / 2;
        Point at = point.plus(onLeft ? -12 : 12, 0);
        for (Point other : labelled) {
            at = Math.abs(other.y() - at.y()) < 13 ? new Point(at.x(), other.y() + 14) : at;
        }
        labelled.add(at);
        shapes.add(Shape.Text.plain(mark.label(), at, onLeft ? Anchor.END : Anchor.START, palette.muted()));
    }

    private Point pointOf(Mark mark) {
        return new Point(xOf(mark.x()), yOf(mark.y()));
    }

    private double xOf(double value) {
        return width * shareOf(value, plot.x().span());
    }

    private double yOf(double value) {
        return height * (1 - shareOf(value, plot.y().span()));
    }

    private static double shareOf(double value, Span span) {
        return (value - span.low()) / (span.high() - span.low());
    }
}
