package evenroute.ui.adjust;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A menu whose items depend on the selection. */
abstract class ChoiceMenu extends Menu {
    ChoiceMenu(String id, String text, Ikon icon, ObservableValue<Boolean> enabled) {
        super(text, new FontIcon(icon));
        setId(id + "-item");
        disableProperty().bind(enabled.map(on -> !on));
    }

    /** Call this as the items' own menu opens: an empty menu never opens, so it cannot fill itself. */
    static void fillAll(List<MenuItem> items) {
        for (MenuItem item : items) {
            if (item instanceof ChoiceMenu menu) {
                menu.getItems().setAll(menu.choices());
            }
        }
    }

    static MenuItem choice(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    abstract List<MenuItem> choices();
}
