package evenroute.ui.files;

import evenroute.app.export.DriverSheets;
import evenroute.app.export.Printers;
import evenroute.app.platform.Failures;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.format.Wording;
import evenroute.format.print.PdfPages;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javax.print.PrintService;

/** One driver's sheet at a time, of the plan as it stood when the preview opened. */
final class SheetsViewModel {
    private static final int PREVIEW_DOTS_AN_INCH = 130;
    private static final int MOST_PAGES_SHOWN = 8;

    /** The first pages of a route's sheet. */
    record Preview(List<Image> pages, String remark) {}

    final ObjectProperty<JudgedRoute> route;
    final ObservableList<PrintService> printers = FXCollections.observableArrayList();

    /** Holds null while there is none, as a combo box does. */
    final ObjectProperty<PrintService> printer = new SimpleObjectProperty<>();

    private final SharedState state;
    private final ExportViewModel exporting;
    private final Handout handout;
    private final LatestOnlyTask<Preview> preview;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final StringProperty printing = new SimpleStringProperty("Looking for a printer…");

    /** The plan must have a route. */
    SheetsViewModel(SharedState state, ExportViewModel exporting, Handout handout) {
        this.state = state;
        this.exporting = exporting;
        this.handout = handout;
        preview = state.newTask();
        Optional<String> selected = state.selection().vehicle().getValue();
        route = new SimpleObjectProperty<>(routes().stream()
                .filter(each -> selected.equals(Optional.of(each.vehicle().id())))
                .findFirst()
                .orElse(routes().get(0)));
        route.addListener((unused, before, after) -> draw());
        draw();
        Consumer<List<PrintService>> found = all -> {
            printers.setAll(all);
            all.stream().findFirst().ifPresent(printer::set);
            printing.set(
                    !all.isEmpty() ? "" : "No printer was found. Save the sheet as PDF, and print that elsewhere.");
        };
        state.threads().run(Printers::all, found, failure -> {
            Failures.log("Looking for a printer", failure);
            found.accept(List.of());
        });
    }

    List<JudgedRoute> routes() {
        return handout.plan().routes();
    }

    /** Absent while the chosen driver's is being drawn. */
    ObservableValue<Optional<Preview>> preview() {
        return preview.answer();
    }

    ObservableValue<Boolean> canPrint() {
        return printer.isNotNull().and(busy.not());
    }

    /** How the printing stands; may be empty. */
    ObservableValue<String> printing() {
        return printing;
    }

    void save() {
        exporting.exportSheet(sheetsOf(List.of(route.get())));
    }

    void print(List<JudgedRoute> routes) {
        PrintService chosen = printer.get();
        DriverSheets sheets = sheetsOf(routes);
        Consumer<String> ended = message -> {
            busy.set(false);
            printing.set(message);
        };
        busy.set(true);
        printing.set("Printing…");
        state.threads()
                .run(
                        () -> {
                            Printers.print(sheets, chosen);
                            return "Sent " + Figures.count(routes.size(), "sheet") + " to " + chosen.getName() + ".";
                        },
                        ended,
                        state.errors().about("Could not print").andThen(failure -> ended.accept("")));
    }

    private DriverSheets sheetsOf(List<JudgedRoute> routes) {
        return new DriverSheets(handout, routes, exporting.settings().paper());
    }

    private void draw() {
        DriverSheets sheet = sheetsOf(List.of(route.get()));
        preview.forget();
        preview.ask(() -> {
            PdfPages pages = sheet.pages();
            List<Image> shown = IntStream.range(0, Math.min(pages.count(), MOST_PAGES_SHOWN))
                    .mapToObj(page -> imageOf(pages.picture(page, PREVIEW_DOTS_AN_INCH)))
                    .toList();
            String count = Figures.count(pages.count(), "page")
                    + (shown.size() < pages.count() ? ", of which " + shown.size() + " are shown" : "");
            return new Preview(shown, Wording.joined(count, String.join(" ", pages.warnings())));
        });
    }

    private static Image imageOf(PdfPages.Pixels pixels) {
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
