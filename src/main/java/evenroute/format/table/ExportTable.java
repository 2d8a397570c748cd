package evenroute.format.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A table being put together, whose rows need name only the cells that they fill. */
public final class ExportTable {
    private final List<String> columns;
    private final List<Map<String, CellValue>> rows = new ArrayList<>();

    ExportTable(Collection<String> columns) {
        this.columns = List.copyOf(columns);
    }

    /** A row for each thing, and a column for each figure of it. */
    static <T> ExportTable of(List<T> things, Map<String, Function<T, CellValue>> figures) {
        ExportTable table = new ExportTable(figures.keySet());
        things.forEach(thing -> table.addRow(thing, figures));
        return table;
    }

    <T> Map<String, CellValue> addRow(T thing, Map<String, Function<T, CellValue>> figures) {
        Map<String, CellValue> row = newRow();
        figures.forEach((column, figure) -> row.put(column, figure.apply(thing)));
        return row;
    }

    /** Adds a row to fill, by column. Cells of columns that the table lacks are left out. */
    Map<String, CellValue> newRow() {
        Map<String, CellValue> row = new HashMap<>();
        rows.add(row);
        return row;
    }

    public List<String> columns() {
        return columns;
    }

    /** Each with a cell for every column. */
    public List<List<CellValue>> rows() {
        return rows.stream()
                .map(row -> columns.stream()
                        .map(column -> row.getOrDefault(column, CellValue.EMPTY))
                        .toList())
                .toList();
    }

    /** The rows that pass the test, under some of the columns. */
    ExportTable part(Collection<String> kept, Predicate<Map<String, CellValue>> test) {
        ExportTable part = new ExportTable(kept);
        rows.stream().filter(test).forEach(part.rows::add);
        return part;
    }
}
