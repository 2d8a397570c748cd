package evenroute.ui.settings;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One part of a larger value, as a property that follows it and writes back to it. */
final class PartProperty {
    private PartProperty() {}

    static <W, T> Property<T> of(Property<W> whole, Function<W, T> get, BiFunction<W, T, W> with) {
        return following(whole, get, value -> whole.setValue(with.apply(whole.getValue(), value)));
    }

    /** The consumer hears only of values that differ from the whole's. */
    static <W, T> Property<T> following(ObservableValue<W> whole, Function<W, T> get, Consumer<T> change) {
        Property<T> part = new SimpleObjectProperty<>(get.apply(whole.getValue()));
        whole.addListener((unused, before, after) -> part.setValue(get.apply(whole.getValue())));
        part.addListener((unused, before, after) -> {
            if (after != null && !after.equals(get.apply(whole.getValue()))) {
                change.accept(after);
            }
        });
        return part;
    }
}
