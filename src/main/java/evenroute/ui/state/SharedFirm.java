package evenroute.ui.state;

import evenroute.app.firm.FirmFile;
import evenroute.app.platform.Failures;
import evenroute.app.platform.Preferences;
import evenroute.format.TextFiles;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.ui.state.work.SharedState;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The firm's file as this window last saw it. It is read and changed in the background, in the order asked. */
public final class SharedFirm {
    private final SharedState state;
    private final Preferences preferences;
    private final ObjectProperty<FirmContents> contents = new SimpleObjectProperty<>(FirmContents.NONE);
    private final ObjectProperty<Path> path;
    private final StringProperty trouble = new SimpleStringProperty("");
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    public SharedFirm(SharedState state, Preferences preferences) {
        this.state = state;
        this.preferences = preferences;
        path = new SimpleObjectProperty<>(file().path());
    }

    public ObservableValue<FirmContents> contents() {
        return contents;
    }

    public ObservableValue<Path> path() {
        return path;
    }

    /** Why the file could not be read last time; empty if it could. */
    public ObservableValue<String> trouble() {
        return trouble;
    }

    /** Reads it again, since another window may have changed it. If that fails, the action gets what was last known. */
    public void read(Consumer<FirmContents> action) {
        inTurn(
                () -> file().read(),
                read -> {
                    show(read);
                    action.accept(read);
                },
                failure -> {
                    trouble.set(Failures.adviceOn(failure).orElse(path.get() + " cannot be read."));
                    action.accept(contents.get());
                });
    }

    /** The heading is that of the error, if the change cannot be made. */
    public void change(String heading, UnaryOperator<FirmContents> change, Runnable done) {
        use(heading, () -> file().change(change), done);
    }

    /** Another firm's file, or a new one, from now on. One that cannot be used is refused. */
    public void choose(Path other, Runnable done) {
        use(
                "Could not use " + TextFiles.nameOf(other),
                () -> {
                    FirmContents found = Files.exists(other)
                            ? FirmFile.at(other).readExisting()
                            : FirmFile.at(other).change(UnaryOperator.identity());
                    preferences.useFirm(other);
                    preferences.save();
                    return found;
                },
                done);
    }

    public void copyTo(Path other, Runnable done) {
        inTurn(
                () -> {
                    file().copyTo(other);
                    return other;
                },
                copy -> done.run(),
                state.errors().about("Could not copy the firm's file"));
    }

    private FirmFile file() {
        return FirmFile.of(preferences);
    }

    private void use(String heading, Supplier<FirmContents> work, Runnable done) {
        inTurn(
                work,
                result -> {
                    show(result);
                    done.run();
                },
                state.errors().about(heading));
    }

    private void show(FirmContents read) {
        trouble.set("");
        path.set(file().path());
        if (!read.equals(contents.get())) {
            contents.set(read);
        }
    }

    /** The first in the queue is the one at work. */
    private <T> void inTurn(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        waiting.add(() -> state.threads().run(work, thenNext(done), thenNext(failed)));
        if (waiting.size() == 1) {
            waiting.element().run();
        }
    }

    private <T> Consumer<T> thenNext(Consumer<T> show) {
        return outcome -> {
            try {
                show.accept(outcome);
            } finally {
                waiting.remove();
                Optional.ofNullable(waiting.peek()).ifPresent(Runnable::run);
            }
        };
    }
}
