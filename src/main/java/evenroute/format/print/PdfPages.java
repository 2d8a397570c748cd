package evenroute.format.print;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/** The pages of a PDF as pictures, so that the screen and the printer show just what the file would. */
public final class PdfPages {
    /** Opaque ARGB, row by row. */
    @SuppressWarnings("ArrayRecordComponent") // Millions of them, and pictures are never compared.
    public record Pixels(int width, int height, int[] argb) {}

    private final byte[] pdf;
    private final int count;
    private final List<String> warnings;

    public PdfPages(byte[] pdf, List<String> warnings) throws IOException {
        this.pdf = pdf.clone();
        this.warnings = List.copyOf(warnings);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            this.count = document.getNumberOfPages();
        }
    }

    public int count() {
        return count;
    }

    /** Of what the fonts could not show. */
    public List<String> warnings() {
        return warnings;
    }

    /** Pages count from 0. */
    public Pixels picture(int page, int dotsAnInch) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage image = new PDFRenderer(document).renderImageWithDPI(page, dotsAnInch);
            int width = image.getWidth();
            return new Pixels(width, image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
