package evenroute.drawing;

import java.util.List;
import java.util.stream.IntStream;

/** The outline of a point on a chart, so that series differ by more than colour. */
public enum Marker {
    CIRCLE,
    TRIANGLE,
    SQUARE,
    WEDGE,
    PENTAGON,
    /** Kept for schedules from elsewhere. */
    DIAMOND,
    /** Kept for plans adjusted by hand. */
    CROSS,
    /** Kept for plans on the shortlist. */
    BOOKMARK;

    public static Marker ofSeries(int index) {
        List<Marker> turns = List.of(CIRCLE, TRIANGLE, SQUARE, WEDGE, PENTAGON);
        // Skipping a turn in each round of the colours keeps series apart that share a colour.
        return turns.get(Math.floorMod(index + index / Palette.SERIES, turns.size()));
    }

    public Shape at(Point centre, double radius, Colour fill, Colour outline) {
        return switch (this) {
            case CIRCLE -> new Shape.Dot(centre, radius, fill, outline);
            case TRIANGLE -> new Shape.Polygon(corners(centre, 1.35 * radius, 3, -Math.PI / 2), fill, outline);
            case SQUARE -> new Shape.Polygon(corners(centre, 1.25 * radius, 4, Math.PI / 4), fill, outline);
            case WEDGE -> new Shape.Polygon(corners(centre, 1.35 * radius, 3, Math.PI / 2), fill, outline);
            case PENTAGON -> new Shape.Polygon(corners(centre, 1.15 * radius, 5, -Math.PI / 2), fill, outline);
            case DIAMOND -> new Shape.Polygon(corners(centre, 1.35 * radius, 4, 0), fill, outline);
            case CROSS ->
                new Shape.Polygon(
                        traced(
                                centre,
                                radius / 2,
                                -1,
                                -3,
                                1,
                                -3,
                                1,
                                -1,
                                3,
                                -1,
                                3,
                                1,
                                1,
                                1,
                                1,
                                3,
                                -1,
                                3,
                                -1,
                                1,
                                -3,
                                1,
                                -3,
                                -1,
                                -1,
                                -1),
                        fill,
                        outline);
            case BOOKMARK ->
                new Shape.Polygon(traced(centre, radius / 3, -3, -4, 3, -4, 3, 4, 0, 2, -3, 4), fill, outline);
        };
    }

    /** A depot. */
    public static Shape house(Point at, Palette palette) {
        return new Shape.Polygon(traced(at, 1, -8, 7, -8, -2, 0, -10, 8, -2, 8, 7), palette.ink(), palette.paper());
    }

    /** An arrowhead that points along the way from one point to another. */
    public static Shape arrow(Point centre, Point from, Point to, double size, Colour colour) {
        double heading = Math.atan2(to.y() - from.y(), to.x() - from.x());
        double barb = 2.5;
        return new Shape.Polygon(
                List.of(
                        around(centre, size, heading),
                        around(centre, size, heading + barb),
                        around(centre, size, heading - barb)),
                colour,
                Colour.NONE);
    }

    private static List<Point> corners(Point centre, double radius, int count, double first) {
        return IntStream.range(0, count)
                .mapToObj(corner -> around(centre, radius, first + 2 * Math.PI * corner / count))
                .toList();
    }

    /** The corners are pairs of x and y, in steps from the centre. */
    private static List<Point> traced(Point centre, double step, int... corners) {
        return IntStream.range(0, corners.length / 2)
                .mapToObj(i -> centre.plus(step * corners[2 * i], step * corners[2 * i + 1]))
                .toList();
    }

    private static Point around(Point centre, double radius, double angle) {
        return centre.plus(radius * Math.cos(angle), radius * Math.sin(angle));
    }
}
