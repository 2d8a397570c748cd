package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.Shape.Anchor;
import java.util.ArrayList;
import java.util.List;

/** A table whose cells are broken into lines. It flows over pages, with its headings on each. */
record TypesetTable(ColumnWidths widths, List<Anchor> anchors, Row headings, List<Row> rows) {
    private static final double PADDING = 2.6;

    /** The lines of each cell. */
    record Row(List<List<CellPart>> cells, boolean isShaded) {
        double height() {
            return 2 * PADDING
                    + cells.stream()
                            .mapToDouble(cell -> cell.stream()
                                    .mapToDouble(CellPart::lineHeight)
                                    .sum())
                            .max()
                            .orElse(0);
        }
    }

    void printOn(Booklet booklet) {
        booklet.keepTogether(60);
        printHeadings(booklet);
        for (Row row : rows) {
            // Only a row too tall to move whole is split between pages.
            if (row.height() > booklet.room() && (row.height() < booklet.height() / 2 || booklet.room() < 60)) {
                turnPage(booklet);
            }
            Row rest = printWhatFits(row, booklet);
            while (rest.cells().stream().anyMatch(cell -> !cell.isEmpty())) {
                turnPage(booklet);
                rest = printWhatFits(rest, booklet);
            }
            booklet.rule(INKS.rule(), 0.5);
        }
    }

    private void turnPage(Booklet booklet) {
        booklet.newPage();
        printHeadings(booklet);
    }

    private void printHeadings(Booklet booklet) {
        printWhatFits(headings, booklet);
        booklet.rule(INKS.ink(), 0.8);
    }

    /** Returns what is left of the row. */
    private Row printWhatFits(Row row, Booklet booklet) {
        double height = Math.min(row.height(), booklet.room());
        Point left = booklet.cursor();
        if (row.isShaded()) {
            booklet.paint(
                    new Shape.Box(left, booklet.width(), height, INKS.rule().faded(0.45)));
        }
        List<List<CellPart>> rest = new ArrayList<>();
        for (int i = 0; i < anchors.size(); i++) {
            List<CellPart> cell = row.cells().get(i);
            double down = PADDING;
            int done = 0;
            while (done < cell.size() && down + cell.get(done).lineHeight() <= booklet.room()) {
                booklet.paint(cell.get(done), left.plus(0, down), widths.of(i), anchors.get(i));
                down += cell.get(done++).lineHeight();
            }
            rest.add(cell.subList(done, cell.size()));
            left = left.plus(widths.of(i) + widths.gap(), 0);
        }
        booklet.skip(height);
        return new Row(rest, row.isShaded());
    }
}
