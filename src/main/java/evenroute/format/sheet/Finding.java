package evenroute.format.sheet;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Something wrong or doubtful, and where it is.
 *
 * @param source the list or table; empty for the day as a whole
 * @param row the row's number, or 0 for no row in particular
 * @param column counted from 0, or -1 for no column in particular
 * @param heading the column's title
 * @param message the value and the remedy
 * @param options those that would settle it
 */
public record Finding(
        Severity severity, String source, int row, int column, String heading, String message, List<Option> options) {

    public enum Severity {
        /** There is no problem to plan until it is mended. */
        ERROR,
        /** A warning that the window wants answered before it plans. */
        QUESTION,
        WARNING,
        /** Worth knowing, and most likely as it should be. */
        NOTE
    }

    public Finding {
        options = List.copyOf(options);
    }

    public static Finding about(String source, Severity severity, String message, Option... options) {
        return new Finding(severity, source, 0, -1, "", message, List.of(options));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Whether the window wants it fixed or answered first. */
    public boolean stopsAnImport() {
        return isError() || severity == Severity.QUESTION;
    }

    /** Whether it is a question or a warning. */
    public boolean isDoubt() {
        return severity == Severity.QUESTION || severity == Severity.WARNING;
    }

    public Finding with(Severity other, String text) {
        return new Finding(other, source, row, column, heading, text, options);
    }

    /** {@code row 14, column "To"}, or as much of that as applies. */
    String cell() {
        return joined(", ", row > 0 ? "row " + row : "", column >= 0 ? "column \"" + heading + "\"" : "");
    }

    /** The place and the message. */
    public String text() {
        return textIn(source);
    }

    /** The same with another name for the list. */
    public String textIn(String list) {
        return joined(": ", joined(", ", list, cell()), message);
    }

    /** The same with the options to use, for the command line. */
    public String textWithOptions() {
        return options.isEmpty()
                ? text()
                : options.stream().map(Option::flag).collect(Collectors.joining(" or ", text() + " (", ")"));
    }

    private static String joined(String between, String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + between + second;
    }
}
