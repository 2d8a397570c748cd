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
import evenroute.model.internal.SizeLimit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses JSON into values that remember their lines, which Jackson's own trees forget. */
final class JsonInput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(SizeLimit.JSON_DEPTH.most())
                    .maxStringLength(SizeLimit.JSON_CHARACTERS.most())
                    .maxNameLength(SizeLimit.JSON_CHARACTERS.most())
                    .build())
            .build();

    /** The lists that have a limit, by their keys. That of a table holds for its rows too. */
    private static final Map<String, SizeLimit> LIMITS = Map.of(
            "stops",
            SizeLimit.STOPS,
            "depots",
            SizeLimit.DEPOTS,
            "fleet",
            SizeLimit.VEHICLES,
            "customers",
            SizeLimit.CUSTOMERS,
            "days",
            SizeLimit.RECORDED_DAYS,
            "ids",
            SizeLimit.TABLE_PLACES,
            "distances",
            SizeLimit.TABLE_PLACES,
            "times",
            SizeLimit.TABLE_PLACES);

    /** Under any other key, a list within a list is a row of numbers. */
    private static final String ROWS_OF_TEXT = "rows";

    private final Text file;
    private final JsonParser parser;

    private JsonInput(Text file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static boolean recognises(Text text) {
        String start = text.start().stripLeading();
        // A comment is not JSON, but it is the JSON parser that can say so.
        return Stream.of("{", "[", "//", "/*").anyMatch(start::startsWith);
    }

    static JsonValue parse(Text file) {
        return file.read(reader -> {
            try (JsonParser parser = FACTORY.createParser(reader)) {
                return new JsonInput(file, parser).document();
            }
        });
    }

    private JsonValue document() throws IOException {
        try {
            parser.nextToken();
            JsonValue root = value("the file", "");
            if (parser.nextToken() != null) {
                throw file.error(line(), "more follows the end of the JSON. Remove it.");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            throw file.error(parser.currentLocation().getLineNr(), causeOf(malformed));
        }
    }

    private String causeOf(JsonProcessingException malformed) {
        String message = malformed.getOriginalMessage();
        if (malformed instanceof StreamConstraintsException) {
            if (message.contains("nesting")) {
                return "the JSON is nested too deeply. " + SizeLimit.JSON_DEPTH.refusal();
            }
            return message.startsWith("Number")
                    ? "a number has too many digits. Round it."
                    : "a text is too long. " + SizeLimit.JSON_CHARACTERS.refusal();
        }
        if (malformed instanceof JsonEOFException
                || message.contains("end-of-input")
                || (isAtTheEnd() && !parser.getParsingContext().inRoot())) {
            return "the file ends in the middle of the JSON. It seems to be cut short.";
        }
        // Jackson's asides are for programmers.
        String plain = message.replaceAll(
                        "\\(code \\d+[^)]*\\)|\\(not recognized as one.*|\\(for \\w+ starting.*|: enable `.*", "")
                .replace("' )", "')");
        return "this is not valid JSON, near column " + parser.currentLocation().getColumnNr() + ". " + plain.strip()
                + ".";
    }

    private boolean isAtTheEnd() {
        return parser.currentLocation().getCharOffset() >= file.read(reader -> reader.skip(Long.MAX_VALUE));
    }

    /** The key is the nearest one around it. */
    private JsonValue value(String label, String key) throws IOException {
        int line = line();
        JsonValue.Content content = switch (parser.currentToken()) {
            case START_OBJECT -> members();
            case START_ARRAY ->
                parser.getParsingContext().getParent().inArray() && !key.equals(ROWS_OF_TEXT)
                        ? row(label, key)
                        : items(label, key);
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
            members.put(key, value(Text.quote(key), key));
        }
        return new JsonValue.Members(members);
    }

    private JsonValue.Items items(String label, String key) throws IOException {
        List<JsonValue> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            checkLength(label, LIMITS.get(key), items.size() + 1);
            items.add(value("item " + (items.size() + 1) + " of " + label, key));
        }
        return new JsonValue.Items(items);
    }

    private JsonValue.Row row(String label, String key) throws IOException {
        SizeLimit limit = LIMITS.get(key);
        DoubleStream.Builder cells = DoubleStream.builder();
        for (int length = 1; parser.nextToken() != JsonToken.END_ARRAY; length++) {
            checkLength(label, limit, length);
            if (parser.currentToken().isNumeric() && parser.getDoubleValue() <= JsonValue.LARGEST) {
                cells.add(parser.getDoubleValue());
            } else {
                cells.add(parser.currentToken() == JsonToken.VALUE_NULL ? Double.POSITIVE_INFINITY : Double.NaN);
                parser.skipChildren();
            }
        }
        return new JsonValue.Row(cells.build().toArray());
    }

    private void checkLength(String label, @Nullable SizeLimit limit, int length) {
        if (limit != null && !limit.allows(length)) {
            throw file.error(line(), label + " is too long a list. " + limit.refusal());
        }
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
