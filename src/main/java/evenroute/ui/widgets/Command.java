package evenroute.ui.widgets;

import atlantafx.base.theme.Styles;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Something the user can ask for, from a menu, a button or the keyboard.
 *
 * @param id the id of its button; its menu item's ends in {@code -item}
 * @param keys a shortcut such as {@code Shortcut+O}; may be empty
 */
public record Command(
        String id, String text, Ikon icon, String keys, ObservableValue<Boolean> enabled, Runnable action) {
    /** One that is always on offer. */
    public Command(String id, String text, Ikon icon, String keys, Runnable action) {
        this(id, text, icon, keys, new SimpleBooleanProperty(true), action);
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem(text, new FontIcon(icon));
        item.setId(id + "-item");
        item.disableProperty().bind(enabled.map(on -> !on));
        item.setOnAction(event -> action.run());
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }

    public Button button(String... styleClasses) {
        Button button = Controls.styled(new Button(text, new FontIcon(icon)), styleClasses);
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.disableProperty().bind(enabled.map(on -> !on));
        button.setOnAction(event -> action.run());
        String shortcut =
                keys.isEmpty() ? "" : " (" + KeyCombination.valueOf(keys).getDisplayText() + ")";
        return Controls.explained(button, text + shortcut);
    }

    /** A quiet button that shows only the icon. */
    public Button iconButton() {
        Button button = button(Styles.FLAT, "tool");
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        return button;
    }
}
