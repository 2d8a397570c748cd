package evenroute.drawing;

import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.TravelTable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Where a problem's places lie on a flat map, north up. On the globe, a unit is a km at the middle latitude. */
public final class MapLayout {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final double LAST_LATITUDE = 85;

    private record Projection(Function<Position, Point> toMap, Function<Point, Position> toWorld) {}

    private final Map<String, Point> points;
    private final Optional<Projection> projection;
    private final boolean toScale;

    private MapLayout(Map<String, Point> points, Optional<Projection> projection, boolean toScale) {
        this.points = Map.copyOf(points);
        this.projection = projection;
        this.toScale = toScale;
    }

    /** Slow for a large problem without positions, which is laid out from its distances. */
    public static MapLayout of(Problem problem) {
        List<Place> places = problem.places();
        if (places.stream().anyMatch(place -> place.position() == null)) {
            return new MapLayout(DistanceSketch.of(places, problem.travel()), Optional.empty(), false);
        }
        Projection projection = problem.isGeographic()
                ? mercator(places)
                : new Projection(
                        position -> new Point(position.x(), -position.y()),
                        point -> new Position(point.x(), -point.y()));
        Map<String, Point> points = new HashMap<>();
        places.forEach(place -> points.put(place.id(), projection.toMap().apply(positionOf(place))));
        // Beside a table, x and y may be in any unit.
        boolean toScale = problem.isGeographic() || !(problem.travel() instanceof TravelTable);
        return new MapLayout(points, Optional.of(projection), toScale);
    }

    /** Longitudes count from the first place's, so that a day's work across the date line stays in one piece. */
    private static Projection mercator(List<Place> places) {
        double meridian = positionOf(places.get(0)).x();
        double latitude = places.stream()
                .mapToDouble(place -> latitudeOf(positionOf(place)))
                .average()
                .orElseThrow();
        double radius = EARTH_RADIUS_KM * Math.cos(latitude);
        return new Projection(
                position -> new Point(
                        radius * Math.toRadians(Math.IEEEremainder(position.x() - meridian, 360)),
                        -radius * Math.log(Math.tan(Math.PI / 4 + latitudeOf(position) / 2))),
                point -> new Position(
                        Math.IEEEremainder(meridian + Math.toDegrees(point.x() / radius), 360),
                        Math.toDegrees(Math.atan(Math.sinh(-point.y() / radius)))));
    }

    private static double latitudeOf(Position position) {
        return Math.toRadians(Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, position.y())));
    }

    private static Position positionOf(Place place) {
        return Objects.requireNonNull(place.position());
    }

    public Point pointOf(String place) {
        return Objects.requireNonNull(points.get(place), place);
    }

    /** Absent on a sketch. */
    public Optional<Position> positionAt(Point point) {
        return projection.map(known -> known.toWorld().apply(point));
    }

    public Collection<Point> points() {
        return points.values();
    }

    /** Whether the points were worked out from distances, and so are not real positions. */
    public boolean isSketch() {
        return projection.isEmpty();
    }

    /** Whether a unit of the map is a unit of the problem's distances. */
    boolean isToScale() {
        return toScale;
    }
}
