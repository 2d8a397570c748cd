package evenroute.drawing.chart;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.RoundNumbers;
import evenroute.drawing.Shape;
import evenroute.drawing.Shape.Anchor;
import evenroute.evaluation.internal.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** A whole chart, with its axes and legend, for where no toolkit draws those. */
public record PlotFrame(Plot plot, double width, double height) {
    private static final double LINE = 17;
    private static final double TOP = 22;
    private static final double RIGHT = 20;
    private static final double UNDER_AXIS = 38;
    private static final double SYMBOL = 22;
    private static final double TICKS_APART = 110;

    public List<Shape> shapes(Palette palette) {
        List<Shape> legend = new ArrayList<>();
        double legendHeight = drawLegend(palette, legend);
        double tall = height - TOP - UNDER_AXIS - legendHeight;
        List<Double> yTicks = ticksOf(plot.y(), tall);
        double left = 8
                + yTicks.stream()
                        .mapToDouble(tick -> Shape.Text.widthOf(labelOf(tick)))
                        .max()
                        .orElse(0);
        double wide = width - left - RIGHT;
        List<Double> xTicks = ticksOf(plot.x(), 0.8 * wide);

        PlotArea area = new PlotArea(plot, wide, tall);
        List<Shape> chart = new ArrayList<>(area.backdrop(xTicks, yTicks, palette));
        chart.add(new Shape.Line(
                List.of(new Point(0, 0), new Point(0, tall), new Point(wide, tall)), palette.muted(), 1, false));
        for (int i = plot.series().size() - 1; i >= 0; i--) {
            chart.addAll(area.shapes(plot.series().get(i), palette));
        }
        chart.addAll(area.labels(palette));
        xTicks.forEach(x -> chart.add(
                Shape.Text.plain(labelOf(x), new Point(area.xOf(x), tall + 11), Anchor.MIDDLE, palette.muted())));
        yTicks.forEach(
                y -> chart.add(Shape.Text.plain(labelOf(y), new Point(-6, area.yOf(y)), Anchor.END, palette.muted())));
        chart.add(Shape.Text.plain(plot.x().title(), new Point(wide / 2, tall + 27), Anchor.MIDDLE, palette.ink()));
        chart.add(Shape.Text.plain(plot.y().title(), new Point(-left, -TOP + 8), Anchor.START, palette.ink()));

        List<Shape> shapes = new ArrayList<>();
        chart.forEach(shape -> shapes.add(moved(shape, left, TOP)));
        legend.forEach(shape -> shapes.add(moved(shape, 0, height - legendHeight)));
        return shapes;
    }

    /** Returns its height. It takes at most a third of the chart's. */
    private double drawLegend(Palette palette, List<Shape> shapes) {
        Point at = new Point(0, LINE / 2 + 2);
        for (Plot.Series series : plot.series()) {
            if (series.name().isEmpty()) {
                continue;
            }
            double length = SYMBOL + Shape.Text.widthOf(series.name());
            if (at.x() > 0 && at.x() + length > width) {
                if (at.y() + LINE > height / 3) {
                    break;
                }
                at = new Point(0, at.y() + LINE);
            }
            shapes.addAll(PlotArea.symbol(series, at.plus(SYMBOL / 2, 0), palette));
            shapes.add(Shape.Text.plain(series.name(), at.plus(SYMBOL + 2, 0), Anchor.START, palette.ink()));
            at = at.plus(length, 0);
        }
        return at.y() + LINE / 2 + 3;
    }

    private static List<Double> ticksOf(Plot.Axis axis, double length) {
        AxisSpan span = axis.span();
        double round = RoundNumbers.atMost((span.high() - span.low()) / Math.max(2.5, length / TICKS_APART));
        double step = axis.whole() ? Math.max(1, round) : round;
        return LongStream.rangeClosed(
                        (long) Math.ceil(Math.max(0, span.low()) / step), (long) Math.floor(span.high() / step))
                .mapToObj(count -> count * step)
                .toList();
    }

    private static String labelOf(double tick) {
        return Figures.number(tick, 6);
    }

    private static Shape moved(Shape shape, double dx, double dy) {
        if (shape instanceof Shape.Line line) {
            return new Shape.Line(moved(line.points(), dx, dy), line.colour(), line.width(), line.dashed());
        }
        if (shape instanceof Shape.Polygon polygon) {
            return new Shape.Polygon(moved(polygon.corners(), dx, dy), polygon.fill(), polygon.outline());
        }
        if (shape instanceof Shape.Box box) {
            return new Shape.Box(box.topLeft().plus(dx, dy), box.width(), box.height(), box.fill());
        }
        if (shape instanceof Shape.Dot dot) {
            return new Shape.Dot(dot.centre().plus(dx, dy), dot.radius(), dot.fill(), dot.outline());
        }
        Shape.Text text = (Shape.Text) shape;
        return new Shape.Text(
                text.text(),
                text.at().plus(dx, dy),
                text.anchor(),
                text.size(),
                text.colour(),
                text.bold(),
                text.angle());
    }

    private static List<Point> moved(List<Point> points, double dx, double dy) {
        return points.stream().map(point -> point.plus(dx, dy)).toList();
    }
}
