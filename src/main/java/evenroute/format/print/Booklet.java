package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.drawing.Colour;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.Shape.Anchor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Pages that are handed to one person, filled from the top. Nothing is painted until the end, so a layout is cheap to try. */
final class Booklet {
    private static final double MARGIN = 30;
    private static final double FOOT = 12;
    private static final double GUTTER = 12;

    /** Drawings are made for a screen, where text is larger than on paper. */
    private static final double DRAWING_SCALE = 0.7;

    private interface Mark {
        void paintWith(PdfPainter painter) throws IOException;
    }

    private final PaperSize paper;
    private final PDRectangle size;
    private final Typeface typeface;
    private final String name;
    private final List<List<Mark>> pages = new ArrayList<>();
    private double top;

    Booklet(PaperSize paper, Typeface typeface, String name) {
        this.paper = paper;
        this.size = paper.size();
        this.typeface = typeface;
        this.name = name;
        newPage();
    }

    /** Another like it, with nothing in it. */
    Booklet blank() {
        return new Booklet(paper, typeface, name);
    }

    String name() {
        return name;
    }

    int pages() {
        return pages.size();
    }

    Typeface typeface() {
        return typeface;
    }

    double width() {
        return size.getWidth() - 2 * MARGIN;
    }

    /** The height that is left on this page. */
    double room() {
        return size.getHeight() - MARGIN - FOOT - top;
    }

    /** The same for an empty page. */
    double height() {
        return size.getHeight() - 2 * MARGIN - FOOT;
    }

    /** The left margin, at the height reached. */
    Point cursor() {
        return new Point(MARGIN, top);
    }

    void skip(double height) {
        top += height;
    }

    void newPage() {
        pages.add(new ArrayList<>());
        top = MARGIN;
        if (pages.size() > 1) {
            write(StyledText.strong(name).cutTo(width(), typeface()));
            skip(4);
        }
    }

    void keepTogether(double height) {
        if (height > room()) {
            newPage();
        }
    }

    void paint(Shape shape) {
        mark(painter -> painter.paint(List.of(shape)));
    }

    void paint(CellPart line, Point topLeft, double width, Anchor anchor) {
        mark(painter -> painter.paint(line.shapes(topLeft, width, anchor, typeface)));
    }

    /** Lines that are all as high, down one column and then the next, in columns of {@link #columnWidth}. */
    void flow(List<CellPart> lines, int columns) {
        for (int done = 0; done < lines.size(); ) {
            double height = lines.get(done).lineHeight();
            keepTogether(height);
            int rows = Math.min((int) (room() / height), (lines.size() - done + columns - 1) / columns);
            for (int i = 0; i < rows * columns && done < lines.size(); i++) {
                int column = i / rows;
                Point at = cursor().plus(column * (columnWidth(columns) + 2 * GUTTER), (i % rows) * height);
                paint(lines.get(done++), at, columnWidth(columns), Anchor.START);
            }
            skip(rows * height);
        }
    }

    double columnWidth(int columns) {
        return (width() + 2 * GUTTER) / columns - 2 * GUTTER;
    }

    void rule(Colour colour, double thickness) {
        paint(Shape.Line.between(cursor(), cursor().plus(width(), 0), colour, thickness));
    }

    void write(StyledText styled) {
        for (StyledText line : styled.lines(width(), typeface())) {
            keepTogether(line.lineHeight());
            paint(line.at(cursor(), Anchor.START));
            skip(line.lineHeight());
        }
    }

    /** The booklet's name, over a band of colour. */
    void title(String subtitle, Colour colour) {
        StyledText beside = StyledText.plain(subtitle).in(INKS.muted());
        for (CellPart line : new SideBySide(StyledText.strong(name).sized(15), beside).lines(width(), typeface)) {
            keepTogether(line.lineHeight());
            paint(line, cursor(), width(), Anchor.START);
            skip(line.lineHeight());
        }
        skip(4);
        rule(colour, 3);
        skip(6);
    }

    /** It stays on one page with so much of what follows. */
    void heading(String text, double following) {
        skip(12);
        keepTogether(20 + following);
        write(StyledText.strong(text).sized(11));
        skip(3);
    }

    /** Large figures side by side, each under its label. */
    void keyFigures(Map<String, String> byLabel) {
        double slot = width() / byLabel.size();
        keepTogether(30);
        Point at = cursor();
        for (Map.Entry<String, String> figure : byLabel.entrySet()) {
            StyledText value = StyledText.strong(figure.getValue()).sized(14);
            double shrink = Math.min(1, (slot - GUTTER) / value.width(typeface()));
            paint(StyledText.aside(figure.getKey()).cutTo(slot, typeface()).at(at, Anchor.START));
            paint(value.sized(14 * shrink).at(at.plus(0, 10 + 10 * (1 - shrink)), Anchor.START));
            at = at.plus(slot, 0);
        }
        skip(30);
    }

    /** Side by side, and all as wide. */
    void draw(List<PrintedDrawing> drawings, double height) {
        draw(drawings, Collections.nCopies(drawings.size(), 1), height);
    }

    /** Side by side, each with so many parts of the width. */
    void draw(List<PrintedDrawing> drawings, List<Integer> parts, double height) {
        keepTogether(height);
        double part =
                (width() + GUTTER) / parts.stream().mapToInt(Integer::intValue).sum();
        Point at = cursor();
        for (int i = 0; i < drawings.size(); i++) {
            double each = parts.get(i) * part - GUTTER;
            PrintedDrawing drawing = drawings.get(i);
            Point corner = at;
            mark(painter -> painter.paint(
                    drawing.shapes(each / DRAWING_SCALE, height / DRAWING_SCALE), corner, each, height, DRAWING_SCALE));
            at = at.plus(each + GUTTER, 0);
        }
        skip(height);
    }

    /** Paints the pages at the end of the document, each with its foot, and returns the first. */
    PDPage addTo(PDDocument document, PdfPainter.Fonts fonts, String footnote) throws IOException {
        Point left = new Point(MARGIN, size.getHeight() - MARGIN - 8);
        for (int i = 0; i < pages.size(); i++) {
            StyledText number = StyledText.aside("Page " + (i + 1) + " of " + pages.size());
            StyledText note = StyledText.aside(footnote).cutTo(width() - number.width(typeface()) - GUTTER, typeface());
            PDPage page = new PDPage(size);
            document.addPage(page);
            try (PdfPainter painter = new PdfPainter(document, page, fonts)) {
                for (Mark mark : pages.get(i)) {
                    mark.paintWith(painter);
                }
                painter.paint(List.of(note.at(left, Anchor.START), number.at(left.plus(width(), 0), Anchor.END)));
            }
        }
        return document.getPage(document.getNumberOfPages() - pages.size());
    }

    private void mark(Mark mark) {
        pages.get(pages.size() - 1).add(mark);
    }
}
