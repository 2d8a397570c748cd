package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.Shape.Anchor;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A table that flows over pages, with its headings on each. A column with nothing in it is left out. */
final class PrintedTable<T> {
    private static final double PADDING = 4;

    private record Column<T>(String title, Anchor anchor, boolean widens, Function<T, List<StyledText>> cell) {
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

    PrintedTable<T> words(String title, Function<T, List<StyledText>> cell) {
        return with(new Column<>(title, Anchor.START, false, cell));
    }

    PrintedTable<T> figures(String title, Function<T, List<StyledText>> cell) {
        return with(new Column<>(title, Anchor.END, false, cell));
    }

    /** The one column that takes the width which the others leave. */
    PrintedTable<T> widening(String title, Function<T, List<StyledText>> cell) {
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
                .anyMatch(part -> !part.text().isBlank())) {
            columns.add(column);
        }
        return this;
    }

    /** If it were all on one page. */
    double height() {
        ColumnWidths widths = widths();
        return heightOf(linesOf(column -> List.of(column.heading()), widths))
                + rows.stream()
                        .mapToDouble(
                                row -> heightOf(linesOf(column -> column.cell().apply(row), widths)))
                        .sum();
    }

    void print() throws IOException {
        ColumnWidths widths = widths();
        booklet.keepTogether(60);
        printHeadings(widths);
        for (T row : rows) {
            List<Deque<StyledText>> cells = linesOf(column -> column.cell().apply(row), widths);
            // Only a row too tall to move whole is split between pages.
            if (heightOf(cells) > booklet.room() && heightOf(cells) < booklet.height() / 2) {
                turnPage(widths);
            }
            if (isShaded.test(row)) {
                double height = Math.min(heightOf(cells), booklet.room());
                booklet.paint(new Shape.Box(
                        booklet.cursor(), booklet.width(), height, INKS.rule().faded(0.35)));
            }
            printWhatFits(cells, widths);
            while (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                turnPage(widths);
                printWhatFits(cells, widths);
            }
            booklet.rule(INKS.rule(), 0.5);
        }
    }

    private ColumnWidths widths() {
        return ColumnWidths.fitting(
                booklet.width(),
                columns.stream().mapToDouble(this::naturalWidthOf).toArray(),
                columns.stream().map(Column::widens).toList().indexOf(true));
    }

    private double naturalWidthOf(Column<T> column) {
        List<StyledText> texts = new ArrayList<>(List.of(column.heading()));
        rows.forEach(row -> texts.addAll(column.cell().apply(row)));
        return 1
                + texts.stream()
                        .flatMap(styled -> styled.lines(booklet.width(), booklet.typeface()).stream())
                        .mapToDouble(line -> line.width(booklet.typeface()))
                        .max()
                        .orElse(0);
    }

    private List<Deque<StyledText>> linesOf(Function<Column<T>, List<StyledText>> content, ColumnWidths widths) {
        List<Deque<StyledText>> cells = new ArrayList<>();
        for (Column<T> column : columns) {
            Deque<StyledText> lines = new ArrayDeque<>();
            double scale = column.widens() ? 1 : widths.typeScale();
            for (StyledText part : content.apply(column)) {
                lines.addAll(part.sized(scale * part.size()).lines(widths.of(cells.size()), booklet.typeface()));
            }
            cells.add(lines);
        }
        return cells;
    }

    private static double heightOf(List<Deque<StyledText>> cells) {
        return 2 * PADDING
                + cells.stream()
                        .mapToDouble(cell -> cell.stream()
                                .mapToDouble(StyledText::lineHeight)
                                .sum())
                        .max()
                        .orElse(0);
    }

    private void turnPage(ColumnWidths widths) throws IOException {
        booklet.newPage();
        printHeadings(widths);
    }

    private void printHeadings(ColumnWidths widths) throws IOException {
        printWhatFits(linesOf(column -> List.of(column.heading()), widths), widths);
        booklet.rule(INKS.ink(), 0.8);
    }

    /** Takes the lines that it prints out of the cells. */
    private void printWhatFits(List<Deque<StyledText>> cells, ColumnWidths widths) throws IOException {
        double height = Math.min(heightOf(cells), booklet.room());
        Point left = booklet.cursor();
        for (int i = 0; i < cells.size(); i++) {
            Anchor anchor = columns.get(i).anchor();
            Deque<StyledText> cell = cells.get(i);
            double down = PADDING;
            while (!cell.isEmpty() && down + cell.element().lineHeight() <= booklet.room()) {
                StyledText line = cell.remove();
                booklet.paint(line.at(left.plus(anchor == Anchor.END ? widths.of(i) : 0, down), anchor));
                down += line.lineHeight();
            }
            left = left.plus(widths.of(i) + widths.gap(), 0);
        }
        booklet.skip(height);
    }
}
