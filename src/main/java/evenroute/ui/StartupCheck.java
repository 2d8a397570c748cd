package evenroute.ui;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.image.ImageView;
import javafx.stage.Stage;

/**
 * With {@code -Devenroute.trial=true} the window prints a line as soon as it can be used, and closes. Packaging learns
 * from such a start which classes to prepare, and a benchmark times it.
 */
final class StartupCheck extends AnimationTimer {
    private final Stage stage;
    private boolean laidOut;

    private StartupCheck(Stage stage) {
        this.stage = stage;
    }

    static void watchIfAsked(Stage stage) {
        if (Boolean.getBoolean("evenroute.trial")) {
            new StartupCheck(stage).start();
        }
    }

    @Override
    public void handle(long now) {
        if (laidOut) {
            // This frame waits for the one before it to be painted.
            stop();
            Platform.runLater(() -> {
                System.out.println("The window is ready.");
                stage.hide();
            });
        }
        laidOut = isUsable(stage.getScene().getRoot());
    }

    /** Solve can be pressed, and the map, which is the only picture, is drawn. */
    private static boolean isUsable(Parent root) {
        return !root.lookup("#solve").isDisabled()
                && root.lookupAll("ImageView").stream()
                        .anyMatch(node -> node instanceof ImageView picture && picture.getImage() != null);
    }
}
