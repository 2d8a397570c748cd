package evenroute.engine.instance;

import evenroute.model.Place;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Unrounded straight lines, from coordinates that lie together in memory. */
final class Plane {
    /** [2 * place + axis] */
    private final double[] points;

    Plane(List<Place> places) {
        points = places.stream()
                .map(place -> Objects.requireNonNull(place.position()))
                .flatMapToDouble(position -> DoubleStream.of(position.x(), position.y()))
                .toArray();
    }

    double distance(int from, int to) {
        double x = points[2 * from] - points[2 * to];
        double y = points[2 * from + 1] - points[2 * to + 1];
        return Math.sqrt(x * x + y * y);
    }
}
