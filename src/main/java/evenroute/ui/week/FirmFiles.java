package evenroute.ui.week;

import evenroute.app.export.Exporting;
import evenroute.app.platform.Preferences;
import evenroute.format.WeekWording;
import evenroute.format.Wording;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.state.work.SharedState;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Chooses and copies the firm's file, and writes the week for a manager. */
final class FirmFiles {
    private final WeekViewModel model;
    private final SharedState state;
    private final FileChoosers choosers;
    private final Preferences preferences;

    FirmFiles(WeekViewModel model, FileChoosers choosers, Preferences preferences) {
        this.model = model;
        this.state = model.state;
        this.choosers = choosers;
        this.preferences = preferences;
    }

    void choose() {
        choosers.toOpen(folder()).ifPresent(this::use);
    }

    /** A firm's file that is there already is used as it is. */
    void startNew() {
        choosers.toSave(folder(), "firm.json").ifPresent(this::use);
    }

    void copy() {
        choosers.toSave(preferences.folder(Preferences.Folder.WORK), "firm.json")
                .ifPresent(
                        copy -> model.firm.copyTo(copy, () -> state.status().set("Copied the firm's file to " + copy)));
    }

    void exportXlsx() {
        export("xlsx", (file, week) -> {
            Exporting.weekAsXlsx(file, week);
            return List.of();
        });
    }

    void exportPdf() {
        export(
                "pdf",
                (file, week) -> Exporting.weekAsPdf(
                        file, week, preferences.exportSettings().paper()));
    }

    private Optional<Path> folder() {
        return Optional.ofNullable(model.firm.path().getValue().getParent());
    }

    private void use(Path file) {
        model.firm.choose(file, () -> state.status().set("The firm's file is now " + file));
    }

    /** The writer returns its warnings. */
    private void export(String ending, BiFunction<Path, WeekWording, List<String>> writer) {
        WeekWording week = model.words();
        List<Path> inputs = state.document().inputs();
        choosers.toSave(
                        preferences.folder(Preferences.Folder.EXPORT),
                        "week-" + week.week().monday() + "." + ending)
                .ifPresent(file -> state.threads()
                        .run(
                                () -> {
                                    Exporting.checkTarget(file, inputs);
                                    return writer.apply(file, week);
                                },
                                warnings -> state.status()
                                        .set(Wording.joined(
                                                "Exported the week to " + file, String.join(" ", warnings))),
                                state.errors().about("Could not export the week")));
    }
}
