package evenroute.solver;

import evenroute.model.BadInputException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The parameters that the user has set, by name, as typed. The rest keep their defaults. */
public record Settings(Map<String, String> values) {
    public static final Settings DEFAULTS = new Settings(Map.of());

    public Settings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public <T> T get(Parameter<T> parameter) {
        String text = values.get(parameter.name());
        return text == null ? parameter.defaultValue() : parameter.parse(text);
    }

    public Settings with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(name, value);
        return new Settings(changed);
    }

    /** Throws a {@link BadInputException} if the method lacks one of these parameters, or a value is out of range. */
    public void checkAgainst(Solver solver) {
        List<String> known = solver.parameters().stream().map(Parameter::name).toList();
        for (String name : values.keySet()) {
            if (!known.contains(name)) {
                throw new BadInputException("The method " + solver.name() + " has no parameter \"" + name
                        + "\". It has: " + String.join(", ", known) + ".");
            }
        }
        solver.parameters().forEach(this::get);
    }

    /** Such as "elites=2 population=50". */
    public String text() {
        return values.entrySet().stream()
                .map(value -> value.getKey() + "=" + value.getValue())
                .collect(Collectors.joining(" "));
    }
}
