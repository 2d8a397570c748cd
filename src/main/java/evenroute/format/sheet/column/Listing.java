package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.LooseText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A list as its user sees it: columns with meanings, and rows of text that may still be wrong.
 *
 * @param source what messages call it
 * @param separator what stood between the cells of a text; otherwise empty
 * @param titled how many of the columns the header reaches over
 * @param warnings what was doubtful in finding it
 */
public record Listing(
        ListKind kind,
        String source,
        String separator,
        Conventions conventions,
        List<Column> columns,
        int titled,
        List<Row> rows,
        List<Finding> warnings) {

    public Listing {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        warnings = List.copyOf(warnings);
    }

    /** Finds the header, and works out what each column means. */
    public static Listing of(Grid grid, ListKind kind) {
        return HeaderSearch.listing(grid, kind);
    }

    /** A list of our own writing, whose numbers have decimal points. */
    public static Listing written(ListKind kind, String source, List<Column> columns, List<Row> rows) {
        return new Listing(kind, source, ",", Conventions.USUAL, columns, columns.size(), rows, List.of());
    }

    /** One with no columns and no rows. */
    public static Listing empty(ListKind kind) {
        return written(kind, kind.title(), List.of(), List.of());
    }

    public List<String> titles() {
        return columns.stream().map(Column::title).toList();
    }

    /** The meanings that were given, by title. */
    public Map<String, Field> chosenFields() {
        return columns.stream()
                .filter(Column::chosen)
                .collect(Collectors.toMap(Column::title, Column::field, (first, later) -> first));
    }

    /** The first column with this meaning, or -1. */
    public int indexOf(Field field) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).field() == field) {
                return i;
            }
        }
        return -1;
    }

    List<Integer> indexesOf(Field field) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).field() == field)
                .boxed()
                .toList();
    }

    public boolean has(Field field) {
        return indexOf(field) >= 0;
    }

    /** The column with this title, in any letter case and spacing, or -1. */
    public int indexOf(String title) {
        String key = LooseText.key(title);
        List<String> titles = titles();
        return titles.contains(title)
                ? titles.indexOf(title)
                : titles.stream().map(LooseText::key).toList().indexOf(key);
    }

    /** Whether the columns are those of Solomon's benchmark files, which have no clock and the depot first. */
    public boolean isSolomon() {
        return indexOf("xcoord") >= 0 && indexOf("ready time") >= 0 && indexOf("due date") >= 0;
    }

    /** Gives a column a meaning, which another column loses if only one can have it. */
    public Listing withField(int column, Field field) {
        List<Column> changed = new ArrayList<>(columns);
        changed.replaceAll(
                old -> old.field() == field && !field.repeats() ? new Column(old.title(), Field.UNUSED, true) : old);
        changed.set(column, new Column(columns.get(column).title(), field, true));
        return new Listing(kind, source, separator, conventions, changed, titled, rows, warnings);
    }

    /** Gives meanings by title, passing over those that this list has no column or no use for. */
    public Listing withFields(Map<String, Field> fields) {
        Listing changed = this;
        for (Map.Entry<String, Field> entry : fields.entrySet()) {
            int column = indexOf(entry.getKey());
            if (column >= 0 && kind.fields().contains(entry.getValue())) {
                changed = changed.withField(column, entry.getValue());
            }
        }
        return changed;
    }

    public Listing withConventions(Conventions conventions) {
        return new Listing(kind, source, separator, conventions, columns, titled, rows, warnings);
    }

    public Listing withSource(String source) {
        return new Listing(kind, source, separator, conventions, columns, titled, rows, warnings);
    }

    public Listing withRows(List<Row> rows) {
        return new Listing(kind, source, separator, conventions, columns, titled, rows, warnings);
    }

    /** Takes over what was done to another reading of the same rows: the meanings chosen, and the cells and rows changed. */
    public Listing withEdits(Listing before, Listing after) {
        Map<Integer, Row> unedited = before.rows.stream().collect(Collectors.toMap(Row::number, row -> row));
        Map<Integer, Row> own = rows.stream().collect(Collectors.toMap(Row::number, row -> row));
        Listing changed = withRows(after.rows.stream()
                .map(row ->
                        own.getOrDefault(row.number(), row).withEdits(unedited.getOrDefault(row.number(), row), row))
                .toList());
        for (int i = 0; i < Math.min(columns.size(), after.columns.size()); i++) {
            if (after.columns.get(i).chosen()) {
                changed = changed.withField(i, after.columns.get(i).field());
            }
        }
        return changed;
    }

    /** The row is counted from 0 among {@link #rows}; the list grows to reach it. */
    public Listing withCell(int row, int column, String text) {
        return withCells(row, column, List.of(List.of(Cell.of(text))));
    }

    /** Writes a block of cells from this corner. What lies beyond the last column is dropped. */
    public Listing withCells(int row, int column, List<List<Cell>> block) {
        List<Row> changed = new ArrayList<>(rows);
        while (changed.size() < row + block.size()) {
            changed.add(new Row(
                    changed.isEmpty() ? 1 : changed.get(changed.size() - 1).number() + 1, List.of()));
        }
        for (int down = 0; down < block.size(); down++) {
            List<Cell> cells = block.get(down);
            for (int across = 0; across < cells.size() && column + across < columns.size(); across++) {
                changed.set(row + down, changed.get(row + down).withCell(column + across, cells.get(across)));
            }
        }
        return withRows(changed);
    }
}
