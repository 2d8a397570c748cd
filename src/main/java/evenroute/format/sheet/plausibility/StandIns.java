package evenroute.format.sheet.plausibility;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.value.CellRef;
import java.math.BigDecimal;
import java.math.MathContext;

/** Finds the huge numbers, such as 99999, that programs write in a table where there is no way through. */
public final class StandIns {
    private static final int MOST_KINDS = 3;

    private StandIns() {}

    /**
     * Makes those legs infinite, with a warning.
     *
     * @param unit what a 1 in the table comes to in the legs
     */
    public static void close(double[][] legs, double unit, CellRef table) {
        double lowest = Double.POSITIVE_INFINITY;
        double candidate = largestBelow(legs, lowest);
        for (int kind = 0; kind < MOST_KINDS; kind++) {
            double next = largestBelow(legs, candidate);
            if (!isStandIn(written(candidate, unit), next / unit)) {
                break;
            }
            lowest = candidate;
            candidate = next;
        }
        int closed = 0;
        for (int from = 0; from < legs.length; from++) {
            for (int to = 0; to < legs.length; to++) {
                if (from == to) {
                    legs[from][to] = legs[from][to] > candidate ? 0 : legs[from][to];
                } else if (legs[from][to] >= lowest && Double.isFinite(legs[from][to])) {
                    legs[from][to] = Double.POSITIVE_INFINITY;
                    closed++;
                }
            }
        }
        if (closed > 0) {
            table.warn(written(lowest, unit).toPlainString()
                    + " is far beyond the table's other figures, so it is read as no way through, on "
                    + Figures.count(closed, "leg") + ". An empty cell says the same.");
        }
    }

    /** The more a number looks made up, the less it has to stand out from the next largest. */
    private static boolean isStandIn(BigDecimal number, double next) {
        String digits = number.toPlainString();
        double lead = number.doubleValue() / next;
        if (digits.matches("9{3,}(\\.9+)?")) {
            return number.doubleValue() >= 99_999 || lead >= 3;
        }
        return next > 0 && (digits.matches("10{3,}") ? lead >= 20 : lead >= 100 && number.doubleValue() >= 5000);
    }

    private static BigDecimal written(double leg, double unit) {
        return BigDecimal.valueOf(leg / unit).round(new MathContext(15)).stripTrailingZeros();
    }

    /** Between two places; 0 if there is none. */
    private static double largestBelow(double[][] legs, double bound) {
        double largest = 0;
        for (int from = 0; from < legs.length; from++) {
            for (int to = 0; to < legs.length; to++) {
                if (from != to && legs[from][to] < bound) {
                    largest = Math.max(largest, legs[from][to]);
                }
            }
        }
        return largest;
    }
}
