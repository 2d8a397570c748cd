package evenroute.ui.settings;

import evenroute.evaluation.internal.Figures;
import evenroute.solver.Parameter;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The text of a field, checked as it is typed. Text that is not valid never reaches the value. */
final class CheckedText<T> {
    private final String name;
    private final Property<T> value;
    private final Function<String, Optional<T>> parse;
    private final Function<T, String> spell;
    private final StringProperty text;
    private final ObservableValue<String> error;

    /** The range is what to give instead of a wrong text, such as "a number from 0 up". */
    CheckedText(
            String name,
            String range,
            Property<T> value,
            Function<String, Optional<T>> parse,
            Function<T, String> spell) {
        this.name = name;
        this.value = value;
        this.parse = parse;
        this.spell = spell;
        text = new SimpleStringProperty(spell.apply(value.getValue()));
        error = text.map(typed -> parse.apply(typed.strip()).isPresent() ? "" : "Give " + range + ".");
        value.addListener((unused, before, after) -> {
            if (!parsed().equals(Optional.of(value.getValue()))) {
                revert();
            }
        });
    }

    /** A number that may be left out. */
    static CheckedText<OptionalDouble> optional(
            String name, String range, Parameter<Double> bounds, Property<OptionalDouble> value) {
        return new CheckedText<>(
                name,
                range,
                value,
                text -> text.isEmpty()
                        ? Optional.of(OptionalDouble.empty())
                        : bounds.tryParse(text).map(OptionalDouble::of),
                number -> number.isPresent() ? Figures.number(number.getAsDouble(), 6) : "");
    }

    /** A count from 1 that may be left out. */
    static CheckedText<OptionalInt> optionalCount(String name, Property<OptionalInt> value) {
        Parameter<Integer> bounds = new Parameter.Whole(name, "", 1, 1, 1_000_000);
        return new CheckedText<>(
                name,
                bounds.range() + ", or nothing",
                value,
                text -> text.isEmpty()
                        ? Optional.of(OptionalInt.empty())
                        : bounds.tryParse(text).map(OptionalInt::of),
                count -> count.isPresent() ? Integer.toString(count.getAsInt()) : "");
    }

    /** Makes each valid text the value at once. Otherwise it waits for {@link #commit}, as slow changes should. */
    CheckedText<T> live() {
        text.addListener((unused, before, after) -> commit());
        return this;
    }

    void commit() {
        parsed().filter(typed -> !typed.equals(value.getValue())).ifPresent(value::setValue);
    }

    /** Drops what was typed for the value as it stands. */
    void revert() {
        text.set(spell.apply(value.getValue()));
    }

    String name() {
        return name;
    }

    StringProperty text() {
        return text;
    }

    /** Empty while the text is valid. */
    ObservableValue<String> error() {
        return error;
    }

    boolean isValid() {
        return parsed().isPresent();
    }

    private Optional<T> parsed() {
        return parse.apply(text.get().strip());
    }
}
