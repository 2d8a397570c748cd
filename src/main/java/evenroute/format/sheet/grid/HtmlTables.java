package evenroute.format.sheet.grid;

import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.io.Reader;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/**
 * Reads the tables of a web page, which many business programs save under the name .xls. Tables of one width make one
 * sheet, since a report may start a new table on each page.
 */
final class HtmlTables {
    /** The most that HTML allows. */
    private static final int WIDEST_CELL = 1000;

    /** So many rows of a table may just lay out the text of a cell around it, so they stay for that cell. */
    private static final int ROWS_OF_A_CELL = 5;

    private static final class Table {
        final Sheet sheet;
        /** For each column, the last row that a cell from above reaches. */
        final Map<Integer, Integer> takenUntil = new HashMap<>();

        int row;

        Table(Sheet sheet) {
            this.sheet = sheet;
        }
    }

    private final String file;
    private final Sheets sheets;
    private final Map<Integer, Table> byWidth = new HashMap<>();
    private final IdentityHashMap<Element, Table> open = new IdentityHashMap<>();
    private int cellsInRow;

    private HtmlTables(String file, Sheets sheets) {
        this.file = file;
        this.sheets = sheets;
    }

    static void read(String file, Reader page, Sheets sheets) {
        HtmlTables reader = new HtmlTables(file, sheets);
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(Markup.guarded(file, page), "")) {
            parser.iterator().forEachRemaining(reader::take);
        }
        if (reader.byWidth.isEmpty()) {
            throw WorkbookKind.notRead(file, "a web page with no table in it");
        }
    }

    /** Elements come as they end, and are dropped once they are read. */
    private void take(Element element) {
        if (isCell(element) && !SizeLimit.SHEET_COLUMNS.allows(++cellsInRow)) {
            throw new BadInputException(file + ": a row is too long. " + SizeLimit.SHEET_COLUMNS.refusal());
        }
        if (element.nameIs("tr")) {
            cellsInRow = 0;
            addRow(element);
            if (element.elementSiblingIndex() >= ROWS_OF_A_CELL) {
                // With the line break before it.
                Optional.ofNullable(element.previousSibling())
                        .filter(TextNode.class::isInstance)
                        .ifPresent(gap -> gap.remove());
                element.remove();
            }
        } else if (element.nameIs("table")) {
            open.remove(element);
            if (element.parents().stream().noneMatch(HtmlTables::isCell)) {
                element.remove();
            }
        }
    }

    private static boolean isCell(Element element) {
        return element.nameIs("td") || element.nameIs("th");
    }

    private void addRow(Element row) {
        List<Element> cells = row.children().stream().filter(HtmlTables::isCell).toList();
        Element owner = row.parents().stream()
                .filter(parent -> parent.nameIs("table"))
                .findFirst()
                .orElse(row);
        Table table = open.computeIfAbsent(
                owner,
                unused -> byWidth.computeIfAbsent(
                        cells.stream()
                                .mapToInt(cell -> span(cell, "colspan", WIDEST_CELL))
                                .sum(),
                        width -> new Table(sheets.add("Table " + (byWidth.size() + 1), false))));
        table.row++;
        int column = 0;
        for (Element cell : cells) {
            while (table.takenUntil.getOrDefault(column, 0) >= table.row) {
                column++;
            }
            CellAddress first = new CellAddress(table.row, column);
            CellAddress last = new CellAddress(
                    table.row + span(cell, "rowspan", CellAddress.LAST_ROW) - 1,
                    Math.min(column + span(cell, "colspan", WIDEST_CELL) - 1, SizeLimit.SHEET_COLUMNS.most()));
            table.sheet.put(table.row, column, Cell.of(cell.text()));
            table.sheet.merge(first, last);
            for (; last.row() > table.row && column <= last.column(); column++) {
                table.takenUntil.put(column, last.row());
            }
            column = last.column() + 1;
        }
    }

    private static int span(Element cell, String attribute, int most) {
        String digits = cell.attr(attribute).strip();
        return !digits.isEmpty() && digits.matches("[1-9]\\d{0,8}") ? Math.min(Integer.parseInt(digits), most) : 1;
    }
}
