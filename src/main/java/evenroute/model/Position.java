package evenroute.model;

import evenroute.model.internal.Require;

/** A point on a plane, or on the globe with longitude as {@code x} and latitude as {@code y}. */
public record Position(double x, double y) {
    public Position {
        // Adding 0 turns -0 into 0, so that one spot has one position.
        x += 0.0;
        y += 0.0;
        Require.that(Double.isFinite(x) && Double.isFinite(y), "A position needs two numbers, not %s, %s.", x, y);
    }
}
