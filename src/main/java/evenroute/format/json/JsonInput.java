package evenroute.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import evenroute.format.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Parses JSON into values that remember their lines, which Jackson's own trees forget. */
final class JsonInput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(32).build())
            .build();

    private final Text file;
    private final JsonParser parser;

    private JsonInput(Text file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static boolean recognises(Text text) {
        String start = text.content().stripLeading();
        // A comment is not JSON, but it is the JSON parser that can say so.
        return Stream.of("{", "[", "//", "/*").anyMatch(start::startsWith);
    }

    static JsonValue parse(Text file) {
        try (JsonParser parser = FACTORY.createParser(file.content())) {
            return new JsonInput(file, parser).document();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private JsonValue document() throws IOException {
        try {
            parser.nextToken();
            JsonValue root = value("the file");
            if (parser.nextToken() != null) {
                throw file.error(line(), "more follows the end of the JSON. Remove it.");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            throw file.error(parser.currentLocation().getLineNr(), causeOf(malformed));
        }
    }

    private String causeOf(JsonProcessingException malformed) {
        if (malformed instanceof StreamConstraintsException) {
            return "the JSON is nested too deeply, or a value in it is too long.";
        }
        String message = malformed.getOriginalMessage();
        if (malformed instanceof JsonEOFException
                || message.contains("end-of-input")
                || (parser.currentLocation().getCharOffset() >= file.content().length()
                        && !parser.getParsingContext().inRoot())) {
            return "the file ends in the middle of the JSON. It seems to be cut short.";
        }
        // Jackson's asides are for programmers.
        String plain = message.replaceAll(
                        "\\(code \\d+[^)]*\\)|\\(not recognized as one.*|\\(for \\w+ starting.*|: enable `.*", "")
                .replace("' )", "')");
        return "this is not valid JSON, near column " + parser.currentLocation().getColumnNr() + ". " + plain.strip()
                + ".";
    }

    private JsonValue value(String label) throws IOException {
        int line = line();
        JsonValue.Content content = switch (parser.currentToken()) {
            case START_OBJECT -> members();
            case START_ARRAY -> parser.getParsingContext().getParent().inArray() ? row() : items(label);
            case VALUE_STRING -> new JsonValue.Words(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new JsonValue.Numeral(parser.getText());
            default -> new JsonValue.Literal(parser.getText());
        };
        return new JsonValue(file, line, label, content);
    }

    private JsonValue.Members members() throws IOException {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (members.containsKey(key)) {
                throw file.error(line(), Text.quote(key) + " is given twice. Remove one.");
            }
            parser.nextToken();
            members.put(key, value(Text.quote(key)));
        }
        return new JsonValue.Members(members);
    }

    private JsonValue.Items items(String label) throws IOException {
        List<JsonValue> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value("item " + (items.size() + 1) + " of " + label));
        }
        return new JsonValue.Items(items);
    }

    private JsonValue.Row row() throws IOException {
        DoubleStream.Builder cells = DoubleStream.builder();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken().isNumeric() && parser.getDoubleValue() <= JsonValue.LARGEST) {
                cells.add(parser.getDoubleValue());
            } else {
                cells.add(parser.currentToken() == JsonToken.VALUE_NULL ? Double.POSITIVE_INFINITY : Double.NaN);
                parser.skipChildren();
            }
        }
        return new JsonValue.Row(cells.build().toArray());
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
