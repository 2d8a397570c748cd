package evenroute.ui;

import evenroute.app.Methods;
import evenroute.app.platform.Preferences;
import evenroute.ui.files.SystemFileChoosers;
import evenroute.ui.state.UncaughtFailures;
import evenroute.ui.state.work.Source;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Opens the window. */
public final class Workbench {
    private Workbench() {}

    /**
     * Returns when the window has been closed.
     *
     * @param args nothing for the store case, or one file or sample name
     */
    public static void launch(List<String> args) throws NoWindowException {
        JavaFxStarter.connect();
        Preferences preferences = Preferences.ofUser();
        Optional<Source> source = args.stream().findFirst().map(Source::named);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            // Joining passes a failure to build the window on to the caller, who would otherwise wait for ever.
            CompletableFuture.runAsync(() -> open(source, preferences, closed), Platform::runLater)
                    .join();
            closed.join();
            preferences.save();
        } finally {
            Platform.exit();
        }
    }

    private static void open(Optional<Source> source, Preferences preferences, CompletableFuture<Boolean> closed) {
        Stage stage = new Stage();
        stage.setOnHidden(event -> closed.complete(true));
        WorkbenchWindow window = new WorkbenchWindow(stage, Methods.all(), new SystemFileChoosers(stage), preferences);
        Thread.setDefaultUncaughtExceptionHandler(new UncaughtFailures(window.state(), InstantSource.system()));
        source.ifPresentOrElse(window::show, window::showWelcome);
        StartupCheck.watchIfAsked(stage);
    }
}
