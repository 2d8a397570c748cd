package evenroute.ui.adjust;

import evenroute.ui.state.Loader;
import evenroute.ui.state.work.UndoHistory;
import evenroute.ui.widgets.Command;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Undo and Redo, each named for the step that it would take, and Find. */
final class EditMenu {
    private EditMenu() {}

    static Menu of(UndoHistory history, Loader loader, Command find, Stage owner) {
        // Both work everywhere. The menu shows the one that is usual on this system.
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        String usual = windows ? "Shortcut+Y" : "Shortcut+Shift+Z";
        KeyCombination other = KeyCombination.valueOf(windows ? "Shortcut+Shift+Z" : "Shortcut+Y");
        MenuItem redo = step("redo", "Redo", Feather.CORNER_UP_RIGHT, usual, history.toRedo(), loader::redo);
        owner.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (other.match(key)) {
                loader.redo();
            }
        });
        return new Menu(
                "_Edit",
                null,
                step("undo", "Undo", Feather.CORNER_UP_LEFT, "Shortcut+Z", history.toUndo(), loader::undo),
                redo,
                new SeparatorMenuItem(),
                find.menuItem());
    }

    private static MenuItem step(
            String id, String verb, Ikon icon, String keys, ObservableValue<Optional<String>> name, Runnable take) {
        MenuItem item = new Command(id, verb, icon, keys, name.map(Optional::isPresent), take).menuItem();
        item.setMnemonicParsing(false);
        item.textProperty()
                .bind(name.map(step -> step.map(words -> verb + " " + words).orElse(verb)));
        return item;
    }
}
