package evenroute.model;

import evenroute.model.internal.Require;

/**
 * Travel as the crow flies between latitudes and longitudes, in km.
 *
 * @param pace minutes a km
 */
public record GreatCircles(double pace) implements Travel {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    public GreatCircles {
        Require.amount(pace, "The time per km");
    }

    @Override
    public double distance(Place from, Place to) {
        Position a = from.position();
        Position b = to.position();
        if (a == null || b == null) {
            return from.equals(to) ? 0 : Double.POSITIVE_INFINITY;
        }
        return kmBetween(a, b);
    }

    /** By the haversine formula. {@code StrictMath} gives every computer the same plans. */
    public static double kmBetween(Position a, Position b) {
        double north = StrictMath.sin(Math.toRadians(b.y() - a.y()) / 2);
        double east = StrictMath.sin(Math.toRadians(b.x() - a.x()) / 2);
        double narrowing = StrictMath.cos(Math.toRadians(a.y())) * StrictMath.cos(Math.toRadians(b.y()));
        return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
    }

    @Override
    public double time(Place from, Place to) {
        return distance(from, to) * pace;
    }

    @Override
    public boolean knows(Place place) {
        return place.position() != null;
    }
}
