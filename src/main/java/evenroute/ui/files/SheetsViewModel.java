package evenroute.ui.files;

import evenroute.app.export.DriverSheets;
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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.print.Printer;
import javafx.scene.image.Image;
import javafx.stage.Window;

/** One driver's sheet at a time, of the plan as it stood when the preview opened. */
final class SheetsViewModel {
    private static final int PREVIEW_DOTS_AN_INCH = 130;
    private static final int MOST_PAGES_SHOWN = 8;

    /** The first pages of a route's sheet. */
    record Preview(List<Image> pages, String remark) {}

    final ObjectProperty<JudgedRoute> route;

    private final SharedState state;
    private final ExportViewModel exporting;
    private final Handout handout;
    private final LatestOnlyTask<Preview> preview;
    private final ObjectProperty<Optional<Printer>> printer = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty printing = new SimpleStringProperty("Looking for a printer…");

    /** The plan must have a route. */
    SheetsViewModel(
            SharedState state, ExportViewModel exporting, Handout handout, Supplier<Optional<Printer>> findPrinter) {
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
        Consumer<Optional<Printer>> found = usual -> {
            printer.set(usual);
            printing.set(
                    usual.isPresent() ? "" : "No printer was found. Save the sheet as PDF, and print that elsewhere.");
        };
        state.threads().run(findPrinter, found, failure -> {
            Failures.log("Looking for a printer", failure);
            found.accept(Optional.empty());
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
        return printer.map(Optional::isPresent);
    }

    /** How the printing stands; may be empty. */
    ObservableValue<String> printing() {
        return printing;
    }

    void save() {
        exporting.exportSheet(sheetsOf(List.of(route.get())));
    }

    void print(List<JudgedRoute> routes, Window owner) {
        DriverSheets sheets = sheetsOf(routes);
        printer.get()
                .flatMap(usual -> SheetPrinter.ask(usual, handout.title(), sheets.paper(), owner))
                .ifPresent(job -> {
                    printing.set("Printing…");
                    state.threads()
                            .run(
                                    () -> job.print(sheets.pages()),
                                    name -> printing.set(
                                            "Sent " + Figures.count(routes.size(), "sheet") + " to " + name + "."),
                                    state.errors().about("Could not print").andThen(failure -> printing.set("")));
                });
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
                    .mapToObj(page -> SheetPrinter.imageOf(pages.picture(page, PREVIEW_DOTS_AN_INCH)))
                    .toList();
            String count = Figures.count(pages.count(), "page")
                    + (shown.size() < pages.count() ? ", of which " + shown.size() + " are shown" : "");
            return new Preview(shown, Wording.joined(count, String.join(" ", pages.warnings())));
        });
    }
}
