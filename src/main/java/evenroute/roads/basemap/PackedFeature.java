package evenroute.roads.basemap;

import evenroute.model.Position;
import evenroute.model.internal.Polyline;
import java.util.List;
import org.locationtech.jts.geom.LineString;

/** A feature in the few bytes in which a region's million roads fit in memory. */
record PackedFeature(String name, Polyline shape) {
    /** A polyline has at least two points, so a single one is repeated. */
    static PackedFeature of(String name, List<Position> points) {
        return new PackedFeature(
                name, Polyline.of(points.size() == 1 ? List.of(points.get(0), points.get(0)) : points));
    }

    LineString line() {
        return JtsLines.through(shape.points());
    }
}
