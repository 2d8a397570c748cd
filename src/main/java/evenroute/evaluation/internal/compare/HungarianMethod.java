package evenroute.evaluation.internal.compare;

import java.util.Arrays;

/** The Hungarian method: gives each row of a square table a column, so that their cells have the largest sum. */
final class HungarianMethod {
    private static final int FREE = -1;

    private final long[][] worth;
    private final int size;
    /** A row's bid and a column's price together are never less than their cell, and equal it if they are paired. */
    private final long[] bid;

    private final long[] price;
    /** The spare last column holds the row that is being placed. */
    private final int[] rowOfColumn;

    private HungarianMethod(long[][] worth) {
        this.worth = worth;
        size = worth.length;
        bid = new long[size];
        price = new long[size + 1];
        rowOfColumn = new int[size + 1];
        Arrays.fill(rowOfColumn, FREE);
    }

    /** For each column, its row. */
    static int[] best(long[][] worth) {
        HungarianMethod assignment = new HungarianMethod(worth);
        for (int row = 0; row < worth.length; row++) {
            assignment.place(row);
        }
        return Arrays.copyOf(assignment.rowOfColumn, worth.length);
    }

    /** Finds the chain of swaps that ends in a free column and loses the least, then makes them. */
    private void place(int newRow) {
        long[] loss = new long[size];
        Arrays.fill(loss, Long.MAX_VALUE);
        int[] reachedFrom = new int[size];
        boolean[] reached = new boolean[size + 1];
        int column = size;
        rowOfColumn[column] = newRow;
        while (rowOfColumn[column] != FREE) {
            reached[column] = true;
            int row = rowOfColumn[column];
            int nearest = FREE;
            for (int next = 0; next < size; next++) {
                if (!reached[next]) {
                    long slack = bid[row] + price[next] - worth[row][next];
                    if (slack < loss[next]) {
                        loss[next] = slack;
                        reachedFrom[next] = column;
                    }
                    if (nearest == FREE
                            || loss[next] < loss[nearest]
                            || (loss[next] == loss[nearest] && rowOfColumn[next] == FREE)) {
                        nearest = next;
                    }
                }
            }
            raisePrices(loss[nearest], reached, loss);
            column = nearest;
        }
        for (; column != size; column = reachedFrom[column]) {
            rowOfColumn[column] = rowOfColumn[reachedFrom[column]];
        }
    }

    private void raisePrices(long step, boolean[] reached, long[] loss) {
        for (int column = 0; column <= size; column++) {
            if (reached[column]) {
                bid[rowOfColumn[column]] -= step;
                price[column] += step;
            } else {
                loss[column] -= step;
            }
        }
    }
}
