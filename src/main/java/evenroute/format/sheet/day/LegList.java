package evenroute.format.sheet.day;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.plausibility.HalfTable;
import evenroute.format.sheet.plausibility.StandIns;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.model.internal.SizeLimit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table that has a row for each leg: from, to, and its distance, its time or both. */
final class LegList implements LegTable {

    private final Grid grid;
    private final LegColumns layout;
    private final int column;
    private final Function<String, Optional<String>> placeCalled;
    private final List<Finding> findings;

    private LegList(
            Grid grid,
            LegColumns layout,
            int column,
            Function<String, Optional<String>> placeCalled,
            List<Finding> findings) {
        this.grid = grid;
        this.layout = layout;
        this.column = column;
        this.placeCalled = placeCalled;
        this.findings = findings;
    }

    /** Absent if the grid is no such list. The flag says whether its times are wanted, or its distances. */
    static Optional<LegList> in(Grid grid, boolean times, List<String> ids, List<Finding> findings) {
        var placeCalled = SiteIds.finder(ids);
        return LegColumns.of(grid, placeCalled).flatMap(layout -> {
            List<Integer> figures = layout.figures();
            return layout.titled(times)
                    .or(() -> figures.stream()
                            .filter(column -> !layout.titled(!times).equals(Optional.of(column)))
                            .findFirst())
                    .map(column -> new LegList(grid, layout, column, placeCalled, findings));
        });
    }

    /** The same legs with the other of distance and time, if a title names it. */
    Optional<LegTable> beside(boolean times) {
        return layout.titled(times)
                .filter(other -> other != column)
                .map(other -> new LegList(grid, layout, other, placeCalled, findings));
    }

    /** Notes what is wrong with the list as a whole. */
    LegList checked(List<String> dayIds) {
        findings.addAll(grid.warnings());
        Set<String> known = Set.copyOf(ids());
        SizeLimit.TABLE_PLACES.check(grid.source() + " has", known.size(), "places");
        List<String> missing = dayIds.stream().filter(id -> !known.contains(id)).toList();
        if (!missing.isEmpty() && !grid.isRefused()) {
            whole().error("The table has no leg to or from " + SiteIds.some(missing)
                    + ". It needs the id of every stop and depot.");
        }
        return this;
    }

    private String placeIn(Row row, int column) {
        String label = row.cell(column).text();
        return placeCalled.apply(label).orElse(label);
    }

    @Override
    public List<String> ids() {
        return layout.body().stream()
                .flatMap(row -> Stream.of(placeIn(row, layout.from()), placeIn(row, layout.to())))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    @Override
    public String title() {
        return layout.header().cell(column).text();
    }

    @Override
    public CellRef whole() {
        return CellRef.whole(findings, grid.source());
    }

    @Override
    public double[][] legs(List<String> ids, LegCells cells) {
        Map<String, Integer> index = new HashMap<>();
        double[][] legs = new double[ids.size()][ids.size()];
        for (int i = 0; i < legs.length; i++) {
            index.put(ids.get(i), i);
            Arrays.fill(legs[i], Double.POSITIVE_INFINITY);
            legs[i][i] = 0;
        }
        DecimalMarks marks = cells.marksOf(grid, () -> layout.body().stream().map(row -> row.cell(column)));
        Map<List<Integer>, Row> listed = new HashMap<>();
        for (Row row : layout.body()) {
            Integer from = index.get(placeIn(row, layout.from()));
            Integer to = index.get(placeIn(row, layout.to()));
            CellRef ref = new CellRef(
                    findings,
                    grid.source(),
                    row.number(),
                    column,
                    title().isEmpty() ? Column.untitled(column) : title(),
                    row.cell(column),
                    List.of());
            if (!layout.header().isEmpty() && row.width() > layout.header().width()) {
                ref.error(
                        "This row has more cells than there are titles. Check for a stray separator or decimal comma.");
            } else if (from != null && to != null) {
                double leg = cells.read(ref, marks, from.equals(to));
                Row earlier = listed.putIfAbsent(List.of(from, to), row);
                if (earlier != null && leg != legs[from][to]) {
                    ref.error("Row " + earlier.number() + " gives this leg too, with another figure. Keep one.");
                }
                legs[from][to] = leg;
            }
        }
        StandIns.close(legs, cells.unit(), whole());
        HalfTable.mirrorPairs(legs, whole());
        warnOfUnlisted(ids, legs, listed.keySet());
        return legs;
    }

    private void warnOfUnlisted(List<String> ids, double[][] legs, Set<List<Integer>> listed) {
        List<Integer> ofTheDay = IntStream.range(0, legs.length)
                .filter(i -> placeCalled.apply(ids.get(i)).isPresent())
                .boxed()
                .toList();
        ofTheDay.stream()
                .flatMap(from -> ofTheDay.stream().map(to -> List.of(from, to)))
                .filter(pair -> Double.isInfinite(legs[pair.get(0)][pair.get(1)]) && !listed.contains(pair))
                .findFirst()
                .ifPresent(pair -> whole().warn("Some legs are not listed, such as from " + ids.get(pair.get(0))
                        + " to " + ids.get(pair.get(1))
                        + ", so there is no way through there. Add those that can be driven."));
    }
}
