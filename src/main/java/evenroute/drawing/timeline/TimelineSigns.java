package evenroute.drawing.timeline;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.List;

/** The signs on a timeline, for its rows and its legend alike. */
public final class TimelineSigns {
    private TimelineSigns() {}

    public static Shape driving(double from, double to, double y, Colour colour) {
        return new Shape.Box(new Point(from, y - 1), to - from, 2, colour);
    }

    public static Shape waiting(double from, double to, double y, Palette palette) {
        return new Shape.Box(
                new Point(from, y - 3), to - from, 6, palette.muted().faded(0.35));
    }

    public static Shape service(double from, double to, double y, Colour colour) {
        return new Shape.Box(new Point(from, y - 6), to - from, 12, colour);
    }

    /** A thin line from opening to closing, tied to its stop, which is at the point above. */
    public static List<Shape> window(double from, double to, Point stop, double y, Colour colour) {
        return List.of(
                new Shape.Box(new Point(from, y), Math.max(1, to - from), 1, colour),
                new Shape.Box(new Point(from, y - 1), 2, 3, colour),
                new Shape.Box(new Point(to - 2, y - 1), 2, 3, colour),
                new Shape.Box(stop, 1, y - stop.y(), colour));
    }

    public static Shape littleSlack(Point at, Palette palette) {
        return Marker.WEDGE.at(at, 3.6, palette.caution(), Colour.NONE);
    }

    public static Shape broken(Point at, Palette palette) {
        return Marker.DIAMOND.at(at, 3.6, palette.alarm(), Colour.NONE);
    }

    /** A pin or a lock. */
    public static Shape held(double from, double to, double y, Palette palette) {
        return new Shape.Line(
                List.of(
                        new Point(from, y - 6),
                        new Point(to, y - 6),
                        new Point(to, y + 6),
                        new Point(from, y + 6),
                        new Point(from, y - 6)),
                palette.ink(),
                2,
                false);
    }
}
