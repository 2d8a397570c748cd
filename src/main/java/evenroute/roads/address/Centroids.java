package evenroute.roads.address;

import evenroute.model.GreatCircles;
import evenroute.model.Position;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** One position to stand for many. */
final class Centroids {
    private Centroids() {}

    static Position ofBox(List<List<Position>> lines) {
        Envelope box = new Envelope();
        lines.forEach(line -> line.forEach(point -> box.expandToInclude(point.x(), point.y())));
        return new Position(box.centre().x, box.centre().y);
    }

    /** One of the points themselves, since the middle of a bent street's box is not on the street. */
    static Position among(List<Position> points) {
        Position middle = ofBox(List.of(points));
        return Collections.min(points, Comparator.comparingDouble(point -> GreatCircles.kmBetween(point, middle)));
    }

    static Position between(Position from, Position to, double share) {
        return AddressFile.rounded(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
}
