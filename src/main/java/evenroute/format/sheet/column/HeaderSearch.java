package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Finding.Severity;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.Vocabulary;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the list in a grid: the header under any title, and the rows without units, repeated headers and totals. */
final class HeaderSearch {
    private static final int ROWS_TO_TRY = 30;

    private HeaderSearch() {}

    static Listing listing(Grid grid, ListKind kind) {
        int at = headerIndex(grid.rows(), kind);
        Row header = at < 0 ? new Row(0, List.of()) : grid.rows().get(at);
        List<Row> rows = new ArrayList<>(grid.rows().subList(at + 1, grid.rows().size()));
        rows.removeIf(row -> row.cells().equals(header.cells()));
        if (!rows.isEmpty()) {
            rows.set(0, withoutTitles(rows.get(0), header));
            rows.removeIf(Row::isEmpty);
        }
        int width = rows.stream().mapToInt(Row::width).reduce(header.width(), Math::max);
        Row units = at >= 0 && !rows.isEmpty() && isUnits(rows.get(0), header, kind)
                ? rows.remove(0)
                : new Row(0, List.of());
        List<String> titles = IntStream.range(0, width)
                .mapToObj(column -> title(header.cell(column), units.cell(column), column))
                .toList();
        List<Column> columns = ColumnMeanings.of(kind, titles, rows);

        int found = rows.size();
        List<Finding> warnings = new ArrayList<>(grid.warnings());
        if (!units.isEmpty()) {
            warnings.add(about(grid, units, Severity.NOTE, "This row is read as the columns' units."));
        }
        if (rows.size() > 1 && isTotals(rows.get(rows.size() - 1), columns)) {
            warnings.add(about(grid, rows.remove(rows.size() - 1), Severity.NOTE, "This row of totals is left out."));
        }
        boolean delimited = !grid.separator().isEmpty() && at >= 0;
        if (delimited && endsShort(rows, header)) {
            warnings.add(about(
                    grid,
                    rows.get(rows.size() - 1),
                    Severity.WARNING,
                    "The last row has fewer cells than the others. Check that the file was not cut short."));
        }
        int titled =
                delimited && !grid.separator().equals("\t") ? header.cells().size() : width;
        List<Column> meant = rows.size() == found ? columns : ColumnMeanings.of(kind, titles, rows);
        return new Listing(kind, grid.source(), grid.separator(), Conventions.USUAL, meant, titled, rows, warnings);
    }

    /** The row with the most known titles; failing that the first wide row, unless it holds numbers. Else -1. */
    private static int headerIndex(List<Row> rows, ListKind kind) {
        List<Row> first = rows.subList(0, Math.min(ROWS_TO_TRY, rows.size()));
        int best = -1;
        int mostKnown = 1;
        for (int i = 0; i < first.size(); i++) {
            int known = Headings.knownIn(first.get(i), kind);
            if (known > mostKnown && (known > 2 || !hasNumbers(first.get(i)))) {
                best = i;
                mostKnown = known;
            }
        }
        long widest =
                first.stream().mapToLong(row -> row.filled().count()).max().orElse(0);
        for (int i = 0; best < 0 && i < first.size(); i++) {
            if (2 * first.get(i).filled().count() > widest) {
                return hasNumbers(first.get(i)) ? -1 : i;
            }
        }
        return best;
    }

    /** Titles that are merged over two rows come again in the second, beside its units. */
    private static Row withoutTitles(Row row, Row header) {
        List<Cell> rest = IntStream.range(0, row.cells().size())
                .mapToObj(column -> row.cell(column).equals(header.cell(column)) ? Cell.EMPTY : row.cell(column))
                .toList();
        Row bare = new Row(row.number(), rest);
        return !hasNumbers(row) && row.filled().count() - bare.filled().count() > 1 ? bare : row;
    }

    private static boolean hasNumbers(Row row) {
        return row.filled().anyMatch(cell -> cell.text().matches("[-+\\d.,: ]*\\d"));
    }

    private static String title(Cell title, Cell unit, int column) {
        if (title.isEmpty()) {
            return Column.untitled(column);
        }
        String bare = unit.text().replaceAll("^[(\\[]|[)\\]]$", "");
        return LooseText.key(bare).isEmpty() ? title.text() : title.text() + " (" + bare + ")";
    }

    /** A row of units has no number and no name, and a known unit or a bracket over a column of numbers. */
    private static boolean isUnits(Row row, Row header, ListKind kind) {
        boolean found = false;
        for (int column = 0; column < row.width(); column++) {
            String text = row.cell(column).text();
            Field field = Headings.meaningOf(header.cell(column).text(), kind)
                    .map(Meaning::field)
                    .orElse(Field.UNUSED);
            boolean unit = text.matches("[(\\[].*[)\\]]|°")
                    || Headings.isUnit(LooseText.key(text))
                    || LoadKind.isUnit(LooseText.key(text));
            if (!unit && !LooseText.key(text).isEmpty() && (field == Field.ID || field == Field.NAME)) {
                return false;
            }
            found |= unit && field.holdsNumbers();
        }
        return found && !hasNumbers(row);
    }

    /** A customer may be called Total, but then has an address or a type beside the name. */
    private static boolean isTotals(Row row, List<Column> columns) {
        List<String> words = IntStream.range(0, row.width())
                .filter(column -> !row.cell(column).isEmpty() && !Numbers.isNumber(row.cell(column)))
                .mapToObj(column -> LooseText.key(row.cell(column).text()))
                .toList();
        int labelled = IntStream.range(0, row.width())
                .filter(column -> !row.cell(column).isEmpty())
                .findFirst()
                .orElseThrow();
        boolean nameWithPosition = columns.get(labelled).field() == Field.NAME
                && IntStream.range(0, columns.size())
                        .anyMatch(i -> EnumSet.of(Field.LAT, Field.LON, Field.POSITION, Field.X, Field.Y)
                                        .contains(columns.get(i).field())
                                && !row.cell(i).isEmpty());
        return words.size() == 1 && Vocabulary.says(row.cell(labelled), "total") && !nameWithPosition;
    }

    private static boolean endsShort(List<Row> rows, Row header) {
        List<Row> shorter =
                rows.stream().filter(row -> row.cells().size() < header.width()).toList();
        return rows.size() > 1 && shorter.equals(List.of(rows.get(rows.size() - 1)));
    }

    private static Finding about(Grid grid, Row row, Severity severity, String message) {
        return new Finding(severity, grid.source(), row.number(), -1, "", message, List.of());
    }
}
