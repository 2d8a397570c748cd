package evenroute.ui.state.work;

import evenroute.app.platform.FileStamp;
import evenroute.model.Problem;
import evenroute.workspace.KeptRun;
import evenroute.workspace.Work;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The open work as a whole: the file that it belongs in, and whether it holds anything that no file does. */
public final class Document {
    /** Has the last word before the open work is closed or replaced. */
    @FunctionalInterface
    public interface Guard {
        /** Runs exactly one of the two, now or when the user has answered. */
        void ask(Runnable proceed, Runnable cancelled);
    }

    private final SharedState state;
    private final ObjectProperty<Optional<FileStamp>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Work>> unsaved = new SimpleObjectProperty<>(Optional.empty());
    /** As it was opened or last saved; absent if there is nowhere to get it from again. */
    private Optional<Work> kept = Optional.empty();

    private final Set<Path> inputs = new LinkedHashSet<>();
    private Guard guard = (proceed, cancelled) -> proceed.run();

    public Document(SharedState state) {
        this.state = state;
        Stream.<ObservableValue<?>>of(
                        state.open(),
                        state.setup(),
                        state.runs(),
                        state.picked().picks())
                .forEach(part -> part.addListener((unused, before, after) -> compare()));
    }

    /** Absent until it is saved as work. */
    public ObservableValue<Optional<FileStamp>> file() {
        return file;
    }

    /** The work as it was after its last change, while it differs from what is kept. */
    public ObservableValue<Optional<Work>> unsaved() {
        return unsaved;
    }

    public boolean isModified() {
        return unsaved.get().isPresent();
    }

    /** Its file's name, or else the problem's; empty if nothing is open. */
    public String name() {
        return file.get()
                .map(FileStamp::name)
                .or(() -> state.problem().map(Problem::name))
                .orElse("");
    }

    /** The work as it stands. It shares the window's immutable values, so this is quick. */
    public Optional<Work> work() {
        return state.open()
                .getValue()
                .map(open -> new Work(
                        open.scenario(),
                        state.setup().getValue(),
                        state.runs().getValue().stream().map(KeptRun::of).toList(),
                        state.picked().picks().getValue(),
                        ShownWork.onShowIn(state)));
    }

    /** The work may have changed again while it was being written. */
    public void saved(Work written, FileStamp place) {
        kept = Optional.of(written);
        file.set(Optional.of(place));
        compare();
    }

    /** For work that was imported, typed or recovered. */
    public void markUnsaved() {
        kept = Optional.empty();
        compare();
    }

    /** Every file that this window has been given to read. No export may replace one. */
    public List<Path> inputs() {
        return List.copyOf(inputs);
    }

    public void addInput(Path read) {
        inputs.add(read);
    }

    public void guardWith(Guard asker) {
        guard = asker;
    }

    public void beforeLeaving(Runnable proceed, Runnable cancelled) {
        guard.ask(proceed, cancelled);
    }

    /** Other work has been opened. */
    public void begin(Optional<FileStamp> place) {
        kept = work();
        file.set(place);
        compare();
    }

    private void compare() {
        unsaved.set(work().filter(
                        now -> kept.filter(before -> isCovered(now, before)).isEmpty()));
    }

    /** Settings alone are not worth a question, until there is a file that they belong to. */
    private boolean isCovered(Work now, Work before) {
        return now.holdsTheSamePlansAs(before)
                && (file.get().isEmpty() || now.setup().equals(before.setup()));
    }
}
