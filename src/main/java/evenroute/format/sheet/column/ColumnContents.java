package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.LooseText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Corrects the meanings that titles suggest, where a title has several and the cells under it tell which. */
final class ColumnContents {
    private final ListKind kind;
    private final List<Column> columns;
    private final List<Row> rows;

    private ColumnContents(ListKind kind, List<Column> columns, List<Row> rows) {
        this.kind = kind;
        this.columns = new ArrayList<>(columns);
        this.rows = rows;
    }

    static List<Column> corrected(ListKind kind, List<Column> columns, List<Row> rows) {
        ColumnContents contents = new ColumnContents(kind, columns, rows);
        if (kind == ListKind.VEHICLES) {
            contents.correctVehicles();
        } else if (kind == ListKind.STOPS) {
            contents.correctStops();
        }
        return contents.columns;
    }

    /** "Start" and "End" are depots or times. */
    private void correctVehicles() {
        Predicate<Cell> isTime = cell -> cell.folded().matches(".*\\d(:\\d\\d.*| ?[ap]m)");
        change(Field.DEPOT, Field.FROM, column -> cells(column).allMatch(isTime));
        change(Field.END, Field.TO, column -> cells(column).allMatch(isTime));
        change(Field.MARGIN, Field.UNUSED, column -> !isOneDuration(column));
    }

    private void correctStops() {
        change(Field.ID, Field.CUSTOMER, column -> mayMean(column, Field.CUSTOMER) && repeatsForOnePlace(column));
        change(Field.IS_DEPOT, Field.FROM_DEPOT, column -> mayMean(column, Field.FROM_DEPOT) && namesDepots(column));
        // "Ready" may be a status, "Pickup" an address, "Courier" a firm, and "Margin" a profit.
        for (Field field : List.of(Field.READY, Field.PICKUP, Field.FEE)) {
            change(
                    field,
                    Field.UNUSED,
                    column -> cells(column).allMatch(cell -> cell.text().matches("\\D*")));
        }
        change(Field.MARGIN, Field.UNUSED, column -> !isOneDuration(column));
        // Where nothing is picked up, "Shipment no" is a reference like any other.
        change(
                Field.SHIPMENT,
                Field.UNUSED,
                column -> !hasPickups()
                        && !LooseText.key(columns.get(column).title()).equals(Field.SHIPMENT.heading()));
    }

    /** Depots may be called 0 and 1, or N and S. But those that a flag marks have no load, and no other mark. */
    private boolean namesDepots(int column) {
        List<Row> flagged = rows.stream()
                .filter(row -> RowType.isDepot(row.cell(column)).orElse(false))
                .toList();
        long loaded = flagged.stream().filter(this::hasLoad).count();
        boolean typed = cells(indexOf(Field.TYPE)).anyMatch(cell -> RowType.of(cell) == RowType.DEPOT)
                && flagged.stream()
                        .anyMatch(row -> RowType.of(row.cell(indexOf(Field.TYPE))) != RowType.DEPOT
                                && (hasLoad(row) || !row.cell(column).text().matches("(?i)1|yes|true")));
        return cells(column).anyMatch(cell -> RowType.isDepot(cell).isEmpty())
                || typed
                || loaded > 1
                || (loaded == 1 && !flagged.contains(rows.get(0)));
    }

    private boolean hasLoad(Row row) {
        return IntStream.range(0, columns.size())
                .anyMatch(i -> columns.get(i).field() == Field.DEMAND
                        && row.cell(i).text().matches("[0.,]*[1-9].*"));
    }

    private void change(Field titled, Field meant, IntPredicate shown) {
        for (int column = 0; column < columns.size(); column++) {
            if (columns.get(column).field() == titled
                    && (meant == Field.UNUSED || indexOf(meant) < 0)
                    && cells(column).findAny().isPresent()
                    && shown.test(column)) {
                columns.set(column, new Column(columns.get(column).title(), meant, false));
            }
        }
    }

    /** Order lines under a customer's number have the same place, while two stops with one id are a mistake. */
    private boolean repeatsForOnePlace(int column) {
        List<Integer> place = Stream.of(Field.NAME, Field.LAT, Field.LON, Field.POSITION, Field.X, Field.Y)
                .map(this::indexOf)
                .toList();
        long ids = rows.stream()
                .map(row -> row.cell(column))
                .filter(id -> !id.isEmpty())
                .distinct()
                .count();
        long places = rows.stream()
                .filter(row -> !row.cell(column).isEmpty())
                .map(row -> Stream.concat(Stream.of(column), place.stream())
                        .map(row::cell)
                        .toList())
                .distinct()
                .count();
        return ids == places && ids < cells(column).count();
    }

    private boolean isOneDuration(int column) {
        List<Cell> different = cells(column).distinct().limit(2).toList();
        return different.size() == 1 && different.get(0).folded().matches("\\d[\\d.,:]* ?[a-z]*");
    }

    private boolean hasPickups() {
        return indexOf(Field.PICKUP) >= 0
                || cells(indexOf(Field.TYPE)).anyMatch(cell -> RowType.of(cell) == RowType.PICKUP);
    }

    private boolean mayMean(int column, Field field) {
        return Headings.mayMean(columns.get(column).title(), kind, field);
    }

    private int indexOf(Field field) {
        return columns.stream().map(Column::field).toList().indexOf(field);
    }

    private Stream<Cell> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }
}
