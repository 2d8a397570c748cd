package evenroute.drawing.map;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.evaluation.internal.moves.Move;
import evenroute.evaluation.internal.moves.Moves;
import java.util.ArrayList;
import java.util.List;

/** Where on a map a dragged stop would go, and the legs that it would add. */
public record MapDrop(MapLayout layout, Viewport viewport) {
    private static final double AT_A_PLACE = 10;
    private static final double NEAR_A_LEG = 40;
    /** Legs that are no further off than the nearest by this are as likely to be meant. */
    private static final double DOUBT = 2;

    private record Leg(Move move, double distance, boolean endsAtPointer) {}

    /** On a depot, its unused vehicles; on a stop, before it and after it; otherwise the nearest leg, if one is near. */
    public List<Move> placesAt(String stop, Point point, Moves moves) {
        if (isWithin(AT_A_PLACE / 2, stop, point)) {
            return List.of(moves.placeOf(stop));
        }
        List<Move> fresh = moves.idleVehicles().stream()
                .filter(vehicle -> isWithin(AT_A_PLACE, vehicle.start(), point))
                .map(vehicle -> Move.to(stop, vehicle.id(), 0))
                .toList();
        if (!fresh.isEmpty()) {
            return fresh;
        }
        List<Leg> legs = new ArrayList<>();
        moves.plan().routes().forEach(route -> legs.addAll(legsNear(point, route, stop)));
        // Other routes may pass a stop on the same road.
        if (legs.stream().anyMatch(Leg::endsAtPointer)) {
            legs.removeIf(leg -> !leg.endsAtPointer());
        }
        double nearest = legs.stream().mapToDouble(Leg::distance).min().orElse(0);
        return legs.stream()
                .filter(leg -> leg.distance() <= nearest + DOUBT)
                .map(Leg::move)
                .distinct()
                .toList();
    }

    /** The legs as they are drawn, so those to and from the stop itself both stand for the place that it has. */
    private List<Leg> legsNear(Point point, JudgedRoute route, String stop) {
        List<String> path = pathOf(route);
        List<Leg> legs = new ArrayList<>();
        int position = 0;
        for (int leg = 1; leg < path.size(); leg++) {
            String from = path.get(leg - 1);
            String to = path.get(leg);
            if (layout.shows(from) && layout.shows(to)) {
                double distance = viewport.scale()
                        * layout.legs()
                                .asDrawn(route.vehicle(), from, to)
                                .distanceTo(viewport.toMap(point), NEAR_A_LEG / viewport.scale());
                if (distance <= NEAR_A_LEG) {
                    boolean atAnEnd = isWithin(AT_A_PLACE / 2, from, point) || isWithin(AT_A_PLACE / 2, to, point);
                    legs.add(new Leg(Move.to(stop, route.vehicle().id(), position), distance, atAnEnd));
                }
            }
            position += to.equals(stop) ? 0 : 1;
        }
        return legs;
    }

    /** The new legs are straight even on roads, since finding their ways would hold up the pointer. */
    public List<Shape> shapes(JudgedMove tried, Palette palette) {
        String stop = tried.move().stop();
        Colour colour = tried.broken().isEmpty() ? palette.ink() : palette.alarm();
        return tried.route()
                .filter(route -> !tried.changesNothing() && layout.shows(stop))
                .map(route -> {
                    int index = route.route().calls().indexOf(stop);
                    List<Point> legs = pathOf(route).subList(index, index + 3).stream()
                            .filter(layout::shows)
                            .map(this::at)
                            .toList();
                    return List.<Shape>of(
                            new Shape.Line(legs, colour, 2.5, true),
                            new Shape.Dot(at(stop), 5, colour, palette.paper()));
                })
                .orElse(List.of());
    }

    /** A route that does not return ends in a leg of no length, which stands for the place after its last stop. */
    private static List<String> pathOf(JudgedRoute route) {
        List<String> path = new ArrayList<>();
        path.add(route.vehicle().start());
        path.addAll(route.route().calls());
        String end = route.vehicle().end();
        path.add(end == null ? path.get(path.size() - 1) : end);
        return path;
    }

    private boolean isWithin(double pixels, String place, Point point) {
        return layout.shows(place) && at(place).distanceTo(point) <= pixels;
    }

    private Point at(String place) {
        return viewport.toScreen(layout.pointOf(place));
    }
}
