package evenroute.drawing.map;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import java.util.ArrayList;
import java.util.List;

/** The line of one route on a map, with arrows for its direction. */
final class RouteLine {
    /** A leg with fewer pixels than this has no room for an arrow. */
    private static final double SHORTEST_WITH_ARROW = 26;

    /** A road may wind out of sight and back, so it gets an arrow every so many pixels. */
    private static final double BETWEEN_ARROWS = 170;

    private static final double CLEAR_OF_A_STOP = 15;

    private final JudgedRoute route;
    private final MapLayout layout;
    private final List<String> places;
    private final Viewport viewport;
    private final List<Track> legs;
    private final boolean onRoads;

    RouteLine(JudgedRoute route, MapLayout layout, Viewport viewport, boolean onRoads) {
        this.route = route;
        this.layout = layout;
        places = layout.placesOf(route);
        this.viewport = viewport;
        this.onRoads = onRoads;
        legs = layout.tracedLegsOf(route);
    }

    /** The legs to and from a depot. */
    List<Shape> stems(Colour colour, double width) {
        List<Shape> shapes = new ArrayList<>();
        for (int leg = 0; leg < legs.size(); leg++) {
            if (isStem(leg)) {
                shapes.addAll(linesOf(legs.subList(leg, leg + 1), colour, width));
            }
        }
        return shapes;
    }

    /** The legs between its stops. */
    List<Shape> round(Colour colour, double width) {
        List<Shape> shapes = new ArrayList<>();
        int first = 0;
        for (int leg = 0; leg <= legs.size(); leg++) {
            if (leg == legs.size() || isStem(leg)) {
                shapes.addAll(linesOf(legs.subList(first, leg), colour, width));
                first = leg + 1;
            }
        }
        return shapes;
    }

    private boolean isStem(int leg) {
        return layout.isDepot(places.get(leg)) || layout.isDepot(places.get(leg + 1));
    }

    /** Where on screen each break is taken: so far along its leg as its share of that leg's driving. */
    List<Point> breaks() {
        List<Point> points = new ArrayList<>();
        List<Double> driven = new ArrayList<>();
        double driving = 0;
        int leg = -1;
        for (Activity activity : route.activities()) {
            driving += activity.driving();
            if (activity.type() == Activity.Type.BREAK) {
                driven.add(driving);
            } else if (layout.shows(activity.place().orElseThrow().id())) {
                if (leg >= 0) {
                    for (double before : driven) {
                        points.add(pointOn(legs.get(leg), driving > 0 ? before / driving : 0));
                    }
                }
                driven.clear();
                driving = 0;
                leg++;
            }
        }
        return points;
    }

    /** Kept a little way from both ends, so that a sign there hides no stop. */
    private Point pointOn(Track leg, double share) {
        double clear = Math.min(leg.length() / 2, CLEAR_OF_A_STOP / viewport.scale());
        return viewport.toScreen(leg.at(new AxisSpan(clear, leg.length() - clear).clamp(share * leg.length())));
    }

    /** Legs in a row make one line. On roads, a leg that no road was found for is dashed. */
    private List<Shape> linesOf(List<Track> row, Colour colour, double width) {
        List<Shape> shapes = new ArrayList<>();
        List<Point> line = new ArrayList<>();
        for (Track leg : row) {
            boolean inSight = leg.mayShowIn(viewport);
            boolean offRoad = onRoads && leg.isStraight();
            if (inSight && !offRoad) {
                List<Point> points = leg.onScreen(viewport);
                line.addAll(points.subList(line.isEmpty() ? 0 : 1, points.size()));
                continue;
            }
            finish(line, colour, width, shapes);
            if (inSight) {
                shapes.add(new Shape.Line(leg.onScreen(viewport), colour, width, true));
            }
        }
        finish(line, colour, width, shapes);
        return shapes;
    }

    private static void finish(List<Point> line, Colour colour, double width, List<Shape> shapes) {
        if (!line.isEmpty()) {
            shapes.add(new Shape.Line(line, colour, width, false));
            line.clear();
        }
    }

    /** The first leg always has one. */
    List<Shape> arrows(Colour colour, double size, boolean firstLegOnly) {
        List<Shape> arrows = new ArrayList<>();
        for (int index = 0; index < Math.min(legs.size(), firstLegOnly ? 1 : legs.size()); index++) {
            Track leg = legs.get(index);
            double pixels = leg.length() * viewport.scale();
            if (pixels > (index == 0 ? 0 : SHORTEST_WITH_ARROW) && leg.mayShowIn(viewport)) {
                int count = leg.isStraight() ? 1 : (int) Math.ceil(pixels / BETWEEN_ARROWS);
                for (int arrow = 0; arrow < count; arrow++) {
                    addArrow(leg, leg.length() * (arrow + 0.5) / count, colour, size, arrows);
                }
            }
        }
        return arrows;
    }

    private void addArrow(Track leg, double along, Colour colour, double size, List<Shape> arrows) {
        Point middle = viewport.toScreen(leg.at(along));
        if (viewport.shows(middle)) {
            double reach = size / viewport.scale();
            arrows.add(Marker.arrow(middle, leg.at(along - reach), leg.at(along + reach), size, colour));
        }
    }
}
