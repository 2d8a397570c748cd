package evenroute.format.sheet.value;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.Cell;

/** A parser's refusal. Its caller knows the row and column, and makes a {@link Finding} of it. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    private final String reason;
    private final Option[] options;

    public BadValue(String reason, Option... options) {
        super(reason, null, false, false);
        this.reason = reason;
        this.options = options.clone();
    }

    /** Starts the message with the cell's text. */
    public BadValue(Cell cell, String complaint, Option... options) {
        this(quoted(cell) + " " + complaint, options);
    }

    public static String quoted(Cell cell) {
        String text = cell.text();
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    String reason() {
        return reason;
    }

    Option[] options() {
        return options.clone();
    }
}
