package evenroute.solver;

import evenroute.evaluation.internal.Figures;
import evenroute.model.BadInputException;
import evenroute.model.internal.Keywords;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A method's parameter, described once. The settings form, {@code --set} and {@code --help} are built from this. */
public sealed interface Parameter<T> {
    /** As {@code --set} spells it, such as {@code crossover-rate}. */
    String name();

    /** One sentence. */
    String meaning();

    T defaultValue();

    /** The values that it takes, in words. */
    String range();

    /** The value that the text spells, if it is within the range. */
    Optional<T> tryParse(String text);

    /** The default, spelled as {@link #parse} reads it. */
    default String defaultText() {
        return defaultValue().toString();
    }

    /** What a form calls the value that the text spells. */
    default String titleOf(String text) {
        return tryParse(text)
                .map(value -> value instanceof Titled option ? option.title() : text)
                .orElse(text);
    }

    /** An option whose keyword is short for something. */
    interface Titled {
        String title();
    }

    /** Reads a value, or throws a {@link BadInputException} that gives the range. */
    default T parse(String text) {
        return tryParse(text.strip())
                .orElseThrow(
                        () -> new BadInputException(name() + " cannot be \"" + text + "\". Give " + range() + "."));
    }

    private static Optional<BigDecimal> decimal(String text) {
        try {
            return Optional.of(new BigDecimal(text));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    /** A whole number between two bounds, both included. */
    record Whole(String name, String meaning, Integer defaultValue, int least, int most) implements Parameter<Integer> {
        @Override
        public String range() {
            return "a whole number from " + least + " to " + most;
        }

        @Override
        public Optional<Integer> tryParse(String text) {
            return decimal(text)
                    .map(BigDecimal::doubleValue)
                    .filter(value -> value >= least && value <= most && value == Math.rint(value))
                    .map(Double::intValue);
        }
    }

    /** A number between two bounds, both included. */
    record Decimal(String name, String meaning, Double defaultValue, double least, double most)
            implements Parameter<Double> {
        @Override
        public String range() {
            return "a number from " + Figures.number(least, 6) + " to " + Figures.number(most, 6);
        }

        @Override
        public String defaultText() {
            return Figures.number(defaultValue, 6);
        }

        @Override
        public Optional<Double> tryParse(String text) {
            return decimal(text).map(BigDecimal::doubleValue).filter(value -> value >= least && value <= most);
        }
    }

    /** On or off. */
    record Switch(String name, String meaning, Boolean defaultValue) implements Parameter<Boolean> {
        @Override
        public String range() {
            return "true or false";
        }

        @Override
        public Optional<Boolean> tryParse(String text) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "true", "on", "yes" -> Optional.of(true);
                case "false", "off", "no" -> Optional.of(false);
                default -> Optional.empty();
            };
        }
    }

    /** One constant of an enum, spelled as {@link Keywords} does. */
    record Choice<E extends Enum<E>>(String name, String meaning, E defaultValue) implements Parameter<E> {
        public List<String> options() {
            return Keywords.all(defaultValue.getDeclaringClass());
        }

        @Override
        public String range() {
            return "one of " + String.join(", ", options());
        }

        @Override
        public String defaultText() {
            return Keywords.of(defaultValue);
        }

        @Override
        public Optional<E> tryParse(String text) {
            return Keywords.parse(defaultValue.getDeclaringClass(), text);
        }
    }
}
