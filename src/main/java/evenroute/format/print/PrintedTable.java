package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.drawing.Shape.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Gathers the columns of a table. A column with nothing in it is left out. */
final class PrintedTable<T> {

    private record Column<T>(String title, Anchor anchor, boolean widens, Function<T, List<? extends CellPart>> cell) {
        StyledText heading() {
            return StyledText.strong(title).sized(7.5).in(INKS.muted());
        }
    }

    private final Booklet booklet;
    private final List<T> rows;
    private final List<Column<T>> columns = new ArrayList<>();

    private Predicate<T> isShaded = row -> false;

    PrintedTable(Booklet booklet, List<T> rows) {
        this.booklet = booklet;
        this.rows = rows;
    }

    PrintedTable<T> words(String title, Function<T, List<? extends CellPart>> cell) {
        return with(new Column<>(title, Anchor.START, false, cell));
    }

    PrintedTable<T> figures(String title, Function<T, List<? extends CellPart>> cell) {
        return with(new Column<>(title, Anchor.END, false, cell));
    }

    /** The one column that takes the width which the others leave. */
    PrintedTable<T> widening(String title, Function<T, List<? extends CellPart>> cell) {
        return with(new Column<>(title, Anchor.START, true, cell));
    }

    /** These rows stand out on a grey ground. */
    PrintedTable<T> shading(Predicate<T> test) {
        isShaded = test;
        return this;
    }

    private PrintedTable<T> with(Column<T> column) {
        if (rows.stream()
                .flatMap(row -> column.cell().apply(row).stream())
                .anyMatch(part ->
                        !(part instanceof StyledText styled && styled.text().isBlank()))) {
            columns.add(column);
        }
        return this;
    }

    void print() {
        set(1).printOn(booklet);
    }

    /** Broken into lines, with its type so many times the usual size. */
    TypesetTable set(double scale) {
        ColumnWidths widths = ColumnWidths.fitting(
                booklet.width(),
                columns.stream()
                        .mapToDouble(column -> naturalWidthOf(column, scale))
                        .toArray(),
                columns.stream().map(Column::widens).toList().indexOf(true));
        return new TypesetTable(
                widths,
                columns.stream().map(Column::anchor).toList(),
                new TypesetTable.Row(linesOf(column -> List.of(column.heading()), widths, scale), false),
                rows.stream()
                        .map(row -> new TypesetTable.Row(
                                linesOf(column -> column.cell().apply(row), widths, scale), isShaded.test(row)))
                        .toList());
    }

    private double naturalWidthOf(Column<T> column, double scale) {
        List<CellPart> parts = new ArrayList<>(List.of(column.heading()));
        rows.forEach(row -> parts.addAll(column.cell().apply(row)));
        return 1
                + parts.stream()
                        .flatMap(part -> part.scaled(scale).lines(booklet.width(), booklet.typeface()).stream())
                        .mapToDouble(line -> line.width(booklet.typeface()))
                        .max()
                        .orElse(0);
    }

    private List<List<CellPart>> linesOf(
            Function<Column<T>, List<? extends CellPart>> content, ColumnWidths widths, double scale) {
        List<List<CellPart>> cells = new ArrayList<>();
        for (Column<T> column : columns) {
            List<CellPart> lines = new ArrayList<>();
            for (CellPart part : content.apply(column)) {
                lines.addAll(part.scaled(column.widens() ? scale : scale * widths.typeScale())
                        .lines(widths.of(cells.size()), booklet.typeface()));
            }
            cells.add(lines);
        }
        return cells;
    }
}
