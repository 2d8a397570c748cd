package evenroute.ui.saving;

import evenroute.app.platform.FileStamp;
import evenroute.app.platform.Preferences;
import evenroute.app.saving.WorkFiles;
import evenroute.format.TextFiles;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.saving.Question.Answer;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.Document;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.Work;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/** Saves the work in the background, and asks before unsaved work is closed or replaced. */
final class SavingViewModel {
    /** What follows a save that has worked, and one that has failed or been cancelled. */
    private record Sequel(Runnable saved, Runnable notSaved) {
        static final Sequel NONE = new Sequel(() -> {}, () -> {});
    }

    private final SharedState state;
    private final Document document;
    private final Loader loader;
    private final FileChoosers choosers;
    private final Preferences preferences;
    private final Consumer<Question> user;
    private final Consumer<Path> recent;
    private final ObservableValue<String> title;

    /** The last consumer hears of each file that is saved. */
    SavingViewModel(
            SharedState state,
            Loader loader,
            FileChoosers choosers,
            Preferences preferences,
            Consumer<Question> user,
            Consumer<Path> recent) {
        this.state = state;
        this.document = state.document();
        this.loader = loader;
        this.choosers = choosers;
        this.preferences = preferences;
        this.user = user;
        this.recent = recent;
        title = Bindings.createStringBinding(
                () -> state.problem().isEmpty()
                        ? "Evenroute"
                        : (document.isModified() ? "*" : "") + document.name() + " – Evenroute",
                state.open(),
                document.file(),
                document.unsaved());
        document.guardWith((proceed, cancelled) -> loader.whenSettled(() -> askIfUnsaved(proceed, cancelled)));
    }

    /** A star marks unsaved work. */
    ObservableValue<String> title() {
        return title;
    }

    void save() {
        loader.whenSettled(() -> save(Sequel.NONE));
    }

    void saveAs() {
        loader.whenSettled(() -> saveAs(Sequel.NONE));
    }

    private void askIfUnsaved(Runnable proceed, Runnable cancelled) {
        if (!document.isModified() && !hasBadEdits()) {
            proceed.run();
            return;
        }
        String loss = document.file()
                .getValue()
                .map(file -> "If you don't, what has changed since it was last saved is lost.")
                .orElse("If you don't, its plans and your changes are lost.");
        user.accept(new Question(
                "Save your work on " + document.name() + "?",
                loss + (hasBadEdits() ? " Edits to the lists cannot be saved while they have errors." : ""),
                new Answer("Save", () -> save(new Sequel(proceed, cancelled))),
                new Answer("Don't save", proceed),
                new Answer("Cancel", cancelled)));
    }

    private boolean hasBadEdits() {
        return !state.unfinishedEdit().get().isEmpty();
    }

    private void save(Sequel sequel) {
        document.file().getValue().ifPresentOrElse(file -> write(file, false, sequel), () -> saveAs(sequel));
    }

    private void saveAs(Sequel sequel) {
        Optional<Path> own = document.file().getValue().map(FileStamp::path);
        Optional<Path> folder =
                own.map(file -> file.resolveSibling("")).or(() -> preferences.folder(Preferences.Folder.WORK));
        choosers.toSave(folder, own.map(TextFiles::nameOf).orElseGet(this::suggestedName))
                .ifPresentOrElse(
                        chosen -> {
                            // The system's dialog has asked about replacing only the name that was typed.
                            boolean asTyped = WorkFiles.isNamedSo(chosen);
                            Path file = asTyped ? chosen : Path.of(chosen + WorkFiles.EXTENSION);
                            write(FileStamp.absent(file), asTyped, sequel);
                        },
                        sequel.notSaved());
    }

    private String suggestedName() {
        return state.open().getValue().orElseThrow().datedStem() + WorkFiles.EXTENSION;
    }

    /** Unless it may replace anything, it asks before replacing a file that is not as expected. */
    private void write(FileStamp expected, boolean replaceAnything, Sequel sequel) {
        Work work = document.work().orElseThrow();
        Path file = expected.path();
        loader.inTurn(
                "Saving…",
                () -> {
                    FileStamp found = FileStamp.of(file);
                    if (!replaceAnything && found.exists() && !found.equals(expected)) {
                        return Optional.<FileStamp>empty();
                    }
                    WorkFiles.save(file, work);
                    return Optional.of(FileStamp.of(file));
                },
                written -> written.ifPresentOrElse(
                        stamp -> saved(work, stamp, sequel), () -> askToReplace(expected, sequel)),
                failure -> {
                    state.errors().about("Your work was not saved").accept(failure);
                    sequel.notSaved().run();
                });
    }

    private void saved(Work work, FileStamp file, Sequel sequel) {
        document.saved(work, file);
        recent.accept(file.path());
        state.status().set("Saved " + file.path() + (hasBadEdits() ? ", without the edits that have errors" : ""));
        sequel.saved().run();
    }

    private void askToReplace(FileStamp expected, Sequel sequel) {
        user.accept(new Question(
                expected.name() + (expected.exists() ? " has changed" : " already exists"),
                (expected.exists() ? "Another window or program has written it since you opened or saved it. " : "")
                        + "Replacing it loses what it holds now.",
                new Answer("Save as…", () -> saveAs(sequel)),
                new Answer("Replace", () -> write(expected, true, sequel)),
                new Answer("Cancel", sequel.notSaved())));
    }
}
