package evenroute.format.sheet;

import evenroute.format.sheet.Finding.Severity;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A cell, row, column or setting under reading, which takes down what is wrong with it so that reading can go on. */
record Spot(List<Finding> findings, String source, int row, int column, String heading, Cell cell, List<Option> about) {

    /** A whole list, or with no source the whole day. */
    static Spot whole(List<Finding> findings, String source) {
        return new Spot(findings, source, 0, -1, "", Cell.EMPTY, List.of());
    }

    static Spot setting(List<Finding> findings, Option option, String text) {
        return new Spot(findings, "", 0, -1, "", Cell.of(text), List.of(option));
    }

    boolean isEmpty() {
        return cell.isEmpty();
    }

    String text() {
        return cell.text();
    }

    /** Absent if the cell is empty, or if the parser refuses it. */
    <T> Optional<T> read(Function<Cell, T> parser) {
        return isEmpty() ? Optional.empty() : attempt(() -> parser.apply(cell));
    }

    <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadValue bad) {
            error(bad.reason(), bad.options());
            return Optional.empty();
        }
    }

    void error(String message, Option... options) {
        report(Severity.ERROR, message, options);
    }

    void warn(String message, Option... options) {
        report(Severity.WARNING, message, options);
    }

    void note(String message, Option... options) {
        report(Severity.NOTE, message, options);
    }

    private void report(Severity severity, String message, Option... options) {
        findings.add(new Finding(
                severity, source, row, column, heading, message, about.isEmpty() ? List.of(options) : about));
    }
}
