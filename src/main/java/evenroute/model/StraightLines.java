package evenroute.model;

import evenroute.model.internal.Require;

/**
 * Travel on a plane.
 *
 * @param pace time per unit of distance: 1 in benchmark files, 2 (minutes a km) at 30 km/h
 */
public record StraightLines(Rounding rounding, double pace) implements Travel {
    public StraightLines {
        Require.amount(pace, "The time per unit of distance");
    }

    @Override
    public double distance(Place from, Place to) {
        Position a = from.position();
        Position b = to.position();
        if (a == null || b == null) {
            return from.equals(to) ? 0 : Double.POSITIVE_INFINITY;
        }
        double dx = a.x() - b.x();
        double dy = a.y() - b.y();
        return rounding.apply(Math.sqrt(dx * dx + dy * dy));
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
