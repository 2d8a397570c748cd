package evenroute.format.print;

import java.awt.image.BufferedImage;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.print.PrintService;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.JobSheets;
import javax.print.attribute.standard.MediaSizeName;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPageable;
import org.apache.pdfbox.rendering.PDFRenderer;

/** The pages of a PDF, so that the screen and the printer show just what the file would. */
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

    /** Returns once the job is in the printer's queue. The pages have margins of their own. */
    public void printOn(PrintService printer, String name, PaperSize paper) throws IOException, PrinterException {
        PrintRequestAttributeSet request = new HashPrintRequestAttributeSet();
        request.add(paper == PaperSize.A4 ? MediaSizeName.ISO_A4 : MediaSizeName.NA_LETTER);
        request.add(JobSheets.NONE);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PrinterJob job = PrinterJob.getPrinterJob();
            job.setPrintService(printer);
            job.setJobName(name);
            job.setPageable(new PDFPageable(document));
            job.print(request);
        }
    }
}
