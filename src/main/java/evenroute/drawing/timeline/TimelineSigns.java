package evenroute.drawing.timeline;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.ArrayList;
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

    /** Pales the start of a stop's block. */
    public static Shape setup(double from, double to, double y, Palette palette) {
        return service(from, to, y, palette.paper().faded(0.45));
    }

    /** A dark foot on the block of a stop where goods come on board. */
    public static Shape collection(double from, double to, double y, Palette palette) {
        return new Shape.Box(new Point(from, y + 4), to - from, 4, palette.ink());
    }

    /** A hollow block, with the two bars of a pause button if they fit. */
    public static List<Shape> rest(double from, double to, double y, Colour colour, Palette palette) {
        List<Shape> shapes = new ArrayList<>(List.of(
                service(from, to, y, colour),
                new Shape.Box(new Point(from + 1, y - 5), to - from - 2, 10, palette.paper())));
        if (to - from >= 12) {
            double middle = Math.rint((from + to) / 2);
            shapes.add(new Shape.Box(new Point(middle - 3, y - 3), 2, 6, colour));
            shapes.add(new Shape.Box(new Point(middle + 1, y - 3), 2, 6, colour));
        }
        return shapes;
    }

    /** A depot's house, as wide as the reload is long. */
    public static Shape reload(double from, double to, double y, Palette palette) {
        return new Shape.Polygon(
                List.of(
                        new Point(from, y + 6),
                        new Point(from, y - 3),
                        new Point((from + to) / 2, y - 9),
                        new Point(to, y - 3),
                        new Point(to, y + 6)),
                palette.ink(),
                Colour.NONE);
    }

    /** A thin line from opening to closing. */
    public static List<Shape> window(double from, double to, double y, Colour colour) {
        return List.of(
                new Shape.Box(new Point(from, y), Math.max(1, to - from), 1, colour),
                new Shape.Box(new Point(from, y - 1), 2, 3, colour),
                new Shape.Box(new Point(to - 2, y - 1), 2, 3, colour));
    }

    /** Ties a window to its stop, which is at the point above. */
    public static Shape tie(Point stop, double y, Colour colour) {
        return new Shape.Box(stop, 1, y - stop.y(), colour);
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

    /** A red bar under a stop that will be late. */
    public static Shape late(double from, double to, double y, Palette palette) {
        return new Shape.Box(new Point(from - 1, y + 6), Math.max(4, to - from + 1), 4, palette.alarm());
    }
}
