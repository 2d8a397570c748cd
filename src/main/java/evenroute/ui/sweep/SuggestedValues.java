package evenroute.ui.sweep;

import evenroute.evaluation.internal.Figures;
import evenroute.solver.Parameter;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Values to start a sweep from: every choice of a parameter, or else half, once and twice its default. */
final class SuggestedValues {
    private SuggestedValues() {}

    static String of(Parameter<?> parameter) {
        if (parameter instanceof Parameter.Choice<?> choice) {
            return String.join(", ", choice.options());
        }
        if (parameter instanceof Parameter.Whole whole) {
            return around(whole.defaultValue(), whole.least(), whole.most(), 0);
        }
        if (parameter instanceof Parameter.Decimal decimal) {
            return around(decimal.defaultValue(), decimal.least(), decimal.most(), 6);
        }
        return "false, true";
    }

    private static String around(double usual, double least, double most, int decimals) {
        DoubleStream values = usual > 0
                ? DoubleStream.of(usual / 2, usual, usual * 2)
                : DoubleStream.of(0, most > 1 ? 1 : most / 100);
        return values.map(value -> Math.max(least, Math.min(most, value)))
                .mapToObj(value -> Figures.number(value, decimals))
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
