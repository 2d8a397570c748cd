package evenroute.format.sheet.value;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Finding.Severity;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.Cell;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A cell, row, column or setting under reading, which takes down what is wrong with it so that reading can go on. */
public record CellRef(
        List<Finding> findings, String source, int row, int column, String heading, Cell cell, List<Option> about) {

    /** A whole list, or with no source the whole day. */
    public static CellRef whole(List<Finding> findings, String source) {
        return new CellRef(findings, source, 0, -1, "", Cell.EMPTY, List.of());
    }

    public static CellRef setting(List<Finding> findings, Option option, String text) {
        return new CellRef(findings, "", 0, -1, "", Cell.of(text), List.of(option));
    }

    public boolean isEmpty() {
        return cell.isEmpty();
    }

    public String text() {
        return cell.text();
    }

    /** The same place, for reading a piece of its text. */
    public CellRef part(String piece) {
        return new CellRef(findings, source, row, column, heading, new Cell(piece.strip(), cell.exact()), about);
    }

    /** Absent if the cell is empty, or if the parser refuses it. */
    public <T> Optional<T> read(Function<Cell, T> parser) {
        return isEmpty() ? Optional.empty() : attempt(() -> parser.apply(cell));
    }

    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadValue bad) {
            error(bad.reason(), bad.options());
            return Optional.empty();
        }
    }

    public void error(String message, Option... options) {
        report(Severity.ERROR, message, options);
    }

    public void ask(String message, Option... options) {
        report(Severity.QUESTION, message, options);
    }

    public void warn(String message, Option... options) {
        report(Severity.WARNING, message, options);
    }

    public void note(String message, Option... options) {
        report(Severity.NOTE, message, options);
    }

    private void report(Severity severity, String message, Option... options) {
        findings.add(new Finding(
                severity, source, row, column, heading, message, about.isEmpty() ? List.of(options) : about));
    }
}
