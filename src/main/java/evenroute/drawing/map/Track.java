package evenroute.drawing.map;

import evenroute.drawing.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A line of the map that may bend thousands of times, such as a leg along roads. It has at least one point. */
final class Track {
    /** Pixels beyond the edge from which a thick line still reaches into sight. */
    private static final double FRINGE = 12;

    /** The line on screen is nowhere further than this from the true one, in pixels, and mostly far nearer. */
    private static final double STRAY = 1;

    private final double[] xs;
    private final double[] ys;

    /** The length from the start to each point. */
    private final double[] reached;

    private final Point topLeft;
    private final Point bottomRight;

    Track(List<Point> points) {
        xs = new double[points.size()];
        ys = new double[xs.length];
        reached = new double[xs.length];
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            xs[i] = points.get(i).x();
            ys[i] = points.get(i).y();
            reached[i] = i == 0 ? 0 : reached[i - 1] + points.get(i - 1).distanceTo(points.get(i));
            left = Math.min(left, xs[i]);
            top = Math.min(top, ys[i]);
            right = Math.max(right, xs[i]);
            bottom = Math.max(bottom, ys[i]);
        }
        topLeft = new Point(left, top);
        bottomRight = new Point(right, bottom);
    }

    boolean isStraight() {
        return xs.length <= 2;
    }

    double length() {
        return reached[reached.length - 1];
    }

    /** Two opposite corners of the box round it. */
    List<Point> corners() {
        return List.of(topLeft, bottomRight);
    }

    Point start() {
        return point(0);
    }

    Point end() {
        return point(xs.length - 1);
    }

    /** The point so far along, or the nearer end. */
    Point at(double along) {
        if (along <= 0 || along >= length()) {
            return along <= 0 ? start() : end();
        }
        int found = Arrays.binarySearch(reached, along);
        if (found >= 0) {
            return point(found);
        }
        int next = -found - 1;
        return point(next - 1).towards(point(next), (along - reached[next - 1]) / (reached[next] - reached[next - 1]));
    }

    /** Infinite if it is plainly further than the limit. */
    double distanceTo(Point point, double limit) {
        if (point.x() < topLeft.x() - limit
                || point.x() > bottomRight.x() + limit
                || point.y() < topLeft.y() - limit
                || point.y() > bottomRight.y() + limit) {
            return Double.POSITIVE_INFINITY;
        }
        double nearest = point.distanceTo(start());
        for (int i = 1; i < xs.length; i++) {
            nearest = Math.min(nearest, point.distanceToLeg(point(i - 1), point(i)));
        }
        return nearest;
    }

    boolean mayShowIn(Viewport viewport) {
        return (sidesOf(viewport.toScreen(topLeft), viewport) & sidesOf(viewport.toScreen(bottomRight), viewport)) == 0;
    }

    /** As few points as look the same. Out of sight it takes short cuts, which leave a ring's inside as it is. */
    List<Point> onScreen(Viewport viewport) {
        List<Point> line = new ArrayList<>();
        double stray = STRAY / viewport.scale();
        int taken = 0;
        int sidesBefore = 0;
        int sidesOfLast = 0;
        for (int i = 0; i < xs.length; i++) {
            if (i == 0 || i == xs.length - 1 || mayStray(taken, i + 1, stray)) {
                taken = i;
                Point point = viewport.toScreen(point(i));
                int sides = sidesOf(point, viewport);
                if ((sidesBefore & sidesOfLast & sides) != 0) {
                    line.set(line.size() - 1, point);
                } else {
                    line.add(point);
                    sidesBefore = sidesOfLast;
                }
                sidesOfLast = sides;
            }
        }
        return line;
    }

    /** A string that is tied to both points stays within an ellipse round them, whose width its slack gives. */
    private boolean mayStray(int from, int to, double limit) {
        double along = reached[to] - reached[from];
        double dx = xs[to] - xs[from];
        double dy = ys[to] - ys[from];
        return along * along - dx * dx - dy * dy > 4 * limit * limit;
    }

    /** A bit for each edge that the point lies beyond. */
    private static int sidesOf(Point point, Viewport viewport) {
        return (point.x() < -FRINGE ? 1 : 0)
                | (point.x() > viewport.width() + FRINGE ? 2 : 0)
                | (point.y() < -FRINGE ? 4 : 0)
                | (point.y() > viewport.height() + FRINGE ? 8 : 0);
    }

    private Point point(int index) {
        return new Point(xs[index], ys[index]);
    }
}
