package evenroute.format.sheet.grid;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Finding.Severity;
import evenroute.model.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Sheet;

/**
 * Reads one sheet of a workbook. One that is past a limit may be one that nobody plans from, so it is not refused here:
 * it keeps its first rows, which tell what it is for, and an error that comes out if it is used.
 */
final class XlsxSheet {
    private static final int FIRST_ROWS = 30;

    private final String source;
    private final Sheet sheet;
    private final XlsxCells cells;

    XlsxSheet(String workbook, Sheet sheet, XlsxCells cells) {
        this.source = workbook + ", sheet \"" + sheet.getName() + "\"";
        this.sheet = sheet;
        this.cells = cells;
    }

    Grid read() throws IOException {
        return read(Integer.MAX_VALUE);
    }

    Grid countThenRead() throws IOException {
        Grid counted = read(FIRST_ROWS);
        return counted.isRefused() ? counted : read();
    }

    private Grid read(int rowsToKeep) throws IOException {
        SheetSize size = new SheetSize();
        List<Row> rows = new ArrayList<>();
        List<Integer> hidden = new ArrayList<>();
        try (var stored = sheet.openStream()) {
            for (var lines = stored.iterator(); lines.hasNext(); ) {
                var line = lines.next();
                try {
                    count(line, size);
                } catch (BadInputException refusal) {
                    return refused(rows, line.getRowNum(), refusal);
                }
                Row row = rows.size() < rowsToKeep ? rowOf(line) : null;
                if (row != null && !row.isEmpty()) {
                    rows.add(row);
                    if (line.isHidden()) {
                        hidden.add(row.number());
                    }
                }
            }
        }
        return new Grid(source, sheet.getName(), "", rows, hidden.isEmpty() ? List.of() : List.of(warningOf(hidden)));
    }

    private static void count(org.dhatim.fastexcel.reader.Row line, SheetSize size) {
        for (var cell : line) {
            String text = cell == null ? "" : Objects.requireNonNullElse(cell.getRawValue(), "");
            size.addCell(text.length(), !text.isBlank());
        }
        size.endRow();
    }

    private Row rowOf(org.dhatim.fastexcel.reader.Row line) {
        List<Cell> shown = new ArrayList<>(line.getCellCount());
        line.forEach(cell -> shown.add(cells.shown(cell)));
        return new Row(line.getRowNum(), shown.subList(0, new Row(0, shown).width()));
    }

    private Grid refused(List<Row> rows, int row, BadInputException refusal) {
        Finding error =
                new Finding(Severity.ERROR, source, row, -1, "", String.valueOf(refusal.getMessage()), List.of());
        return new Grid(
                source, sheet.getName(), "", rows.stream().limit(FIRST_ROWS).toList(), List.of(error));
    }

    private Finding warningOf(List<Integer> hidden) {
        return Finding.about(
                source,
                Severity.WARNING,
                "Hidden or filtered rows are read too: " + Figures.count(hidden.size(), "row") + ", from row "
                        + hidden.get(0) + ". Delete those that are not wanted.");
    }
}
