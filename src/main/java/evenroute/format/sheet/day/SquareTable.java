package evenroute.format.sheet.day;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.plausibility.HalfTable;
import evenroute.format.sheet.plausibility.StandIns;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.model.internal.SizeLimit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of distances or times, with ids along its top and down one side. A row is an origin. */
final class SquareTable implements LegTable {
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
        completeTriangle();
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

    /** Half a table may lack the one row and the one column that would be empty. */
    private void completeTriangle() {
        List<String> rowless =
                columns.keySet().stream().filter(id -> !rows.containsKey(id)).toList();
        List<String> columnless =
                rows.keySet().stream().filter(id -> !columns.containsKey(id)).toList();
        if (rowless.size() != 1 || columnless.size() != 1 || rows.size() < 2) {
            return;
        }
        long filled = rows.values().stream()
                .flatMap(row -> columns.values().stream().map(row::cell))
                .filter(cell -> !cell.isEmpty() && !cell.text().equals("0") && !Amounts.isNoLimit(cell))
                .count();
        if (filled <= rows.size() * (rows.size() + 1L) / 2) {
            rows.put(rowless.get(0), new Row(0, List.of()));
            columns.put(columnless.get(0), -1);
        }
    }

    private void checkPlaces(List<String> ids) {
        List<String> missing = ids.stream()
                .filter(id -> !rows.containsKey(id) || !columns.containsKey(id))
                .toList();
        SizeLimit.TABLE_PLACES.check(grid.source() + " has", ids().size(), "places");
        if (!missing.isEmpty() && !grid.isRefused()) {
            whole().error(
                            "The table lacks a row or a column for " + SiteIds.some(missing)
                                    + ". It needs the id of every stop and depot in its first row and in its first column, or columns of from, to and km.");
        }
    }

    @Override
    public List<String> ids() {
        return columns.keySet().stream().filter(rows::containsKey).toList();
    }

    @Override
    public String title() {
        return header.cell(side).text();
    }

    @Override
    public CellRef whole() {
        return CellRef.whole(findings, grid.source());
    }

    @Override
    public double[][] legs(List<String> ids, LegCells cells) {
        int[] at = ids.stream().mapToInt(id -> columns.getOrDefault(id, -1)).toArray();
        List<Row> lines =
                ids.stream().map(id -> Objects.requireNonNull(rows.get(id))).toList();
        DecimalMarks marks = cells.marksOf(
                grid, () -> lines.stream().flatMap(row -> IntStream.of(at).mapToObj(row::cell)));
        double[][] legs = new double[ids.size()][ids.size()];
        for (int from = 0; from < legs.length; from++) {
            Row row = lines.get(from);
            checkWidth(row);
            for (int to = 0; to < legs.length; to++) {
                legs[from][to] = cells.read(at(row, at[to]), marks, from == to);
            }
        }
        StandIns.close(legs, cells.unit(), whole());
        HalfTable.mirrorTriangle(legs, whole());
        return legs;
    }

    private void checkWidth(Row row) {
        if (row.width() > Math.max(header.width(), side + 1)) {
            at(row, -1)
                    .error(
                            "This row has more cells than there are ids above it. Check for a stray separator or decimal comma.");
        }
    }

    private CellRef at(Row row, int column) {
        String heading = header.cell(column).isEmpty() && column >= 0
                ? Column.untitled(column)
                : header.cell(column).text();
        return new CellRef(findings, grid.source(), row.number(), column, heading, row.cell(column), List.of());
    }
}
