package evenroute.drawing;

import evenroute.evaluation.JudgedMove;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Move;
import evenroute.evaluation.Moves;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Where on a map a dragged stop would go, and the legs that it would add. */
public record MapDrop(MapLayout layout, Viewport viewport) {
    private static final double AT_A_PLACE = 10;
    private static final double NEAR_A_LEG = 40;
    /** Legs that are no further off than the nearest by this are as likely to be meant. */
    private static final double DOUBT = 2;

    private record Leg(Move move, double distance) {}

    /** On a depot, its unused vehicles; on a stop, before it and after it; otherwise the nearest leg, if one is near. */
    public List<Move> placesAt(String stop, Point point, Moves moves) {
        if (at(stop).distanceTo(point) <= AT_A_PLACE / 2) {
            return List.of(moves.placeOf(stop));
        }
        List<Move> fresh = moves.idleVehicles().stream()
                .filter(vehicle -> at(vehicle.start()).distanceTo(point) <= AT_A_PLACE)
                .map(vehicle -> Move.to(stop, vehicle.id(), 0))
                .toList();
        if (!fresh.isEmpty()) {
            return fresh;
        }
        List<Leg> legs = new ArrayList<>();
        for (JudgedRoute route : moves.plan().routes()) {
            List<Point> path = pathOf(route, other -> !other.equals(stop));
            for (int leg = 1; leg < path.size(); leg++) {
                double distance = point.distanceToLeg(path.get(leg - 1), path.get(leg));
                if (distance <= NEAR_A_LEG) {
                    legs.add(new Leg(Move.to(stop, route.vehicle().id(), leg - 1), distance));
                }
            }
        }
        double nearest = legs.stream().mapToDouble(Leg::distance).min().orElse(0);
        return legs.stream()
                .filter(leg -> leg.distance() <= nearest + DOUBT)
                .map(Leg::move)
                .toList();
    }

    public List<Shape> shapes(JudgedMove tried, Palette palette) {
        String stop = tried.move().stop();
        Colour colour = tried.broken().isEmpty() ? palette.ink() : palette.alarm();
        return tried.route()
                .filter(route -> !tried.changesNothing())
                .map(route -> {
                    int index = route.route().stops().indexOf(stop);
                    List<Point> legs = pathOf(route, other -> true).subList(index, index + 3);
                    return List.<Shape>of(
                            new Shape.Line(legs, colour, 2.5, true),
                            new Shape.Dot(at(stop), 5, colour, palette.paper()));
                })
                .orElse(List.of());
    }

    /** A route that does not return ends in a leg of no length, which stands for the place after its last stop. */
    private List<Point> pathOf(JudgedRoute route, Predicate<String> kept) {
        List<Point> path = new ArrayList<>();
        path.add(at(route.vehicle().start()));
        route.visits().stream().map(visit -> visit.stop().id()).filter(kept).forEach(id -> path.add(at(id)));
        String end = route.vehicle().end();
        path.add(end == null ? path.get(path.size() - 1) : at(end));
        return path;
    }

    private Point at(String place) {
        return viewport.toScreen(layout.pointOf(place));
    }
}
