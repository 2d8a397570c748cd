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
import java.util.function.Function;

/** Where a problem's places lie on a flat map, north up. On the globe, a unit is a km at the middle latitude. */
public final class MapLayout {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final double LAST_LATITUDE = 85;

    private final Map<String, Point> points;
    private final boolean sketch;
    private final boolean toScale;

    private MapLayout(Map<String, Point> points, boolean sketch, boolean toScale) {
        this.points = Map.copyOf(points);
        this.sketch = sketch;
        this.toScale = toScale;
    }

    /** Slow for a large problem without positions, which is laid out from its distances. */
    public static MapLayout of(Problem problem) {
        List<Place> places = problem.places();
        if (places.stream().anyMatch(place -> place.position() == null)) {
            return new MapLayout(DistanceSketch.of(places, problem.travel()), true, false);
        }
        Function<Position, Point> projection =
                problem.isGeographic() ? mercator(places) : position -> new Point(position.x(), -position.y());
        Map<String, Point> points = new HashMap<>();
        places.forEach(place -> points.put(place.id(), projection.apply(positionOf(place))));
        // Beside a table, x and y may be in any unit.
        boolean toScale = problem.isGeographic() || !(problem.travel() instanceof TravelTable);
        return new MapLayout(points, false, toScale);
    }

    /** Longitudes count from the first place's, so that a day's work across the date line stays in one piece. */
    private static Function<Position, Point> mercator(List<Place> places) {
        double meridian = positionOf(places.get(0)).x();
        double latitude = places.stream()
                .mapToDouble(place -> latitudeOf(positionOf(place)))
                .average()
                .orElseThrow();
        double radius = EARTH_RADIUS_KM * Math.cos(latitude);
        return position -> new Point(
                radius * Math.toRadians(Math.IEEEremainder(position.x() - meridian, 360)),
                -radius * Math.log(Math.tan(Math.PI / 4 + latitudeOf(position) / 2)));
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

    public Collection<Point> points() {
        return points.values();
    }

    /** Whether the points were worked out from distances, and so are not real positions. */
    public boolean isSketch() {
        return sketch;
    }

    /** Whether a unit of the map is a unit of the problem's distances. */
    boolean isToScale() {
        return toScale;
    }
}
