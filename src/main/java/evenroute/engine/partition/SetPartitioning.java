package evenroute.engine.partition;

/**
 * The task of choosing so many routes that each stop is on exactly one.
 *
 * @param stops how many; they are numbered from 0
 * @param routes [route]: its stops
 * @param costs [route]
 * @param kinds [route]: the index of its kind of vehicle
 * @param atHand [kind]: how many vehicles there are
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
record SetPartitioning(
        int stops, int[][] routes, double[] costs, int[] kinds, int[] atHand, int vehicles, double costToBeat) {}
