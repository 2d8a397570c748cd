package evenroute.drawing.map;

import evenroute.drawing.Point;
import evenroute.evaluation.JudgedRoute;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.TravelTable;
import evenroute.model.internal.Roads;
import evenroute.roads.basemap.BaseMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a problem's places and roads lie on a flat map, north up. On the globe, a unit is a km at the middle latitude. */
public final class MapLayout {
    /** A day on roads is shown with at least this many km around it, so that one place alone has its streets. */
    private static final double LEAST_SURROUNDINGS = 0.15;

    private final Problem problem;
    private final Map<String, Point> points;
    private final Optional<Projection> projection;
    private final Optional<BaseMap> baseMap;
    private final LegLines legs;
    private final List<Track> ownRoads;
    private final List<Point> extent;

    private MapLayout(
            Problem problem, Map<String, Point> points, Optional<Projection> projection, Optional<BaseMap> baseMap) {
        this.problem = problem;
        this.points = Map.copyOf(points);
        this.projection = projection;
        this.baseMap = baseMap;
        legs = new LegLines(problem, this.points, projection);
        ownRoads = problem.roads().stream()
                .flatMap(roads -> roads.ofEveryKind().stream())
                .flatMap(roads -> roads.paths().stretches().stream())
                .map(stretch -> stretch.shape())
                .distinct()
                .map(shape -> trackThrough(shape.points()))
                .toList();
        extent = problem.roads().isPresent() ? extentOnRoads() : Point.cornersOf(points.values());
    }

    /** Slow for a large problem without positions, which is laid out from its distances. */
    public static MapLayout of(Problem problem) {
        return of(problem, Optional.empty());
    }

    /** The same, over the base map of the problem's roads if that is on this computer. */
    public static MapLayout of(Problem problem, Optional<BaseMap> baseMap) {
        List<Place> places = problem.places();
        if (problem.travel() instanceof TravelTable
                && problem.roads().isEmpty()
                && positionsOf(places.stream()).size() < places.size()) {
            return new MapLayout(
                    problem, MultidimensionalScaling.of(places, problem.travel()), Optional.empty(), Optional.empty());
        }
        Projection projection =
                problem.isGeographic() ? Projection.Mercator.around(heartOf(problem, baseMap)) : new Projection.Plane();
        Map<String, Point> points = new HashMap<>();
        places.forEach(place -> Optional.ofNullable(place.position())
                .ifPresent(position -> points.put(place.id(), projection.toMap(position))));
        return new MapLayout(problem, points, Optional.of(projection), baseMap);
    }

    /** A stop that is off the map may be on the other side of the world, and must not decide what is shown. */
    private static List<Position> heartOf(Problem problem, Optional<BaseMap> baseMap) {
        Optional<Roads> roads = problem.roads();
        List<Position> reached = positionsOf(problem.places().stream()
                .filter(place -> roads.flatMap(known -> known.whyOffRoad(place)).isEmpty()));
        return reached.isEmpty()
                ? baseMap.map(map -> map.extent().corners()).orElse(positionsOf(problem.places().stream()))
                : reached;
    }

    private static List<Position> positionsOf(Stream<Place> places) {
        return places.map(Place::position).filter(Objects::nonNull).toList();
    }

    /** The roads that may be driven, and the places that are no further from them than they are wide. */
    private List<Point> extentOnRoads() {
        List<Point> heart = new ArrayList<>();
        heartOf(problem, baseMap)
                .forEach(position -> heart.add(pointAt(position).orElseThrow()));
        ownRoads.forEach(road -> heart.addAll(road.corners()));
        List<Point> box = Point.cornersOf(heart);
        Point middle = box.get(0).towards(box.get(1), 0.5);
        double reach = box.get(0).distanceTo(box.get(1));
        points.values().stream()
                .filter(point -> point.distanceTo(middle) <= reach)
                .forEach(heart::add);
        heart.add(middle.plus(-LEAST_SURROUNDINGS, -LEAST_SURROUNDINGS));
        heart.add(middle.plus(LEAST_SURROUNDINGS, LEAST_SURROUNDINGS));
        return Point.cornersOf(heart);
    }

    /** The place must be {@linkplain #shows on the map}. */
    public Point pointOf(String place) {
        return Objects.requireNonNull(points.get(place), place);
    }

    /** False for a place that has only an address, which has not been found. */
    public boolean shows(String place) {
        return points.containsKey(place);
    }

    /** Absent on a sketch. */
    public Optional<Position> positionAt(Point point) {
        return projection.map(known -> known.toWorld(point));
    }

    /** Absent on a sketch. */
    public Optional<Point> pointAt(Position position) {
        return projection.map(known -> known.toMap(position));
    }

    public Collection<Point> points() {
        return points.values();
    }

    /** What a map of the whole day must show, for {@link Viewport#fitting}. */
    public List<Point> extent() {
        return extent;
    }

    /** The same for one route. It is slow at first on roads. */
    public List<Point> extentOf(JudgedRoute route) {
        List<Point> corners = new ArrayList<>();
        tracedLegsOf(route).forEach(leg -> corners.addAll(leg.corners()));
        return corners.isEmpty() ? extent : Point.cornersOf(corners);
    }

    /** All that there is to see: the day, and the base map if there is one. */
    public List<Point> widestExtent() {
        List<Point> corners = new ArrayList<>(extent);
        baseMap.ifPresent(
                map -> corners.addAll(trackThrough(map.extent().corners()).corners()));
        return Point.cornersOf(corners);
    }

    /** Whether the points were worked out from distances, and so are not real positions. */
    public boolean isSketch() {
        return projection.isEmpty();
    }

    public boolean hasBaseMap() {
        return baseMap.isPresent();
    }

    Optional<BaseMap> baseMap() {
        return baseMap;
    }

    /** The roads between the day's places. */
    List<Track> ownRoads() {
        return ownRoads;
    }

    Track trackThrough(List<Position> positions) {
        Projection known = projection.orElseThrow();
        List<Point> line = new ArrayList<>(positions.size());
        positions.forEach(position -> line.add(known.toMap(position)));
        return new Track(line);
    }

    LegLines legs() {
        return legs;
    }

    boolean isDepot(String place) {
        return problem.depots().stream().anyMatch(depot -> depot.id().equals(place));
    }

    /** Every place that the vehicle goes to, in order, as far as they are on the map. */
    List<String> placesOf(JudgedRoute route) {
        return route.activities().stream()
                .flatMap(activity -> activity.place().stream())
                .map(Place::id)
                .filter(this::shows)
                .toList();
    }

    List<Track> tracedLegsOf(JudgedRoute route) {
        List<String> places = placesOf(route);
        return IntStream.range(1, places.size())
                .mapToObj(leg -> legs.traced(route.vehicle(), places.get(leg - 1), places.get(leg)))
                .toList();
    }

    /** Whether distances can be read off the map. Beside a table, x and y may be in any unit. */
    boolean isToScale() {
        return !isSketch() && (problem.isGeographic() || !(problem.travel() instanceof TravelTable));
    }

    /** The distance that a pixel stands for in the middle of the view. */
    double pixelOf(Viewport viewport) {
        return projection.orElseThrow().unitAt(viewport.centre()) / viewport.scale();
    }
}
