package evenroute.roads.basemap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * OpenStreetMap has no sea, only coastlines with the water on their right, and an extract cuts those. They are led on to
 * the map's edge, which divides it into parts. Where the coast leaves doubt, a part stays land.
 */
final class Sea {
    private static final int SOUNDINGS_A_COAST = 50;
    private static final double OFFSHORE_DEGREES = 1e-7;
    private static final int LEAST_MAJORITY = 4;
    private static final double MOST_ROADS_AT_SEA = 0.1;

    private final Envelope map;
    private final List<LineString> shores;
    private final List<LineString> islands;

    Sea(List<LineString> coastlines, Envelope map) {
        this.map = map;
        List<LineString> coasts = JtsLines.joined(coastlines).stream()
                .filter(coast -> map.intersects(coast.getEnvelopeInternal()))
                .toList();
        shores = coasts.stream().filter(coast -> !coast.isClosed()).toList();
        islands = coasts.stream()
                .filter(coast -> JtsLines.isRing(coast) && Orientation.isCCW(coast.getCoordinates()))
                .toList();
    }

    List<LineString> islands() {
        return islands;
    }

    /** The outlines of the sea, islands and all. The points are a sample of those where roads run. */
    List<LineString> outlines(List<Coordinate> roads) {
        if (shores.isEmpty() && islands.isEmpty()) {
            return List.of();
        }
        PointOnGeometryLocator onIslands =
                new IndexedPointInAreaLocator(JtsLines.FACTORY.createMultiPolygon(islands.stream()
                        .map(ring -> JtsLines.FACTORY.createPolygon(ring.getCoordinates()))
                        .toArray(Polygon[]::new)));
        List<Coordinate> onTheMainland = roads.stream()
                .filter(road -> onIslands.locate(road) == Location.EXTERIOR)
                .toList();
        List<Coordinate> wet = soundings(-OFFSHORE_DEGREES);
        List<Coordinate> dry = soundings(OFFSHORE_DEGREES);
        List<LineString> outlines = new ArrayList<>();
        for (Polygon part : parts()) {
            PointOnGeometryLocator within = new IndexedPointInAreaLocator(part);
            if ((shores.isEmpty() || count(wet, within) > LEAST_MAJORITY * count(dry, within))
                    && count(onTheMainland, within) <= MOST_ROADS_AT_SEA * roads.size()) {
                outlines.add(
                        JtsLines.FACTORY.createLineString(part.getExteriorRing().getCoordinates()));
            }
        }
        return outlines;
    }

    private static long count(List<Coordinate> points, PointOnGeometryLocator within) {
        return points.stream()
                .filter(point -> within.locate(point) == Location.INTERIOR)
                .count();
    }

    private List<Polygon> parts() {
        List<Geometry> lines = new ArrayList<>(shores);
        lines.add(JtsLines.FACTORY.toGeometry(map).getBoundary());
        shores.stream()
                .flatMap(shore -> Stream.of(shore.getStartPoint(), shore.getEndPoint()))
                .map(Geometry::getCoordinate)
                .filter(map::contains)
                .forEach(end ->
                        lines.add(JtsLines.FACTORY.createLineString(new Coordinate[] {end, overTheEdgeFrom(end)})));
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.union(lines));
        Collection<?> parts = polygonizer.getPolygons();
        return parts.stream()
                .map(Polygon.class::cast)
                .filter(part -> map.contains(part.getInteriorPoint().getCoordinate()))
                .toList();
    }

    private Coordinate overTheEdgeFrom(Coordinate end) {
        return Stream.of(
                        new Coordinate(map.getMinX() - OFFSHORE_DEGREES, end.y),
                        new Coordinate(map.getMaxX() + OFFSHORE_DEGREES, end.y),
                        new Coordinate(end.x, map.getMinY() - OFFSHORE_DEGREES),
                        new Coordinate(end.x, map.getMaxY() + OFFSHORE_DEGREES))
                .min(Comparator.comparingDouble(end::distance))
                .orElseThrow();
    }

    /** Points just beside the shores: to their left, or to their right if the distance is negative. */
    private List<Coordinate> soundings(double toTheLeft) {
        List<Coordinate> points = new ArrayList<>();
        for (LineString shore : shores) {
            int step = Math.max(1, shore.getNumPoints() / SOUNDINGS_A_COAST);
            for (int i = 1; i < shore.getNumPoints(); i += step) {
                LineSegment piece = new LineSegment(shore.getCoordinateN(i - 1), shore.getCoordinateN(i));
                if (piece.getLength() > 0) {
                    points.add(piece.pointAlongOffset(0.5, toTheLeft));
                }
            }
        }
        return points;
    }
}
