package evenroute.format.sheet.grid;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Finding.Severity;
import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of a workbook as it is read, in any order. Rows count from 1 and columns from 0. A sheet that is past a
 * limit may be one that nobody plans from, so it is not refused here: it keeps its first rows, which tell what it is
 * for, and an error that comes out if it is used.
 */
final class Sheet {
    private static final int FIRST_ROWS = 30;
    private static final int BYTES_OF_A_CELL = 80;

    private static final class Line {
        final List<Cell> cells = new ArrayList<>();
        int filled;
        int width;
    }

    private final String source;
    private final String name;
    private final LongPredicate takeRoom;
    private final NavigableMap<Integer, Line> lines = new TreeMap<>();
    private final NavigableSet<Integer> hiddenRows = new TreeSet<>();
    private final MergedCells merged = new MergedCells();
    private final List<Finding> findings = new ArrayList<>();
    private boolean hidden;
    private long cells;
    private boolean lacksCells;
    private @Nullable Finding refusal;

    /** The predicate says whether so many more bytes may be kept. */
    Sheet(String source, String name, boolean hidden, LongPredicate takeRoom) {
        this.source = source;
        this.name = name;
        this.hidden = hidden;
        this.takeRoom = takeRoom;
    }

    void put(int row, int column, Cell cell) {
        if (cell.isEmpty() || isRefused()) {
            return;
        }
        if (!SizeLimit.SHEET_COLUMNS.allows(column + 1L)) {
            throw new BadInputException(source
                    + " has a cell beyond the last column that a sheet can have. Save it again from the spreadsheet.");
        }
        Line line = lines.computeIfAbsent(row, unused -> new Line());
        long widening = Math.max(0, column + 1L - line.width);
        cells += widening;
        try {
            SheetSize.checkCell(column + 1L, cell.text().length());
            SheetSize.checkRow(++line.filled, lines.size(), cells);
        } catch (BadInputException pastALimit) {
            refusal = new Finding(
                    Severity.ERROR, source, row, -1, "", String.valueOf(pastALimit.getMessage()), List.of());
            return;
        }
        line.width += (int) widening;
        lacksCells |= !takeRoom.test(BYTES_OF_A_CELL + 2L * cell.text().length() + 8 * widening);
        if (!lacksCells || (lines.size() <= FIRST_ROWS && column < FIRST_ROWS)) {
            while (line.cells.size() <= column) {
                line.cells.add(Cell.EMPTY);
            }
            line.cells.set(column, cell);
        }
    }

    /** In place of what was put there. */
    void replace(int row, int column, Cell cell) {
        Line line = lines.get(row);
        if (line != null
                && column < line.cells.size()
                && !line.cells.get(column).isEmpty()) {
            line.cells.set(column, cell);
        } else {
            put(row, column, cell);
        }
    }

    void setHidden(boolean hidden) {
        this.hidden = hidden;
    }

    void hide(int row) {
        if (hiddenRows.size() < CellAddress.LAST_ROW) {
            hiddenRows.add(row);
        }
    }

    void merge(CellAddress first, CellAddress last) {
        merged.add(first, last);
    }

    void warn(String message) {
        findings.add(Finding.about(source, Severity.WARNING, message));
    }

    /** Then the rest of it need not be read. */
    boolean isRefused() {
        return refusal != null;
    }

    boolean lacksCells() {
        return lacksCells;
    }

    Grid grid() {
        if (refusal != null) {
            return new Grid(source, name, "", rows().limit(FIRST_ROWS).toList(), List.of(refusal), hidden);
        }
        NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
        lines.forEach((number, line) -> rows.put(number, line.cells));
        merged.fill(rows, source).ifPresent(this::warn);
        hiddenRows.retainAll(lines.keySet());
        if (!hiddenRows.isEmpty()) {
            warn("Hidden or filtered rows are read too: " + Figures.count(hiddenRows.size(), "row") + ", from row "
                    + hiddenRows.first() + ". Delete those that are not wanted.");
        }
        if (hidden) {
            findings.add(Finding.about(
                    source, Severity.NOTE, "This sheet is hidden, and is read. Delete it if it is not wanted."));
        }
        return new Grid(source, name, "", rows().toList(), findings, hidden);
    }

    private Stream<Row> rows() {
        return lines.entrySet().stream()
                .map(line -> new Row(line.getKey(), line.getValue().cells))
                .filter(row -> !row.isEmpty());
    }
}
