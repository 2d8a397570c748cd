package evenroute.model;

import evenroute.model.internal.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one component of a record that grows from version to version, so that its constructors need not. Read and
 * change it through the record's own methods, and pass it on whole when you copy the record. Immutable.
 */
public final class Terms {
    public static final Terms NONE = new Terms(Map.of());

    /** Holds no value that is its term's absent one, so that equal terms have equal maps. */
    private final Map<Term<?>, Object> values;

    private Terms(Map<Term<?>, Object> values) {
        this.values = values;
    }

    @SuppressWarnings("unchecked") // Only with() puts values in.
    <T> T get(Term<T> term) {
        return values.isEmpty() ? term.absent() : (T) values.getOrDefault(term, term.absent());
    }

    <T> Terms with(Term<T> term, T value) {
        if (value.equals(get(term))) {
            return this;
        }
        Map<Term<?>, Object> changed = new HashMap<>(values);
        changed.put(term, value);
        changed.remove(term, term.absent());
        return new Terms(changed);
    }

    <T> Terms without(Term<T> term) {
        return with(term, term.absent());
    }

    Stream<Term<?>> rules() {
        return values.keySet().stream().filter(Term::isRule);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Terms terms && values.equals(terms.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        Map<String, Object> byPhrase = new TreeMap<>();
        values.forEach((term, value) -> byPhrase.put(term.phrase(), value));
        return byPhrase.toString();
    }
}
