package evenroute.evaluation.internal;

/** How sums of doubles are compared, so that 0.1 and 0.2 fit a capacity of 0.3. */
public final class Precision {
    /** Figures closer than this are equal. */
    public static final double EPSILON = 1e-7;

    /** A route that can be shortened by less has no detour, only rounding noise. */
    public static final double LEAST_SAVING = 1e-6;

    private Precision() {}

    public static boolean exceeds(double value, double limit) {
        return value > limit + EPSILON;
    }

    /** Quicker than {@link Math#max}, which must also mind NaN and signed zeros. */
    public static double max(double one, double other) {
        return one > other ? one : other;
    }

    public static double min(double one, double other) {
        return one < other ? one : other;
    }
}
