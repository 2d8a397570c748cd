package evenroute.ui.widgets;

import java.time.Duration;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.collections.ListChangeListener;
import javafx.event.Event;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;

/** What dialogs need in order to open and close well on every desktop. */
public final class Dialogs {
    private static final double MARGIN = 50;
    private static final double GTK_DEFAULT_SIDE = 200;
    private static final Duration OPENING = Duration.ofSeconds(3);

    private static final ListChangeListener<Window> GUARD = change -> {
        while (change.next()) {
            change.getAddedSubList().stream()
                    .filter(window -> window instanceof Stage stage && stage.getOwner() != null)
                    .forEach(dialog -> {
                        putOffClosingKeys(dialog);
                        if (dialog.getScene().getRoot() instanceof DialogPane) {
                            undoGtksDefaultSize(dialog.getScene(), dialog::sizeToScene);
                        }
                    });
        }
    };

    private Dialogs() {}

    /** From now on, every dialog is guarded against JavaFX's faults on Linux. */
    public static void guardAll() {
        Window.getWindows().removeListener(GUARD);
        Window.getWindows().addListener(GUARD);
    }

    /** Gives a modal stage a scene of this size, or as much of it as fits over its owner, and shows it there. */
    public static void showOver(Stage owner, Stage dialog, Parent content, double width, double height) {
        double fittedWidth = Math.max(dialog.getMinWidth(), Math.min(width, owner.getWidth() - MARGIN));
        double fittedHeight = Math.max(dialog.getMinHeight(), Math.min(height, owner.getHeight() - MARGIN));
        Runnable place = () -> {
            dialog.setX(owner.getX() + (owner.getWidth() - fittedWidth) / 2);
            dialog.setY(owner.getY() + (owner.getHeight() - fittedHeight) / 2);
            dialog.setWidth(fittedWidth);
            dialog.setHeight(fittedHeight);
        };
        dialog.setScene(new Scene(content));
        dialog.getScene().getStylesheets().addAll(owner.getScene().getStylesheets());
        dialog.initOwner(owner);
        dialog.initModality(Modality.WINDOW_MODAL);
        undoGtksDefaultSize(dialog.getScene(), place);
        place.run();
        dialog.show();
        // Some window managers open it at its least size, in a corner.
        Platform.runLater(place);
    }

    /** GTK can give a resizable dialog its own default size a moment after opening it, whatever the dialog holds. */
    private static void undoGtksDefaultSize(Scene scene, Runnable resize) {
        long opened = System.nanoTime();
        ChangeListener<Number> fit = (unused, before, after) -> {
            // It may do so to one side alone, which later on is the user's own doing.
            boolean isOpening = System.nanoTime() - opened < OPENING.toNanos();
            if ((scene.getWidth() == GTK_DEFAULT_SIDE && scene.getHeight() == GTK_DEFAULT_SIDE)
                    || (isOpening && after.doubleValue() == GTK_DEFAULT_SIDE)) {
                Platform.runLater(resize);
            }
        };
        scene.widthProperty().addListener(fit);
        scene.heightProperty().addListener(fit);
    }

    /**
     * Enter and Esc reach a dialog's buttons only after their key event has ended. JavaFX reads freed memory, and can
     * crash, if a window closes during a key event while a field has the focus.
     */
    private static void putOffClosingKeys(Window dialog) {
        Scene scene = dialog.getScene();
        scene.getRoot().addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                Platform.runLater(() -> {
                    if (dialog.isShowing()) {
                        Event.fireEvent(scene, key.copyFor(scene, scene));
                    }
                });
            }
        });
    }
}
