package evenroute.format.json;

import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.internal.Keywords;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value in a JSON file. It knows its line and its key, so that whatever is wrong with it can be named. */
final class JsonValue {
    /** Larger figures are slips, and would overflow in sums of squares. */
    static final double LARGEST = 1e15;

    /** What a value holds. */
    sealed interface Content {}

    record Members(Map<String, JsonValue> byKey) implements Content {}

    record Items(List<JsonValue> list) implements Content {}

    record Words(String text) implements Content {}

    record Numeral(String text) implements Content {}

    /** One of {@code true}, {@code false} and {@code null}. */
    record Literal(String text) implements Content {}

    /** A list within a list, packed, as tables are large. Null is infinite, and any other non-number is NaN. */
    static final class Row implements Content {
        private final double[] cells;

        Row(double[] cells) {
            this.cells = cells;
        }
    }

    private final Text file;
    private final int line;
    private final String label;
    private final Content content;

    JsonValue(Text file, int line, String label, Content content) {
        this.file = file;
        this.line = line;
        this.label = label;
        this.content = content;
    }

    Map<String, JsonValue> members() {
        if (content instanceof Members members) {
            return members.byKey();
        }
        throw mustBe("an object, in { }");
    }

    /** Refuses an object with any other key. */
    JsonValue allowing(List<String> keys) {
        members().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.error(Text.quote(key) + " is not a key of " + label + ". " + Spelling.advice(key, keys));
            }
        });
        return this;
    }

    /** A member, unless it is absent or null. */
    Optional<JsonValue> find(String key) {
        return Optional.ofNullable(members().get(key)).filter(value -> !value.isNull());
    }

    JsonValue get(String key) {
        return find(key).orElseThrow(() -> error(label + " has no \"" + key + "\". Add it."));
    }

    boolean has(String key) {
        return find(key).isPresent();
    }

    List<JsonValue> items() {
        if (content instanceof Items items) {
            return items.list();
        }
        throw mustBe("a list, in [ ]");
    }

    /** A list that may be left out. */
    List<JsonValue> items(String key) {
        return find(key).map(JsonValue::items).orElse(List.of());
    }

    /** A list's items, or a single value as a list of one. */
    List<JsonValue> oneOrMany() {
        return content instanceof Items items ? items.list() : List.of(this);
    }

    boolean isObject() {
        return content instanceof Members;
    }

    double[] row() {
        if (content instanceof Row row) {
            return row.cells;
        }
        throw mustBe("a list of numbers");
    }

    boolean isNull() {
        return content.equals(new Literal("null"));
    }

    boolean isNumber() {
        return content instanceof Numeral;
    }

    /** A number counts as text, spelled as in the file, since ids are often written without quotes. */
    String text() {
        if (content instanceof Numeral numeral) {
            return numeral.text();
        }
        if (content instanceof Words words) {
            return words.text();
        }
        throw mustBe("text, in quotes");
    }

    List<String> texts() {
        return items().stream().map(JsonValue::text).toList();
    }

    String text(String key) {
        return find(key).map(JsonValue::text).orElse("");
    }

    boolean flag() {
        if (content instanceof Literal literal && !isNull()) {
            return Boolean.parseBoolean(literal.text());
        }
        throw mustBe("true or false");
    }

    double number() {
        if (!isNumber()) {
            throw mustBe("a number, with no quotes");
        }
        double value = Double.parseDouble(text());
        if (Math.abs(value) > LARGEST) {
            throw mustBe("a smaller number");
        }
        return value;
    }

    double amount() {
        if (number() < 0) {
            throw mustBe("a number from 0 up");
        }
        return number();
    }

    double amount(String key, double otherwise) {
        return find(key).map(JsonValue::amount).orElse(otherwise);
    }

    int whole() {
        if (number() != (int) number()) {
            throw mustBe("a whole number");
        }
        return (int) number();
    }

    int count() {
        if (whole() < 0) {
            throw mustBe("a whole number from 0 up");
        }
        return whole();
    }

    /** Read from its digits, since a double cannot hold every seed. */
    long longWhole() {
        if (!isNumber() || !text().matches("-?[0-9]{1,18}")) {
            throw mustBe("a whole number of up to 18 digits");
        }
        return Long.parseLong(text());
    }

    <E extends Enum<E>> E keyword(Class<E> type) {
        return Keywords.parse(type, text())
                .orElseThrow(() -> mustBe("one of " + String.join(", ", Keywords.all(type))));
    }

    /** Refuses a file that a later Evenroute wrote, before any of its keys is questioned. */
    void checkVersion(int newest) {
        JsonValue version = get("version");
        if (version.whole() > newest) {
            throw version.error("the file is in version " + version.whole() + " of its format, and this Evenroute"
                    + " reads up to version " + newest + ". Open it with a newer Evenroute.");
        }
        if (version.whole() < 1) {
            throw version.mustBe(Integer.toString(newest));
        }
    }

    int line() {
        return line;
    }

    BadInputException mustBe(String wanted) {
        return error(label + " is " + shown() + ", but must be " + wanted + ".");
    }

    /** With a sentence of the model's, which does not know the key. */
    BadInputException refusal(String sentence) {
        return error(label + " is refused. " + sentence);
    }

    BadInputException error(String cause) {
        return file.error(line, cause);
    }

    private String shown() {
        if (content instanceof Literal literal) {
            return literal.text();
        }
        if (content instanceof Words words) {
            return Text.quote(words.text());
        }
        if (content instanceof Members) {
            return "an object";
        }
        return isNumber() ? text() : "a list";
    }
}
