package evenroute.ui.settings;

import evenroute.format.Wording;
import evenroute.solver.Parameter;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import evenroute.ui.state.work.SharedState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.Property;

/** An entry for each parameter of each method, built from what the methods say of themselves. */
final class ParameterFields {
    /** The entry's value is the text that {@link Settings} holds. */
    record Field(Parameter<?> parameter, CheckedText<String> entry) {}

    private final SharedState state;
    private final Map<String, List<Field>> fieldsOfMethod = new HashMap<>();

    ParameterFields(SharedState state) {
        this.state = state;
        for (Solver method : state.methods()) {
            fieldsOfMethod.put(
                    method.name(),
                    method.parameters().stream()
                            .map(parameter -> fieldOf(method, parameter))
                            .toList());
        }
        state.setup().addListener((unused, before, after) -> {
            if (!before.method().equals(after.method())) {
                current().forEach(field -> field.entry().revert());
            }
        });
    }

    /** Those of the chosen method. */
    List<Field> current() {
        return fieldsOfMethod.getOrDefault(state.setup().getValue().method(), List.of());
    }

    Stream<Field> all() {
        return fieldsOfMethod.values().stream().flatMap(List::stream);
    }

    void reset() {
        state.setup().setValue(state.setup().getValue().withParameters(Settings.DEFAULTS));
        current().forEach(field -> field.entry().revert());
    }

    private Field fieldOf(Solver method, Parameter<?> parameter) {
        Property<String> value = PartProperty.of(
                state.setup(),
                setup -> setup.method().equals(method.name())
                        ? setup.parameters().values().getOrDefault(parameter.name(), parameter.defaultText())
                        : parameter.defaultText(),
                (setup, text) -> setup.withParameters(changed(setup.parameters(), parameter, text)));
        CheckedText<String> entry = new CheckedText<>(
                Wording.capital(parameter.name().replace('-', ' ')),
                parameter.range(),
                value,
                text -> parameter.tryParse(text).map(unused -> text),
                text -> text);
        return new Field(parameter, entry.live());
    }

    /** Only what differs from the default is kept, so that a run lists just what was changed. */
    private static Settings changed(Settings settings, Parameter<?> parameter, String text) {
        Map<String, String> values =
                new HashMap<>(settings.with(parameter.name(), text).values());
        values.remove(parameter.name(), parameter.defaultText());
        return new Settings(values);
    }
}
