package evenroute.format.geo;

import evenroute.model.Position;
import java.util.ArrayList;
import java.util.List;

/** Cuts a line where it crosses longitude 180, as RFC 7946 (3.1.9) asks. */
final class Antimeridian {
    private Antimeridian() {}

    /** The parts, each of two points or more. Each leg takes the shorter way round. */
    static List<List<Position>> cut(List<Position> track) {
        List<List<Position>> parts = new ArrayList<>();
        List<Position> part = new ArrayList<>(List.of(track.get(0)));
        for (Position to : track.subList(1, track.size())) {
            Position from = part.get(part.size() - 1);
            if (Math.abs(to.x() - from.x()) > 180) {
                double edge = Math.copySign(180, from.x());
                double across = to.x() + 2 * edge - from.x();
                double latitude = from.y() + (across == 0 ? 0 : (to.y() - from.y()) * (edge - from.x()) / across);
                extend(part, new Position(edge, latitude));
                parts.add(part);
                part = new ArrayList<>(List.of(new Position(-edge, latitude)));
            }
            extend(part, to);
        }
        parts.add(part);
        parts.removeIf(points -> points.size() < 2);
        // A line needs two points, even where the only stop is at the depot.
        return parts.isEmpty() ? List.of(List.of(track.get(0), track.get(0))) : parts;
    }

    private static void extend(List<Position> part, Position point) {
        if (!point.equals(part.get(part.size() - 1))) {
            part.add(point);
        }
    }
}
