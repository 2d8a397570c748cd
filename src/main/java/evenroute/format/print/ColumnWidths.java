package evenroute.format.print;

import java.util.Arrays;
import java.util.List;

/**
 * Shares a page's width among a table's columns, of which one widens to take what the others leave. A crowded table
 * first closes its gaps, then sets the other columns in smaller type, and only then wraps the widest of them.
 *
 * @param typeScale of the text in the columns that do not widen
 */
record ColumnWidths(List<Double> widths, double gap, double typeScale) {
    private static final double GAP = 8;
    private static final double TIGHT_GAP = 6;
    private static final double SMALLEST_TYPE = 0.75;

    /** The share of the page that the widening column keeps if it needs it, however much the others hold. */
    private static final double LEAST_SHARE = 0.3;

    /** A column that is wider than this holds sentences, which may as well wrap. */
    private static final double WIDEST_FIGURE = 90;

    /** From the width that each column would need to wrap nothing. */
    static ColumnWidths fitting(double page, double[] natural, int widening) {
        double[] widths = natural.clone();
        double kept = LEAST_SHARE * page;
        if (widening >= 0) {
            kept = Math.min(kept, natural[widening]);
            widths[widening] = 0;
        }
        int gaps = widths.length - 1;
        double needed = Arrays.stream(widths)
                .map(width -> Math.min(width, WIDEST_FIGURE))
                .sum();
        double gap = needed + kept + GAP * gaps <= page ? GAP : TIGHT_GAP;
        double room = page - kept - gap * gaps;
        double scale = Math.max(SMALLEST_TYPE, Math.min(1, (room - 1) / needed));
        Arrays.setAll(widths, i -> scale * widths[i]);
        for (double most = room; Arrays.stream(widths).sum() > room; most *= 0.95) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.min(widths[i], most);
            }
        }
        if (widening >= 0) {
            widths[widening] = page - gap * gaps - Arrays.stream(widths).sum();
        }
        return new ColumnWidths(Arrays.stream(widths).boxed().toList(), gap, scale);
    }

    double of(int column) {
        return widths.get(column);
    }
}
