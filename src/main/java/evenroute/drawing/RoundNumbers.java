package evenroute.drawing;

import java.util.stream.DoubleStream;

/** Numbers such as 0.2, 5 and 100, for scales that people read. */
public final class RoundNumbers {
    private static final double[] STEPS = {1, 2, 5, 10};

    private RoundNumbers() {}

    /** The largest of 1, 2 or 5 times a power of ten that is not above a positive value. */
    public static double atMost(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return DoubleStream.of(STEPS)
                .map(step -> step * power)
                .filter(round -> round <= value * (1 + 1e-9))
                .max()
                .orElse(power);
    }
}
