package evenroute.roads.basemap;

import evenroute.model.Position;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A part of the globe, in degrees. If {@code west} is the greater, it lies across the date line. */
public record Bounds(double west, double south, double east, double north) {
    static Bounds of(Envelope envelope) {
        return new Bounds(envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY());
    }

    public List<Position> corners() {
        return List.of(
                new Position(west, south),
                new Position(east, south),
                new Position(east, north),
                new Position(west, north));
    }

    List<Envelope> envelopes() {
        return west <= east
                ? List.of(new Envelope(west, east, south, north))
                : List.of(new Envelope(west, 180, south, north), new Envelope(-180, east, south, north));
    }
}
