package evenroute.drawing.map;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signs that tell what happens at a place, on the plan's map and on a driver's alike. */
final class MapSigns {
    private MapSigns() {}

    /** By stop: a triangle points up where goods are collected, and down where a shipment is delivered. */
    static Map<String, Marker> markersOf(Problem problem) {
        Map<String, Marker> markers = new HashMap<>();
        problem.stops().stream()
                .filter(stop -> stop.pickup().stream().anyMatch(amount -> amount > 0))
                .forEach(stop -> markers.put(stop.id(), Marker.TRIANGLE));
        for (Shipment shipment : problem.shipments()) {
            markers.put(shipment.pickup(), Marker.TRIANGLE);
            markers.put(shipment.delivery(), Marker.WEDGE);
        }
        return markers;
    }

    /** Round a depot's house: a ring with an arrowhead, for coming back and leaving again. */
    static List<Shape> reload(Point depot, Colour colour) {
        Point top = depot.plus(0, -15);
        return List.of(
                new Shape.Dot(depot, 15, Colour.NONE, colour), Marker.arrow(top, top, top.plus(1, 0), 5.5, colour));
    }

    /** The depots at which any of the routes reloads. */
    static Set<String> reloadDepots(Stream<JudgedRoute> routes) {
        return routes.flatMap(route -> route.activities().stream())
                .filter(activity -> activity.type() == Activity.Type.RELOAD)
                .map(reload -> reload.place().orElseThrow().id())
                .collect(Collectors.toSet());
    }

    static List<Shape> unserved(Point at, Palette palette) {
        return List.of(
                Shape.Line.between(at.plus(-4, -4), at.plus(4, 4), palette.alarm(), 2),
                Shape.Line.between(at.plus(-4, 4), at.plus(4, -4), palette.alarm(), 2));
    }

    static Shape courier(Point at, Palette palette) {
        return new Shape.Dot(at, 4, palette.paper(), palette.muted());
    }

    /** Two bars in a box, as on a pause button. */
    static List<Shape> rest(Point at, Colour colour, Palette palette) {
        return List.of(
                Marker.SQUARE.at(at, 6.5, palette.paper(), colour),
                new Shape.Box(at.plus(-3, -3), 2, 6, colour),
                new Shape.Box(at.plus(1, -3), 2, 6, colour));
    }
}
