package evenroute.app.export;

import evenroute.evaluation.JudgedRoute;
import evenroute.format.print.PdfWriter;
import evenroute.model.BadInputException;
import java.awt.print.PrinterException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;

/**
 * The computer's printers. JavaFX's own printing sits on the same service, but does not tell when a job is refused, and
 * on Linux asks for a banner page before each.
 */
public final class Printers {
    private Printers() {}

    /** The default one first. Slow, since printers may be on the network. */
    public static List<PrintService> all() {
        return Stream.concat(
                        Stream.ofNullable(PrintServiceLookup.lookupDefaultPrintService()),
                        Stream.of(PrintServiceLookup.lookupPrintServices(null, null)))
                .distinct()
                .toList();
    }

    /** A job for each sheet, so that two drivers never share a leaf. Throws a {@link BadInputException} at the first that is refused. */
    public static void print(DriverSheets sheets, PrintService printer) {
        for (JudgedRoute route : sheets.routes()) {
            String name = PdfWriter.titleOf(route.vehicle());
            try {
                new DriverSheets(sheets.handout(), List.of(route), sheets.paper())
                        .pages()
                        .printOn(printer, name, sheets.paper());
            } catch (PrinterException | IOException refusal) {
                throw new BadInputException(
                        printer.getName() + " did not take the sheet of " + name
                                + ". Check that it is on and takes jobs, or save the sheet as PDF.",
                        refusal);
            }
        }
    }
}
