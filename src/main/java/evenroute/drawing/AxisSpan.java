package evenroute.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The stretch of values that an axis shows. */
public record AxisSpan(double low, double high) {
    /** How many times longer an axis may get to take in an outlier. */
    private static final double MOST_STRETCH = 2.5;

    /** Covers the finite values, and has some length even if they are all alike. */
    public static AxisSpan covering(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return new AxisSpan(0, 1);
        }
        double least = range.getMax() > 0 ? 0.02 * range.getMax() : 1;
        double missing = Math.max(0, least - (range.getMax() - range.getMin()));
        double low = Math.max(0, range.getMin() - missing / 2);
        return new AxisSpan(low, Math.max(range.getMax(), low + least));
    }

    /** Whether the value could be taken in without squashing the rest. */
    public boolean isNear(double value) {
        double reach = (MOST_STRETCH - 1) * (high - low);
        return value >= low - reach && value <= high + reach;
    }

    /** With room for the markers at both ends. */
    public AxisSpan padded() {
        double margin = 0.08 * (high - low);
        return new AxisSpan(low - margin, high + margin);
    }

    public double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    /** The same stretch in another unit. */
    public AxisSpan map(DoubleUnaryOperator convert) {
        return new AxisSpan(convert.applyAsDouble(low), convert.applyAsDouble(high));
    }
}
