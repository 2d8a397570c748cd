package evenroute.ui.files;

import evenroute.app.open.StopLists;
import evenroute.app.platform.Preferences;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Scenario;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Opens files and samples, and remembers the recent ones. */
public final class OpenViewModel {
    private final SharedState state;
    private final Loader loader;
    private final FileChoosers choosers;
    private final Preferences preferences;
    private final ObjectProperty<List<Path>> recentFiles;
    private BiConsumer<Source, Runnable> firstTaker = (source, open) -> open.run();

    public OpenViewModel(SharedState state, Loader loader, FileChoosers choosers, Preferences preferences) {
        this.state = state;
        this.loader = loader;
        this.choosers = choosers;
        this.preferences = preferences;
        recentFiles = new SimpleObjectProperty<>(preferences.recentFiles());
    }

    public ObservableValue<List<Path>> recentFiles() {
        return recentFiles;
    }

    void chooseAndOpen() {
        choosers.toOpen(preferences.folder(Preferences.Folder.WORK))
                .map(Source::of)
                .ifPresent(this::open);
    }

    /** Lets the import take the lists of stops, and hand any other source back to the action that it is given. */
    public void offerFirstTo(BiConsumer<Source, Runnable> taker) {
        firstTaker = taker;
    }

    public void open(Source source) {
        source.file().ifPresent(state.document()::addInput);
        Runnable read = () -> loader.openContents(source, () -> source.read(state.methods()), () -> opened(source));
        firstTaker.accept(source, () -> state.document().beforeLeaving(read, () -> {}));
    }

    /** Reports the problem that has just been opened, and remembers its file. */
    public void opened(Source source) {
        Scenario scenario = state.open().getValue().orElseThrow().scenario();
        int warnings = scenario.warnings().size();
        state.status()
                .set("Opened " + source.label() + " · "
                        + Figures.count(scenario.problem().stops().size(), "stop")
                        + (warnings > 0 ? " · " + Figures.count(warnings, "warning") + " under Problems" : ""));
        source.file().ifPresent(this::remember);
    }

    /** Makes the file the most recent, and its folder the one to start in. */
    public void remember(Path file) {
        preferences.addRecentFile(file);
        preferences.useFolderOf(file, StopLists.mayBeList(file) ? Preferences.Folder.IMPORT : Preferences.Folder.WORK);
        recentFiles.set(preferences.recentFiles());
        state.threads().background().execute(preferences::save);
    }
}
