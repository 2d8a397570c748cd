package evenroute.drawing.chart;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Colour;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds each label of a chart a place beside its point, clear of the other points and labels where it can be. */
final class PlotLabels {
    private static final double LINE = 13;
    private static final double BESIDE = 12;
    private static final double POINT = 4;
    private static final int LONGEST = 36;
    /** How many points it is better to cover than one label. */
    private static final int WORTH_OF_A_LABEL = 20;

    /** The same for a label that is two lines from its point, where it may seem to name another. */
    private static final int WORTH_OF_NEARNESS = 8;

    /** The same for a label that is nearer to another landmark than to its own. */
    private static final int WORTH_OF_CLARITY = 30;

    private record Patch(AxisSpan across, AxisSpan down, int worth) {
        double distanceTo(Point point) {
            return point.distanceTo(new Point(across.clamp(point.x()), down.clamp(point.y())));
        }

        boolean overlaps(Patch other) {
            return across.low() < other.across.high()
                    && other.across.low() < across.high()
                    && down.low() < other.down.high()
                    && other.down.low() < down.high();
        }
    }

    private final double width;
    private final double height;
    private final List<Patch> taken = new ArrayList<>();

    private final List<Point> landmarks;

    PlotLabels(double width, double height, List<Point> landmarks) {
        this.landmarks = landmarks;
        this.width = width;
        this.height = height;
    }

    void avoid(Point point) {
        taken.add(new Patch(
                new AxisSpan(point.x() - POINT, point.x() + POINT),
                new AxisSpan(point.y() - POINT, point.y() + POINT),
                1));
    }

    Shape.Text place(String label, Point point, Colour colour) {
        String text = label.length() > LONGEST ? label.substring(0, LONGEST - 1) + "…" : label;
        Shape.Text best = DoubleStream.of(0, -LINE, LINE, -2 * LINE, 2 * LINE)
                .boxed()
                .flatMap(rise -> Stream.of(
                        Shape.Text.plain(text, point.plus(BESIDE, rise), Shape.Anchor.START, colour),
                        Shape.Text.plain(text, point.plus(-BESIDE, rise), Shape.Anchor.END, colour)))
                .min(Comparator.comparingInt(candidate -> harmOf(patchOf(candidate))
                        + (misleads(patchOf(candidate), point) ? WORTH_OF_CLARITY : 0)
                        + (Math.abs(candidate.at().y() - point.y()) > 1.5 * LINE ? WORTH_OF_NEARNESS : 0)))
                .orElseThrow();
        taken.add(patchOf(best));
        return best;
    }

    private static Patch patchOf(Shape.Text text) {
        double length = Shape.Text.widthOf(text.text());
        double left = text.at().x() - (text.anchor() == Shape.Anchor.END ? length : 0);
        double top = text.at().y() - LINE / 2;
        return new Patch(new AxisSpan(left, left + length), new AxisSpan(top, top + LINE), WORTH_OF_A_LABEL);
    }

    private boolean misleads(Patch label, Point own) {
        return landmarks.stream()
                .anyMatch(other -> !other.equals(own) && label.distanceTo(other) <= label.distanceTo(own) + 1);
    }

    private int harmOf(Patch patch) {
        boolean isCut = patch.across.low() < 0
                || patch.across.high() > width
                || patch.down.low() < 0
                || patch.down.high() > height;
        return (isCut ? 2 * WORTH_OF_A_LABEL : 0)
                + taken.stream().filter(patch::overlaps).mapToInt(Patch::worth).sum();
    }
}
