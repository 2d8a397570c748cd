package evenroute.ui.underway;

import evenroute.app.export.Printers;
import evenroute.app.underway.Briefing;
import evenroute.format.print.PaperSize;
import evenroute.model.BadInputException;
import evenroute.ui.files.ExportViewModel;
import evenroute.ui.state.work.SharedState;
import java.util.Optional;
import java.util.function.Consumer;
import javax.print.PrintService;

/** The ways out for a briefing: a PDF, the printer, and a driver's sheet. */
public record BriefingOutput(SharedState state, ExportViewModel exporting, Runnable showSheets) {
    void save(Briefing briefing) {
        PaperSize paper = exporting.settings().paper();
        exporting.export("changes.pdf", "the changes", file -> briefing.write(file, paper));
    }

    /** On the default printer. The consumer is told where it went. */
    void print(Briefing briefing, Consumer<String> printed) {
        PaperSize paper = exporting.settings().paper();
        state.threads()
                .run(
                        () -> {
                            PrintService printer = Printers.all().stream()
                                    .findFirst()
                                    .orElseThrow(
                                            () -> new BadInputException(
                                                    "No printer was found. Save the changes as PDF, and print that elsewhere."));
                            briefing.printOn(printer, paper);
                            return "Sent to " + printer.getName() + ".";
                        },
                        printed,
                        state.errors().about("Could not print"));
    }

    /** Of the selected plan, beginning with this vehicle's if it has one. */
    void showSheetOf(Optional<String> vehicle) {
        state.selection()
                .pickRoute(vehicle.filter(id -> state.selection().routes().stream()
                        .anyMatch(route -> route.vehicle().id().equals(id))));
        showSheets.run();
    }
}
