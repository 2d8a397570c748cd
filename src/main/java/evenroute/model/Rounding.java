package evenroute.model;

/** How a leg computed from x and y is rounded. Benchmark sets differ in this, and so do their best results. */
public enum Rounding {
    EXACT,
    /** Cut, not rounded, to one decimal. */
    TENTHS,
    /** To the nearest whole number. */
    WHOLE;

    double apply(double length) {
        return switch (this) {
            case EXACT -> length;
            case TENTHS -> Math.floor(length * 10) / 10;
            case WHOLE -> Math.floor(length + 0.5);
        };
    }
}
