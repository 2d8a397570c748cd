package evenroute.drawing;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A point of a drawing, with {@code y} growing downwards. */
public record Point(double x, double y) {
    /** The top left and the bottom right of the box round the points; the origin if there are none. */
    public static List<Point> cornersOf(Collection<Point> points) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return points.isEmpty()
                ? List.of(new Point(0, 0), new Point(0, 0))
                : List.of(new Point(xs.getMin(), ys.getMin()), new Point(xs.getMax(), ys.getMax()));
    }

    public double distanceTo(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public Point towards(Point other, double share) {
        return plus((other.x - x) * share, (other.y - y) * share);
    }

    public double distanceToLeg(Point from, Point to) {
        double length = from.distanceTo(to);
        if (length == 0) {
            return distanceTo(from);
        }
        double along = ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / (length * length);
        return distanceTo(from.towards(to, Math.max(0, Math.min(1, along))));
    }
}
