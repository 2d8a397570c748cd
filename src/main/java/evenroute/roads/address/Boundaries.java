package evenroute.roads.address;

import evenroute.model.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The administrative areas that lie whole within an extract. */
final class Boundaries {
    /** OpenStreetMap's levels run from 2 for a country to 11; in most countries a municipality's is 7 or 8. */
    record Area(int town, int level, IndexedPointInAreaLocator outline) {
        boolean holds(Position position) {
            return outline.locate(new Coordinate(position.x(), position.y())) != Location.EXTERIOR;
        }

        boolean isMunicipality() {
            return level == 7 || level == 8;
        }
    }

    private final GeometryFactory shapes = new GeometryFactory();
    private final STRtree areas = new STRtree();

    static boolean isOne(Map<String, String> tags) {
        return "administrative".equals(tags.get("boundary"))
                && tags.getOrDefault("admin_level", "").matches("\\d\\d?");
    }

    static boolean isWide(Map<String, String> tags) {
        return levelOf(tags) < 7;
    }

    private static int levelOf(Map<String, String> tags) {
        return Integer.parseInt(tags.getOrDefault("admin_level", "0"));
    }

    void add(int town, Map<String, String> tags, List<List<Position>> lines) {
        Polygonizer rings = new Polygonizer(true);
        for (List<Position> line : lines) {
            if (line.size() > 1) {
                rings.add(shapes.createLineString(line.stream()
                        .map(point -> new Coordinate(point.x(), point.y()))
                        .toArray(Coordinate[]::new)));
            }
        }
        Geometry outline = rings.getGeometry();
        if (!outline.isEmpty()) {
            areas.insert(
                    outline.getEnvelopeInternal(),
                    new Area(town, levelOf(tags), new IndexedPointInAreaLocator(outline)));
        }
    }

    /** The smallest first. */
    List<Area> around(Position position) {
        List<Area> found = new ArrayList<>();
        areas.query(new Envelope(new Coordinate(position.x(), position.y())), item -> found.add((Area) item));
        found.removeIf(area -> !area.holds(position));
        found.sort(Comparator.comparingInt(Area::level).reversed());
        return found;
    }
}
