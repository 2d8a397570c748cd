package evenroute.ui.adjust;

import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.moves.Moves;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A menu of the selected plan's vehicles and the unused ones. */
final class VehicleMenu extends Menu {
    private final Supplier<Optional<Moves>> moves;
    private final Consumer<String> chosen;

    VehicleMenu(
            String id,
            String text,
            Ikon icon,
            ObservableValue<Boolean> enabled,
            Supplier<Optional<Moves>> moves,
            Consumer<String> chosen) {
        super(text, new FontIcon(icon));
        this.moves = moves;
        this.chosen = chosen;
        setId(id + "-item");
        disableProperty().bind(enabled.map(on -> !on));
    }

    /** Call this as the items' own menu opens: an empty menu never opens, so it cannot fill itself. */
    static void fillAll(List<MenuItem> items) {
        for (MenuItem item : items) {
            if (item instanceof VehicleMenu menu) {
                menu.getItems().setAll(menu.moves.get().map(menu::itemsFor).orElse(List.of()));
            }
        }
    }

    private List<MenuItem> itemsFor(Moves plan) {
        return plan.vehicles().stream()
                .map(vehicle -> {
                    int stops = plan.stopsOf(vehicle).size();
                    MenuItem item = new MenuItem(
                            "Vehicle " + vehicle + " · " + (stops == 0 ? "unused" : Figures.count(stops, "stop")));
                    item.setMnemonicParsing(false);
                    item.setOnAction(event -> chosen.accept(vehicle));
                    return item;
                })
                .toList();
    }
}
