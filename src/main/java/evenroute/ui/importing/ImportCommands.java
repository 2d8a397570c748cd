package evenroute.ui.importing;

import evenroute.app.export.Exporting;
import evenroute.app.open.StopLists;
import evenroute.app.platform.Preferences;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.input.Clipboard;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** The menu items that bring in a dispatcher's own data and save it, and the dialog that they open. */
public final class ImportCommands {
    private final SharedState state;
    private final Loader loader;
    private final Importer importer;
    private final FileChoosers choosers;
    private final Preferences preferences;

    public ImportCommands(
            SharedState state, Loader loader, Importer importer, FileChoosers choosers, Preferences preferences) {
        this.state = state;
        this.loader = loader;
        this.importer = importer;
        this.choosers = choosers;
        this.preferences = preferences;
    }

    /** Shows each import in a dialog over the window. The action solves the open problem. */
    public void showDialogsOver(Stage owner, Runnable solve) {
        importer.current()
                .addListener((unused, before, now) -> now.ifPresent(
                        model -> new ImportDialog(importer, model, this::chooseFile, solve).showOver(owner)));
    }

    public Command newDay() {
        return new Command("new", "New…", Feather.FILE_PLUS, "Shortcut+N", importer::startFromNothing);
    }

    public Command importStops() {
        return new Command(
                "import",
                "Import orders…",
                Feather.UPLOAD,
                "Shortcut+I",
                () -> chooseFile().ifPresent(importer::importFile));
    }

    public Command paste() {
        return new Command(
                "paste",
                "Paste orders…",
                Feather.CLIPBOARD,
                "Shortcut+V",
                () -> importer.paste(Objects.requireNonNullElse(
                        Clipboard.getSystemClipboard().getString(), "")));
    }

    public Command saveTemplate() {
        return new Command(
                "template",
                "Save an empty template…",
                Feather.GRID,
                "",
                () -> save("evenroute-template.xlsx", state.document().inputs(), StopLists::saveTemplate));
    }

    /** The problem in our own JSON, which opens again with its depots, vehicles and tables. */
    public Command saveProblem() {
        return new Command(
                "save-problem",
                "Save only the orders and fleet…",
                Feather.CODE,
                "",
                state.open().map(Optional::isPresent),
                () -> loader.whenSettled(() -> state.open().getValue().ifPresent(this::saveProblem)));
    }

    /** A problem may be saved over the file that it was opened from, unless that is a list. */
    private void saveProblem(OpenProblem open) {
        List<Path> inputs = new ArrayList<>(state.document().inputs());
        open.source()
                .file()
                .filter(own -> !StopLists.mayBeList(own))
                .ifPresent(
                        own -> inputs.removeIf(input -> input.toAbsolutePath().equals(own.toAbsolutePath())));
        save(open.source().stem() + ".json", inputs, file -> Exporting.problem(file, open.scenario()));
    }

    private void save(String suggestedName, List<Path> inputs, Consumer<Path> write) {
        choosers.toSave(preferences.folder(Preferences.Folder.EXPORT), suggestedName)
                .ifPresent(file -> state.threads()
                        .run(
                                () -> {
                                    Exporting.checkTarget(file, inputs);
                                    write.accept(file);
                                    preferences.useFolderOf(file, Preferences.Folder.EXPORT);
                                    preferences.save();
                                    return "Saved " + file;
                                },
                                state.status()::set,
                                state.errors().about("Could not save")));
    }

    private Optional<Path> chooseFile() {
        return choosers.toOpen(preferences.folder(Preferences.Folder.IMPORT));
    }
}
