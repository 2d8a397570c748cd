package evenroute.ui;

import java.util.List;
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
        Display.connect();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.runLater(() -> {
            Stage stage = new Stage();
            stage.setTitle("Evenroute");
            stage.setOnHidden(event -> closed.complete(true));
            stage.show();
        });
        closed.join();
    }
}
