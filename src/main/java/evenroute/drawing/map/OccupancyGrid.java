package evenroute.drawing.map;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Which small squares of a map are still free for names. Unlike {@link LabelPlacement}, it knows of lines and slants. */
final class OccupancyGrid {
    private static final double SQUARE = 4;
    private static final double BETWEEN_NAMES = 8;
    private static final int MOST_STEPS = 10_000;

    private final Point origin;
    private final int columns;
    private final int rows;
    private final BitSet covered = new BitSet();

    /** The squares move with the map, so that names stay put while it is panned. */
    OccupancyGrid(Viewport viewport) {
        Point fixed = viewport.toScreen(new Point(0, 0));
        origin = new Point(
                fixed.x() - SQUARE * Math.floor(fixed.x() / SQUARE),
                fixed.y() - SQUARE * Math.floor(fixed.y() / SQUARE));
        columns = (int) ((viewport.width() - origin.x()) / SQUARE);
        rows = (int) ((viewport.height() - origin.y()) / SQUARE);
    }

    void cover(Shape shape) {
        if (shape instanceof Shape.Line line) {
            cover(line.points(), 0);
        } else if (shape instanceof Shape.Polygon polygon) {
            coverBox(Point.cornersOf(polygon.corners()));
        } else if (shape instanceof Shape.Dot dot) {
            cover(List.of(dot.centre(), dot.centre()), dot.radius());
        } else if (shape instanceof Shape.Box box) {
            coverBox(List.of(box.topLeft(), box.topLeft().plus(box.width(), box.height())));
        } else if (shape instanceof Shape.Text text && text.anchor() == Shape.Anchor.MIDDLE) {
            double half = Shape.Text.widthOf(text.text()) / 2;
            cover(List.of(text.at().plus(-half, 0), text.at().plus(half, 0)), text.size() / 2);
        }
    }

    /** Takes the strip along a line, if all of it is free and in sight. */
    boolean take(Point from, Point to, double height) {
        boolean free = everySquare(from, to, height / 2 - 1, this::isFree);
        if (free) {
            cover(List.of(from, to), height / 2 + BETWEEN_NAMES);
        }
        return free;
    }

    boolean isClear(Point middle, double width, double height) {
        return everySquareOfBox(middle.plus(-width / 2, -height / 2), middle.plus(width / 2, height / 2), this::isFree);
    }

    /** The share of a line that runs over covered squares. */
    double shareCovered(Point from, Point to) {
        int steps = 1 + (int) (from.distanceTo(to) / SQUARE);
        return IntStream.range(0, steps)
                .mapToObj(step -> from.towards(to, (step + 0.5) / steps))
                .mapToInt(point -> everySquareOfBox(point, point, this::isFree) ? 0 : 1)
                .average()
                .orElseThrow();
    }

    private boolean isFree(int square) {
        return square >= 0 && !covered.get(square);
    }

    private void cover(List<Point> line, double reach) {
        for (int i = 1; i < line.size(); i++) {
            everySquare(line.get(i - 1), line.get(i), reach, this::mark);
        }
    }

    private void coverBox(List<Point> corners) {
        everySquareOfBox(corners.get(0), corners.get(1), this::mark);
    }

    private boolean mark(int square) {
        if (square >= 0) {
            covered.set(square);
        }
        return true;
    }

    private boolean everySquare(Point from, Point to, double reach, IntPredicate test) {
        int steps = (int) Math.min(MOST_STEPS, 1 + from.distanceTo(to) / Math.max(SQUARE, reach));
        for (int step = 0; step <= steps; step++) {
            Point point = from.towards(to, (double) step / steps);
            if (!everySquareOfBox(point.plus(-reach, -reach), point.plus(reach, reach), test)) {
                return false;
            }
        }
        return true;
    }

    /** A square that is out of sight has the number -1. */
    private boolean everySquareOfBox(Point topLeft, Point bottomRight, IntPredicate test) {
        int lastRow = indexOf(bottomRight.y() - origin.y(), rows);
        int lastColumn = indexOf(bottomRight.x() - origin.x(), columns);
        for (int row = indexOf(topLeft.y() - origin.y(), rows); row <= lastRow; row++) {
            for (int column = indexOf(topLeft.x() - origin.x(), columns); column <= lastColumn; column++) {
                boolean inSight = row >= 0 && row < rows && column >= 0 && column < columns;
                if (!test.test(inSight ? row * columns + column : -1)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int indexOf(double pixels, int count) {
        return (int) Math.max(-1, Math.min(count, Math.floor(pixels / SQUARE)));
    }
}
