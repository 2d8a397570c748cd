package evenroute.format.json;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An object being put together for {@link JsonOutput}. Its members keep their order. */
final class JsonObject {
    private final Map<String, Optional<Object>> members = new LinkedHashMap<>();

    /** A value is text, a number, a boolean, an array of doubles, a list of values, or another object. */
    JsonObject put(String key, @Nullable Object value) {
        members.put(key, Optional.ofNullable(value));
        return this;
    }

    /** Leaves out a value that a reader assumes anyway. */
    JsonObject putUnless(Object usual, String key, Object value) {
        return value.equals(usual) ? this : put(key, value);
    }

    JsonObject putIf(boolean wanted, String key, Object value) {
        return wanted ? put(key, value) : this;
    }

    /** An empty value is JSON's null. */
    Map<String, Optional<Object>> members() {
        return members;
    }
}
