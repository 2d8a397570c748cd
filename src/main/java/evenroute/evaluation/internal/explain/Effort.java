package evenroute.evaluation.internal.explain;

/**
 * How many more calls may be driven. It keeps a large day quick, and unlike a clock it gives the same words in every
 * run.
 */
final class Effort {
    /** Driving a route costs as much as so many calls, whatever its length. */
    private static final int OVERHEAD = 4;

    private int left;

    Effort(int calls) {
        left = calls + OVERHEAD;
    }

    int left() {
        return left;
    }

    boolean affords(int calls) {
        return calls + OVERHEAD <= left;
    }

    /** False, and nothing is spent, if a route of so many calls is too much. */
    boolean spend(int calls) {
        boolean affords = affords(calls);
        left -= affords ? calls + OVERHEAD : 0;
        return affords;
    }
}
