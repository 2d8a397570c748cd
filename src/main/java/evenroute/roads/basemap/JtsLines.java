package evenroute.roads.basemap;

import evenroute.model.Position;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** Between positions and the geometry library's lines. */
final class JtsLines {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private JtsLines() {}

    static LineString through(List<Position> points) {
        return FACTORY.createLineString(points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new));
    }

    static List<Position> pointsOf(LineString line) {
        return Stream.of(line.getCoordinates())
                .map(point -> new Position(point.x, point.y))
                .toList();
    }

    /** Joins lines wherever just two of them end at one point. Lines that all run one way keep it. */
    static List<LineString> joined(Collection<LineString> lines) {
        LineMerger merger = new LineMerger();
        lines.stream().filter(line -> !line.isClosed()).forEach(merger::add);
        Collection<?> merged = merger.getMergedLineStrings();
        return Stream.concat(
                        lines.stream().filter(LineString::isClosed),
                        merged.stream().map(LineString.class::cast))
                .toList();
    }

    static boolean isRing(LineString line) {
        return line.isClosed() && line.getNumPoints() >= 4;
    }
}
