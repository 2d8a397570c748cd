package evenroute.engine.archive;

import evenroute.evaluation.internal.Precision;

/** What counts before the objectives, as in {@link Score}: the excess over the tolerances, then the stops moved. */
public record Deviation(double excess, int moved) {
    static final Deviation WORST = new Deviation(Double.POSITIVE_INFINITY, Integer.MAX_VALUE);

    /** As if there were no tolerances. */
    Deviation tolerated() {
        return new Deviation(0, moved);
    }

    boolean isLessThan(Deviation other) {
        return isCloser(excess, other.excess) || (!isCloser(other.excess, excess) && moved < other.moved);
    }

    /** No greater in either part. */
    boolean isWithin(Deviation other) {
        return !isCloser(other.excess, excess) && moved <= other.moved;
    }

    private static boolean isCloser(double excess, double other) {
        return excess == 0 ? other > 0 : Precision.exceeds(other, excess);
    }
}
