package evenroute.format.print;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** Writes letters to a PDF as areas, for the scripts and fonts that PDFBox cannot set. */
final class PdfOutlines {
    private PdfOutlines() {}

    static void trace(PathIterator outline, PDPageContentStream page) throws IOException {
        float[] to = new float[6];
        float x = 0;
        float y = 0;
        for (; !outline.isDone(); outline.next()) {
            int segment = outline.currentSegment(to);
            switch (segment) {
                case PathIterator.SEG_MOVETO -> page.moveTo(to[0], to[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(to[0], to[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * to[0]) / 3,
                            (y + 2 * to[1]) / 3,
                            (to[2] + 2 * to[0]) / 3,
                            (to[3] + 2 * to[1]) / 3,
                            to[2],
                            to[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
                default -> page.closePath();
            }
            int end = segment == PathIterator.SEG_CUBICTO ? 4 : segment == PathIterator.SEG_QUADTO ? 2 : 0;
            x = to[end];
            y = to[end + 1];
        }
    }

    /** Opens marked content that stands for the text. */
    @SuppressWarnings(
            "deprecation") // PDFBox's own call puts the text among the page's resources, where Poppler does not look.
    static void beginMeaning(String text, PDPageContentStream page) throws IOException {
        page.appendRawCommands("/Span <</ActualText <"
                + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16)) + ">>> BDC\n");
    }
}
