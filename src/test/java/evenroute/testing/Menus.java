package evenroute.testing;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;

/** Uses a window's menus without a robot. Only for the JavaFX thread. */
public final class Menus {
    private Menus() {}

    public static Stream<MenuItem> itemsOf(Stage stage) {
        return ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream().flatMap(Menus::within);
    }

    /** By a command's id or its text. As for a user, nothing happens if it is greyed out. Returns whether it was on offer. */
    public static boolean choose(Stage stage, String command) {
        MenuItem item = itemsOf(stage)
                .filter(any -> (command + "-item").equals(any.getId()) || command.equals(any.getText()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No menu has " + command + "."));
        if (!item.isDisable()) {
            // Later, since it may open a dialog and wait for its answer.
            Platform.runLater(() -> {
                if (!item.isDisable()) {
                    item.fire();
                }
            });
        }
        return !item.isDisable();
    }

    private static Stream<MenuItem> within(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(Menus::within) : Stream.of(item);
    }
}
