package evenroute.engine.search;

/**
 * The temperature through one episode. It falls geometrically, and reaches its end after so many iterations or at a
 * given point of the run, whichever comes first, so that no episode is cut off hot.
 *
 * @param hottest as a multiple of the plan's mean leg, like the coldest
 * @param start the run's progress when the episode starts
 */
record CoolingSchedule(double hottest, double coldest, long iterations, double start, double deadline) {
    /** Small problems do best with many short episodes, and large ones with a single one that takes all the time. */
    static long usualLength(int stops) {
        return 500 + (long) (20_000 * Math.pow(stops / 100.0, 3));
    }

    /** The share of the episode that is over; 1 or more at its end. */
    double shareDone(long iteration, double progress) {
        return Math.max((double) iteration / iterations, (progress - start) / Math.max(1e-9, deadline - start));
    }

    double temperature(double shareDone) {
        return hottest * Math.pow(coldest / hottest, shareDone);
    }
}
