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

/** Pages that are handed to one person. They are filled from the top, and numbered from 1. */
final class Booklet {
    private static final double MARGIN = 36;
    private static final double FOOT = 22;
    private static final double GUTTER = 12;

    /** Drawings are made for a screen, where text is larger than on paper. */
    private static final double DRAWING_SCALE = 0.7;

    private final PDDocument document;
    private final PDRectangle size;
    private final PdfPainter.Fonts fonts;
    private final String name;
    private final List<PDPage> pages = new ArrayList<>();
    private final List<PdfPainter> painters = new ArrayList<>();
    private double top;

    Booklet(PDDocument document, PaperSize paper, PdfPainter.Fonts fonts, String name) throws IOException {
        this.document = document;
        this.size = paper.size();
        this.fonts = fonts;
        this.name = name;
        newPage();
    }

    Typeface typeface() {
        return fonts.typeface();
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

    void newPage() throws IOException {
        PDPage page = new PDPage(size);
        document.addPage(page);
        pages.add(page);
        painters.add(new PdfPainter(document, page, fonts));
        top = MARGIN;
        if (pages.size() > 1) {
            write(StyledText.strong(name).cutTo(width(), typeface()));
            skip(4);
        }
    }

    void keepTogether(double height) throws IOException {
        if (height > room()) {
            newPage();
        }
    }

    void paint(Shape shape) throws IOException {
        painter().paint(List.of(shape));
    }

    void rule(Colour colour, double thickness) throws IOException {
        paint(Shape.Line.between(cursor(), cursor().plus(width(), 0), colour, thickness));
    }

    void write(StyledText styled) throws IOException {
        for (StyledText line : styled.lines(width(), typeface())) {
            keepTogether(line.lineHeight());
            paint(line.at(cursor(), Anchor.START));
            skip(line.lineHeight());
        }
    }

    /** The booklet's name, over a band of colour. */
    void title(String subtitle, Colour colour) throws IOException {
        write(StyledText.strong(name).sized(18));
        write(StyledText.plain(subtitle).sized(10).in(INKS.muted()));
        skip(6);
        rule(colour, 3);
        skip(9);
    }

    /** It stays on one page with so much of what follows. */
    void heading(String text, double following) throws IOException {
        skip(12);
        keepTogether(20 + following);
        write(StyledText.strong(text).sized(11));
        skip(3);
    }

    /** Large figures side by side, each under its label. */
    void keyFigures(Map<String, String> byLabel) throws IOException {
        double slot = width() / byLabel.size();
        keepTogether(36);
        Point at = cursor();
        for (Map.Entry<String, String> figure : byLabel.entrySet()) {
            StyledText value = StyledText.strong(figure.getValue()).sized(14);
            double shrink = Math.min(1, (slot - GUTTER) / value.width(typeface()));
            paint(StyledText.aside(figure.getKey()).cutTo(slot, typeface()).at(at, Anchor.START));
            paint(value.sized(14 * shrink).at(at.plus(0, 10 + 10 * (1 - shrink)), Anchor.START));
            at = at.plus(slot, 0);
        }
        skip(36);
    }

    /** Side by side, and all as wide. */
    void draw(List<PrintedDrawing> drawings, double height) throws IOException {
        draw(drawings, Collections.nCopies(drawings.size(), 1), height);
    }

    /** Side by side, each with so many parts of the width. */
    void draw(List<PrintedDrawing> drawings, List<Integer> parts, double height) throws IOException {
        keepTogether(height);
        double part =
                (width() + GUTTER) / parts.stream().mapToInt(Integer::intValue).sum();
        Point at = cursor();
        for (int i = 0; i < drawings.size(); i++) {
            double each = parts.get(i) * part - GUTTER;
            List<Shape> shapes = drawings.get(i).shapes(each / DRAWING_SCALE, height / DRAWING_SCALE);
            painter().paint(shapes, at, each, height, DRAWING_SCALE);
            at = at.plus(each + GUTTER, 0);
        }
        skip(height);
    }

    /** Gives each page its foot, and returns the first. */
    PDPage finish(String footnote) throws IOException {
        Point left = new Point(MARGIN, size.getHeight() - MARGIN - 8);
        for (int i = 0; i < pages.size(); i++) {
            StyledText number = StyledText.aside("Page " + (i + 1) + " of " + pages.size());
            StyledText note = StyledText.aside(footnote).cutTo(width() - number.width(typeface()) - GUTTER, typeface());
            try (PdfPainter painter = painters.get(i)) {
                painter.paint(List.of(note.at(left, Anchor.START), number.at(left.plus(width(), 0), Anchor.END)));
            }
        }
        return pages.get(0);
    }

    private PdfPainter painter() {
        return painters.get(painters.size() - 1);
    }
}
