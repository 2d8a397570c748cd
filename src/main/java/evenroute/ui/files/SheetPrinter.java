package evenroute.ui.files;

import evenroute.format.print.PaperSize;
import evenroute.format.print.PdfPages;
import evenroute.model.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.print.PageLayout;
import javafx.print.PageOrientation;
import javafx.print.PageRange;
import javafx.print.Paper;
import javafx.print.Printer;
import javafx.print.PrinterJob;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Window;

/** Sends a PDF's pages to a printer. */
final class SheetPrinter {
    private static final int DOTS_AN_INCH = 300;

    private final PrinterJob job;

    private SheetPrinter(PrinterJob job) {
        this.job = job;
    }

    /** Absent if the computer has no printer. Slow, since printers may be on the network. */
    static Optional<Printer> usual() {
        return Optional.ofNullable(Printer.getDefaultPrinter())
                .or(() -> Printer.getAllPrinters().stream().findFirst());
    }

    /** Shows the system's dialog. Absent if that is cancelled. */
    static Optional<SheetPrinter> ask(Printer printer, String name, PaperSize paper, Window owner) {
        PrinterJob job = PrinterJob.createPrinterJob(printer);
        job.getJobSettings().setJobName(name);
        job.getJobSettings().setPageLayout(layoutOn(printer, paper == PaperSize.A4 ? Paper.A4 : Paper.NA_LETTER));
        if (job.showPrintDialog(owner)) {
            return Optional.of(new SheetPrinter(job));
        }
        job.cancelJob();
        return Optional.empty();
    }

    /** The pages have margins of their own. */
    private static PageLayout layoutOn(Printer printer, Paper paper) {
        return printer.createPageLayout(paper, PageOrientation.PORTRAIT, Printer.MarginType.HARDWARE_MINIMUM);
    }

    /** Slow, and for any thread. Returns the printer's name. */
    String print(PdfPages pages) {
        PageLayout layout =
                layoutOn(job.getPrinter(), job.getJobSettings().getPageLayout().getPaper());
        for (int page : askedOf(pages.count())) {
            ImageView view = new ImageView(imageOf(pages.picture(page - 1, DOTS_AN_INCH)));
            view.setPreserveRatio(true);
            view.setFitWidth(layout.getPrintableWidth());
            view.setFitHeight(layout.getPrintableHeight());
            if (!job.printPage(layout, view)) {
                break;
            }
        }
        if (!job.endJob() && job.getJobStatus() != PrinterJob.JobStatus.DONE) {
            throw new BadInputException(
                    job.getPrinter().getName() + " did not take the pages. Check that it is on, or save them as PDF.");
        }
        return job.getPrinter().getName();
    }

    /** From 1. A job takes each page that it is given as the next of its range, so it must be given no others. */
    private List<Integer> askedOf(int count) {
        PageRange[] ranges = job.getJobSettings().getPageRanges();
        return IntStream.rangeClosed(1, count)
                .filter(page -> ranges == null
                        || Stream.of(ranges)
                                .anyMatch(range -> range.getStartPage() <= page && page <= range.getEndPage()))
                .boxed()
                .toList();
    }

    static Image imageOf(PdfPages.Pixels pixels) {
        WritableImage image = new WritableImage(pixels.width(), pixels.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        pixels.width(),
                        pixels.height(),
                        PixelFormat.getIntArgbPreInstance(),
                        pixels.argb(),
                        0,
                        pixels.width());
        return image;
    }
}
