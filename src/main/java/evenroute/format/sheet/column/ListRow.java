package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.CellRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row under reading. A row that shows part of an open problem changes it only by the cells that were edited.
 *
 * @param shown the row before it was edited; absent if it is new
 * @param index of what it shows among the problem's stops, depots or kinds of vehicle
 */
public record ListRow(ListCells list, Row row, @Nullable Row shown, int index) {
    /** Empty if the list has no such column. */
    public CellRef at(Field field) {
        return list.at(row, field);
    }

    public CellRef at(int column) {
        return list.at(row, column);
    }

    /** The cells with this meaning that hold more than a dash. */
    public List<CellRef> filled(Field field) {
        List<CellRef> cells = new ArrayList<>(0);
        for (int column : list.indexesOf(field)) {
            if (!row.cell(column).isEmpty() && !row.cell(column).text().equals("-")) {
                cells.add(at(column));
            }
        }
        return cells;
    }

    public Optional<CellRef> firstFilled(Field field) {
        return filled(field).stream().findFirst();
    }

    public boolean isNew() {
        return shown == null;
    }

    /** Every cell of a new row is. */
    public boolean isEdited(Field... fields) {
        return isNew()
                || Stream.of(fields)
                        .flatMap(field -> list.indexesOf(field).stream())
                        .anyMatch(this::isEdited);
    }

    public boolean isEdited(int column) {
        return shown == null || !shown.cell(column).equals(row.cell(column));
    }

    /** What the row showed, of a problem's stops, depots or fleet. */
    public <T> Optional<T> original(List<T> items) {
        return isNew() ? Optional.empty() : Optional.of(items.get(index));
    }
}
