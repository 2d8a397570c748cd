package evenroute.format.print;

import evenroute.evaluation.JudgedRoute;
import evenroute.format.Handout;
import evenroute.format.PlainText;
import evenroute.format.WeekWording;
import evenroute.format.Wording;
import evenroute.model.Vehicle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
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
        Booklet summary = new Booklet(paper, typeface, handout.problem().name());
        new SummarySheet(handout).printOn(summary);
        return write(handout, List.of(summary), handout.plan().routes(), paper, typeface, out);
    }

    /** The same for these routes' sheets alone. */
    public static List<String> writeSheets(Handout handout, List<JudgedRoute> routes, PaperSize paper, OutputStream out)
            throws IOException {
        return write(handout, List.of(), routes, paper, new Typeface(), out);
    }

    /** The same for a recorded week. */
    public static List<String> writeWeek(WeekWording week, PaperSize paper, OutputStream out) throws IOException {
        Typeface typeface = new Typeface();
        Booklet sheet = new Booklet(paper, typeface, week.title());
        new WeekSheet(week).printOn(sheet);
        try (PDDocument document = new PDDocument()) {
            sheet.addTo(document, PdfPainter.Fonts.embed(typeface, document), week.title());
            save(document, week.title(), week.verdict(), out);
        }
        return typeface.warnings();
    }

    /** The same for texts, each under its title on a page of its own. */
    public static List<String> writeNotes(
            String day, List<Map.Entry<String, String>> notes, PaperSize paper, OutputStream out) throws IOException {
        Typeface typeface = new Typeface();
        try (PDDocument document = new PDDocument()) {
            PdfPainter.Fonts fonts = PdfPainter.Fonts.embed(typeface, document);
            for (Map.Entry<String, String> note : notes) {
                Booklet page = new Booklet(paper, typeface, note.getKey());
                page.title(day, StyledText.INKS.ink());
                for (String line : note.getValue().lines().toList()) {
                    page.skip(5);
                    page.write(StyledText.plain(line).sized(12));
                }
                page.addTo(document, fonts, day);
            }
            save(document, day, notes.toString(), out);
        }
        return typeface.warnings();
    }

    private static List<String> write(
            Handout handout,
            List<Booklet> summaries,
            List<JudgedRoute> routes,
            PaperSize paper,
            Typeface typeface,
            OutputStream out)
            throws IOException {
        String footnote =
                handout.credit().map(credit -> "Roads " + credit + " · ").orElse("") + handout.title();
        try (PDDocument document = new PDDocument()) {
            PdfPainter.Fonts fonts = PdfPainter.Fonts.embed(typeface, document);
            PDDocumentOutline bookmarks = new PDDocumentOutline();
            for (Booklet summary : summaries) {
                bookmarks.addLast(bookmark("Summary", summary.addTo(document, fonts, footnote)));
            }
            for (JudgedRoute route : routes) {
                Booklet sheet = new Booklet(paper, typeface, titleOf(route.vehicle()));
                new DriverSheet(handout, route).printOn(sheet);
                bookmarks.addLast(bookmark(sheet.name(), sheet.addTo(document, fonts, footnote)));
            }
            document.getDocumentCatalog().setDocumentOutline(bookmarks);
            save(document, handout.title(), handout.plan().plan().toString(), out);
        }
        return typeface.warnings();
    }

    private static void save(PDDocument document, String title, String content, OutputStream out) throws IOException {
        document.getDocumentInformation().setTitle(PlainText.of(title));
        document.getDocumentInformation().setCreator("Evenroute");
        // Otherwise it comes from the clock, and the same content would not give the same bytes.
        document.setDocumentId((long) content.hashCode());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        bytes.writeTo(out);
    }

    /** A fleet with no ids of its own has its drivers' names or its plates as ids. */
    public static String titleOf(Vehicle vehicle) {
        return vehicle.id().equals(vehicle.driver()) || vehicle.id().equals(vehicle.plate())
                ? Wording.crewOf(vehicle)
                : "Vehicle " + Wording.of(vehicle);
    }

    private static PDOutlineItem bookmark(String title, PDPage page) {
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(PlainText.of(title));
        item.setDestination(page);
        return item;
    }
}
