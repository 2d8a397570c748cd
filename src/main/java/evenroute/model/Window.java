package evenroute.model;

import evenroute.model.internal.Require;

/** A stretch of time. An open end is infinite. With clock times, 0 is the midnight that starts the problem's date. */
public record Window(double from, double to) {
    public static final Window ALWAYS = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Window {
        Require.that(from <= to, "A window from %s to %s closes before it opens.", from, to);
    }

    public boolean hasStart() {
        return Double.isFinite(from);
    }

    public boolean hasEnd() {
        return Double.isFinite(to);
    }

    public boolean isAlways() {
        return !hasStart() && !hasEnd();
    }
}
