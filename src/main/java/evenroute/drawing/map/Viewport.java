package evenroute.drawing.map;

import evenroute.drawing.Point;
import java.util.Collection;
import java.util.List;

/**
 * The part of a map that is on show.
 *
 * @param centre the point of the map that is in the middle
 * @param scale pixels for each unit of the map
 */
public record Viewport(Point centre, double scale, double width, double height) {
    private static final double MARGIN = 24;
    private static final double ROOM_FOR_BUTTONS = 36;

    /** Shows all the points, as large as fits. */
    public static Viewport fitting(Collection<Point> points, double width, double height) {
        List<Point> corners = Point.cornersOf(points);
        Point first = corners.get(0);
        Point last = corners.get(1);
        double scale = Math.min(
                Math.max(1, width - 2 * MARGIN) / (last.x() - first.x()),
                Math.max(1, height - 2 * MARGIN) / (last.y() - first.y()));
        Point centre = first.towards(last, 0.5);
        double forOneSpot = 100;
        return new Viewport(centre, Double.isFinite(scale) ? scale : forOneSpot, width, height);
    }

    /** Likewise, but clear of the buttons at the right edge of the window's map. */
    public static Viewport fittingBesideButtons(Collection<Point> points, double width, double height) {
        return fitting(points, width - ROOM_FOR_BUTTONS, height)
                .resized(width, height)
                .panned(-ROOM_FOR_BUTTONS / 2, 0);
    }

    public Point toScreen(Point onMap) {
        return new Point(width / 2 + (onMap.x() - centre.x()) * scale, height / 2 + (onMap.y() - centre.y()) * scale);
    }

    public Point toMap(Point onScreen) {
        return centre.plus((onScreen.x() - width / 2) / scale, (onScreen.y() - height / 2) / scale);
    }

    public Viewport panned(double dx, double dy) {
        return new Viewport(centre.plus(-dx / scale, -dy / scale), scale, width, height);
    }

    /** Whatever is at the given point of the screen stays there. */
    public Viewport zoomed(double factor, Point fixed) {
        return new Viewport(toMap(fixed).towards(centre, 1 / factor), scale * factor, width, height);
    }

    public Viewport resized(double width, double height) {
        return new Viewport(centre, scale, width, height);
    }

    public boolean shows(Point onScreen) {
        return onScreen.x() >= 0 && onScreen.x() <= width && onScreen.y() >= 0 && onScreen.y() <= height;
    }
}
