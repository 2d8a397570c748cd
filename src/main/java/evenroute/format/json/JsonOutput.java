package evenroute.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes JSON for people to read and compare: a stop, a route or a table's row takes one line. */
final class JsonOutput {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    /** Lists of objects that stay on their stop's or their vehicle's line. */
    private static final Set<String> SHORT_LISTS = Set.of("windows", "breaks");

    private final JsonGenerator json;
    private final Layout layout = new Layout();

    private JsonOutput(JsonGenerator json) {
        this.json = json;
        json.setPrettyPrinter(layout);
    }

    static void write(JsonObject root, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new JsonOutput(json).value(root);
            json.writeRaw('\n');
        }
    }

    private void value(@Nullable Object value) throws IOException {
        layout.nextIsTall = value != null && layout.isInTall() && isTall(value);
        if (value instanceof JsonObject object) {
            json.writeStartObject();
            for (Map.Entry<String, Optional<Object>> member : object.members().entrySet()) {
                json.writeFieldName(member.getKey());
                value(member.getValue().orElse(null));
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (value instanceof double[] cells) {
            json.writeStartArray();
            for (double cell : cells) {
                number(cell);
            }
            json.writeEndArray();
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Double number) {
            number(number);
        } else {
            json.writeObject(value);
        }
    }

    /** Infinity, which stands for no limit or no way, is null. */
    /** A change of units can take a figure past the largest that is read, and what is saved must open again. */
    private void number(double exact) throws IOException {
        double number = Double.isFinite(exact) ? Math.min(exact, JsonValue.LARGEST) : exact;
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else if (number == (int) number) {
            json.writeNumber((int) number);
        } else if (Math.abs(number) >= 1e-3 && Math.abs(number) < 1e7) {
            json.writeNumber(number); // The quick way, which in this range writes no exponent.
        } else {
            json.writeNumber(BigDecimal.valueOf(number).stripTrailingZeros());
        }
    }

    /** Whether it is, or holds, a list of objects or rows. */
    private static boolean isTall(Object value) {
        if (value instanceof JsonObject object) {
            return object.members().entrySet().stream()
                    .filter(member -> !SHORT_LISTS.contains(member.getKey()))
                    .flatMap(member -> member.getValue().stream())
                    .anyMatch(JsonOutput::isTall);
        }
        return value instanceof Collection<?> items
                && items.stream().anyMatch(item -> item instanceof JsonObject || item instanceof double[]);
    }

    /** Gives each entry of a tall object or list its own line. */
    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        private final ArrayDeque<Boolean> open = new ArrayDeque<>();
        private boolean nextIsTall;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            start(json, '{');
        }

        @Override
        public void writeStartArray(JsonGenerator json) throws IOException {
            start(json, '[');
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            writeArrayValueSeparator(json);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(open.element() ? "," + newLine() : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(open.pop() ? newLine() + "}" : "}");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            json.writeRaw(open.pop() ? newLine() + "]" : "]");
        }

        boolean isInTall() {
            return open.isEmpty() || open.element();
        }

        private void start(JsonGenerator json, char bracket) throws IOException {
            open.push(nextIsTall);
            json.writeRaw(bracket + (nextIsTall ? newLine() : ""));
        }

        private String newLine() {
            return "\n" + "  ".repeat(open.size());
        }
    }
}
