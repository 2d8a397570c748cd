package evenroute.format.sheet.day;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.format.sheet.value.Numbers;
import evenroute.model.internal.SizeLimit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of distances or times, with ids along its top and down one side. A row is an origin. */
final class SquareTable {
    private static final int ROWS_TO_TRY = 30;

    private final Grid grid;
    private final List<Finding> findings;
    private final Function<String, Optional<String>> placeCalled;
    private final Row header;
    private final int side;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Row> rows = new LinkedHashMap<>();

    /** The day's ids show where the table's own are, under any title and in any order. */
    SquareTable(Grid grid, List<String> ids, List<Finding> findings) {
        this.grid = grid;
        this.findings = findings;
        this.placeCalled = SiteIds.finder(ids);
        findings.addAll(grid.warnings());
        header = grid.rows().stream()
                .limit(ROWS_TO_TRY)
                .max(Comparator.comparingLong(row -> placesIn(row.filled())))
                .orElse(new Row(0, List.of()));
        List<Row> body = grid.rows().stream()
                .filter(row -> row.number() > header.number())
                .toList();
        side = IntStream.of(0, 1, 2, Math.max(0, header.width() - 1), header.width())
                .boxed()
                .max(Comparator.comparingLong(column -> placesIn(body.stream().map(row -> row.cell(column)))))
                .orElseThrow();
        for (int column = 0; column < header.width(); column++) {
            if (column != side) {
                label(columns, at(header, column), column);
            }
        }
        body.forEach(row -> label(rows, at(row, side), row));
        checkPlaces(ids);
    }

    private long placesIn(Stream<Cell> cells) {
        return cells.flatMap(cell -> placeCalled.apply(cell.text()).stream())
                .distinct()
                .count();
    }

    private <T> void label(Map<String, T> lines, CellRef label, T line) {
        if (!label.isEmpty()
                && lines.putIfAbsent(placeCalled.apply(label.text()).orElse(label.text()), line) != null) {
            label.error(BadValue.quoted(label.cell()) + " is in the table twice. Keep one.");
        }
    }

    private void checkPlaces(List<String> ids) {
        List<String> missing = ids.stream()
                .filter(id -> !rows.containsKey(id) || !columns.containsKey(id))
                .toList();
        SizeLimit.TABLE_PLACES.check(grid.source() + " has", ids().size(), "places");
        if (!missing.isEmpty() && !grid.isRefused()) {
            CellRef.whole(findings, grid.source())
                    .error("The table lacks a row or a column for " + SiteIds.some(missing)
                            + ". It needs the id of every stop and depot in its first row and in its first column.");
        }
    }

    /** Those with both a row and a column, which may be more than the day has. */
    List<String> ids() {
        return columns.keySet().stream().filter(rows::containsKey).toList();
    }

    /** The text above the ids, which may name the unit, as in "Distance (miles)". */
    String corner() {
        return header.cell(side).text();
    }

    /** Infinite where a cell is empty, except from a place to itself. */
    double[][] legs(List<String> ids, Conventions conventions, ToDoubleBiFunction<CellRef, DecimalMarks> parser) {
        int[] at = ids.stream().mapToInt(id -> columns.getOrDefault(id, -1)).toArray();
        List<Row> lines =
                ids.stream().map(id -> Objects.requireNonNull(rows.get(id))).toList();
        DecimalMarks marks = new DecimalMarks(
                conventions.decimal(),
                grid.separator(),
                false,
                any -> lines.stream().flatMap(row -> IntStream.of(at).mapToObj(row::cell)));
        double[][] legs = new double[ids.size()][ids.size()];
        for (int from = 0; from < legs.length; from++) {
            Row row = lines.get(from);
            checkWidth(row);
            for (int to = 0; to < legs.length; to++) {
                CellRef ref = at(row, at[to]);
                double closed = from == to ? 0 : Double.POSITIVE_INFINITY;
                legs[from][to] = ref.read(cell -> Amounts.isNoLimit(cell)
                                ? closed
                                : Numbers.notNegative(cell, parser.applyAsDouble(ref, marks)))
                        .orElse(closed);
            }
        }
        warnOfTriangle(legs);
        return legs;
    }

    private void checkWidth(Row row) {
        if (row.width() > Math.max(header.width(), side + 1)) {
            at(row, -1)
                    .error(
                            "This row has more cells than there are ids above it. Check for a stray separator or decimal comma.");
        }
    }

    private void warnOfTriangle(double[][] legs) {
        boolean above = false;
        boolean below = false;
        for (int i = 0; i < legs.length; i++) {
            for (int j = 0; j < i; j++) {
                below |= Double.isFinite(legs[i][j]);
                above |= Double.isFinite(legs[j][i]);
            }
        }
        if (above != below) {
            CellRef.whole(findings, grid.source())
                    .warn(
                            "Half of the table is empty, which means that there is no way back. If travel is the same both ways, fill in both halves.");
        }
    }

    private CellRef at(Row row, int column) {
        String heading = header.cell(column).isEmpty() && column >= 0
                ? Column.untitled(column)
                : header.cell(column).text();
        return new CellRef(findings, grid.source(), row.number(), column, heading, row.cell(column), List.of());
    }
}
