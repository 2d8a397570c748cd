package evenroute.engine.partition;

/**
 * A basis of the revised simplex method, for columns of noughts and ones that all have a one in the last row. Its
 * inverse is kept whole, which is quick for the hundred or so rows that it has here.
 */
final class SimplexBasis {
    private static final double LEAST_PIVOT = 1e-7;

    /** [column][row] */
    private final double[][] inverse;
    /** [row]: how much of its basic column is taken. */
    private final double[] taken;

    private final double[] direction;
    /** The row of the inverse where the last column came in. */
    final double[] pivotRow;

    /** The identity, taken in these amounts. Takes over the array. */
    SimplexBasis(double[] amounts) {
        int rows = amounts.length;
        taken = amounts;
        direction = new double[rows];
        pivotRow = new double[rows];
        inverse = new double[rows][rows];
        for (int row = 0; row < rows; row++) {
            inverse[row][row] = 1;
        }
    }

    /** Takes as much as it can of the column with ones in these rows. False if rounding errors leave no limit. */
    boolean enter(int[] rows) {
        System.arraycopy(inverse[inverse.length - 1], 0, direction, 0, direction.length);
        for (int row : rows) {
            addTo(direction, 1, inverse[row]);
        }
        int leaving = firstToRunOut();
        if (leaving < 0) {
            return false;
        }
        pivot(taken, leaving);
        for (int column = 0; column < inverse.length; column++) {
            pivotRow[column] = pivot(inverse[column], leaving);
        }
        return true;
    }

    private int firstToRunOut() {
        int first = -1;
        for (int row = 0; row < taken.length; row++) {
            if (direction[row] > LEAST_PIVOT
                    && (first < 0 || taken[row] * direction[first] < taken[first] * direction[row])) {
                first = row;
            }
        }
        return first;
    }

    private double pivot(double[] column, int leaving) {
        double step = column[leaving] / direction[leaving];
        if (step != 0) {
            addTo(column, -step, direction);
            column[leaving] = step;
        }
        return step;
    }

    static void addTo(double[] sums, double factor, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }
}
