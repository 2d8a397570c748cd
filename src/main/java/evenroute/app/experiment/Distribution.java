package evenroute.app.experiment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** One figure over several runs. There must be at least one. */
public record Distribution(List<Double> values) {
    public Distribution {
        values = values.stream().sorted().toList();
    }

    public static <T> Distribution of(List<T> runs, ToDoubleFunction<T> figure) {
        return new Distribution(runs.stream().map(figure::applyAsDouble).toList());
    }

    public double least() {
        return values.get(0);
    }

    public double most() {
        return values.get(values.size() - 1);
    }

    public double mean() {
        return values.stream().mapToDouble(value -> value).average().orElseThrow();
    }

    /** The standard deviation of a sample, as Kumar prints it. One run has none. */
    public OptionalDouble deviation() {
        double mean = mean();
        double squares = values.stream()
                .mapToDouble(value -> (value - mean) * (value - mean))
                .sum();
        return values.size() < 2 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(squares / (values.size() - 1)));
    }

    /** Between the two nearest values, as a spreadsheet has it: 0.5 gives the median. */
    public double quantile(double share) {
        double place = share * (values.size() - 1);
        double below = values.get((int) Math.floor(place));
        return below + (place - Math.floor(place)) * (values.get((int) Math.ceil(place)) - below);
    }
}
