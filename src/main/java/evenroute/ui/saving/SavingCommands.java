package evenroute.ui.saving;

import evenroute.app.platform.Preferences;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.files.OpenViewModel;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;

/** Ties saving to a window: its menu items, its title, its closing, and the autosave that lasts as long as it does. */
public final class SavingCommands {
    private final SharedState state;
    private final Stage stage;
    private final SavingViewModel saving;
    private final RecoveryViewModel recovery;

    public SavingCommands(
            SharedState state,
            Loader loader,
            OpenViewModel opening,
            FileChoosers choosers,
            Preferences preferences,
            Stage stage) {
        this.state = state;
        this.stage = stage;
        Consumer<Question> user = question -> QuestionDialog.show(question, stage);
        Path home = preferences.beside("recovery");
        Autosave autosave = new Autosave(state, home, SavingCommands::after);
        saving = new SavingViewModel(state, loader, choosers, preferences, user, opening::remember);
        recovery = new RecoveryViewModel(state, loader, home, autosave, user);
        stage.titleProperty().bind(saving.title());
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> loader.whenSettled(recovery::offer));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> autosave.close());
        stage.addEventHandler(WindowEvent.WINDOW_CLOSE_REQUEST, event -> {
            event.consume();
            // Later, for the reason that Dialogs gives: Quit may come from a key.
            state.document().beforeLeaving(() -> Platform.runLater(stage::close), () -> {});
        });
    }

    public Command save() {
        return new Command("save", "Save", Feather.SAVE, "Shortcut+S", isOpen(), saving::save);
    }

    public Command saveAs() {
        return new Command("save-as", "Save as…", Feather.SAVE, "Shortcut+Shift+S", isOpen(), saving::saveAs);
    }

    public Command recover() {
        return new Command("recover", "Recover unsaved work…", Feather.LIFE_BUOY, "", recovery::offerAgain);
    }

    /** The same as closing the window. */
    public Command quit() {
        return new Command(
                "quit",
                "Quit",
                Feather.LOG_OUT,
                "Shortcut+Q",
                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    private ObservableValue<Boolean> isOpen() {
        return state.open().map(Optional::isPresent);
    }

    private static void after(Duration pause, Runnable action) {
        CompletableFuture.delayedExecutor(pause.toMillis(), TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(action);
    }
}
