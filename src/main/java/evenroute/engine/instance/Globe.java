package evenroute.engine.instance;

import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Position;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** The distances of {@link GreatCircles}, to within a thousandth of a millimetre, with no trigonometry for each leg. */
final class Globe {
    /** Up to this half chord, a leg of about 250 km, four terms of the arc sine's series are exact enough. */
    private static final double SHORT = 0.02;

    private final double diameter;
    /** [3 * place + axis]: points on a sphere of radius 1. */
    private final double[] points;

    Globe(GreatCircles circles, List<Place> places) {
        diameter = 4 / Math.PI * circles.distance(Place.at("equator", 0, 0), Place.at("pole", 0, 90));
        points = places.stream()
                .map(place -> Objects.requireNonNull(place.position()))
                .flatMapToDouble(Globe::pointOf)
                .toArray();
    }

    private static DoubleStream pointOf(Position position) {
        double longitude = Math.toRadians(position.x());
        double latitude = Math.toRadians(position.y());
        double fromAxis = StrictMath.cos(latitude);
        return DoubleStream.of(
                fromAxis * StrictMath.cos(longitude), fromAxis * StrictMath.sin(longitude), StrictMath.sin(latitude));
    }

    double distance(int from, int to) {
        double x = points[3 * from] - points[3 * to];
        double y = points[3 * from + 1] - points[3 * to + 1];
        double z = points[3 * from + 2] - points[3 * to + 2];
        double square = (x * x + y * y + z * z) / 4;
        double halfChord = Math.sqrt(square);
        if (halfChord > SHORT) {
            return diameter * StrictMath.asin(Math.min(1, halfChord));
        }
        return diameter * halfChord * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * 15.0 / 336)));
    }
}
