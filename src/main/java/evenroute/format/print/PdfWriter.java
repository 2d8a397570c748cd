package evenroute.format.print;

import evenroute.evaluation.JudgedRoute;
import evenroute.format.Handout;
import evenroute.format.PlainText;
import evenroute.format.Wording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Writes a plan to print: a summary, then a sheet for each driver, which starts on a page of its own. */
public final class PdfWriter {
    private PdfWriter() {}

    /** Returns a warning if a character could not be shown. */
    public static List<String> write(Handout handout, PaperSize paper, OutputStream out) throws IOException {
        Typeface typeface = new Typeface();
        String footnote =
                handout.credit().map(credit -> "Roads " + credit + " · ").orElse("") + handout.title();
        try (PDDocument document = new PDDocument()) {
            PdfPainter.Fonts fonts = PdfPainter.Fonts.embed(typeface, document);
            PDDocumentOutline bookmarks = new PDDocumentOutline();
            Booklet summary =
                    new Booklet(document, paper, fonts, handout.problem().name());
            new SummarySheet(handout).printOn(summary);
            bookmarks.addLast(bookmark("Summary", summary.finish(footnote)));
            for (JudgedRoute route : handout.plan().routes()) {
                String name = "Vehicle " + Wording.of(route.vehicle());
                Booklet sheet = new Booklet(document, paper, fonts, name);
                new DriverSheet(handout, route).printOn(sheet);
                bookmarks.addLast(bookmark(name, sheet.finish(footnote)));
            }
            document.getDocumentCatalog().setDocumentOutline(bookmarks);
            document.getDocumentInformation().setTitle(PlainText.of(handout.title()));
            document.getDocumentInformation().setCreator("Evenroute");
            // Otherwise it comes from the clock, and the same plan would not give the same bytes.
            document.setDocumentId((long) handout.plan().plan().toString().hashCode());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        }
        return typeface.warnings();
    }

    private static PDOutlineItem bookmark(String title, PDPage page) {
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(PlainText.of(title));
        item.setDestination(page);
        return item;
    }
}
