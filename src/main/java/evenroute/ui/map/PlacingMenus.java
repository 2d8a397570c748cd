package evenroute.ui.map;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import evenroute.drawing.Point;
import evenroute.model.Depot;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The ways to ask for a place to be added or moved: the button on the map, and the map's own menu. */
record PlacingMenus(SharedState state, PlacingViewModel placing, Node map) {
    MenuButton button() {
        ObservableValue<Boolean> isOpen = state.open().map(Optional::isPresent);
        ObservableValue<Optional<String>> stop = state.selection().stop();
        List<MenuItem> always = List.of(
                new Command(
                                "place-stop",
                                "Add a stop…",
                                Feather.PLUS_CIRCLE,
                                "Shortcut+Shift+A",
                                isOpen,
                                starting(placing::newStop))
                        .menuItem(),
                new Command("place-depot", "Add a depot", Feather.HOME, "", isOpen, starting(placing::newDepot))
                        .menuItem(),
                new Command(
                                "place-selected",
                                "Move the selected stop",
                                Feather.MOVE,
                                "Shortcut+Shift+P",
                                stop.map(Optional::isPresent),
                                starting(() -> placing.move(stop.getValue().orElseThrow())))
                        .menuItem());
        MenuButton button = new MenuButton("Place", new FontIcon(Feather.CROSSHAIR), always.toArray(MenuItem[]::new));
        button.setId("place");
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.disableProperty().bind(isOpen.map(open -> !open));
        button.setOnShowing(event -> {
            button.getItems().remove(always.size(), button.getItems().size());
            state.problem()
                    .orElseThrow()
                    .depots()
                    .forEach(depot -> button.getItems().add(moveItem(depot)));
        });
        return Controls.explained(
                Controls.styled(button, Styles.FLAT, Tweaks.NO_ARROW, "tool"),
                "Add or move a stop or a depot on the map. You can also drag one with Shift held.");
    }

    /**
     * For the map's own menu.
     *
     * @param point absent if the keyboard opened it
     * @param place the stop or depot that it is for
     */
    List<MenuItem> itemsAt(Optional<Point> point, Optional<String> place) {
        List<MenuItem> items = new ArrayList<>();
        if (state.problem().isPresent()) {
            String here = point.isPresent() ? " here" : "";
            place.map(placing::move)
                    .ifPresent(move -> items.add(item(
                            "move-place",
                            "Move " + move.subject() + " to another spot",
                            Feather.MOVE,
                            starting(() -> move))));
            items.add(item("add-stop", "Add a stop" + here + "…", Feather.PLUS_CIRCLE, at(point, placing.newStop())));
            items.add(item("add-depot", "Add a depot" + here, Feather.HOME, at(point, placing.newDepot())));
        }
        return items;
    }

    private MenuItem moveItem(Depot depot) {
        return item(
                "move-depot",
                "Move " + placing.move(depot.id()).subject(),
                Feather.MOVE,
                starting(() -> placing.move(depot.id())));
    }

    private static MenuItem item(String id, String text, Ikon icon, Runnable action) {
        MenuItem item = new Command(id, text, icon, "", action).menuItem();
        item.setMnemonicParsing(false);
        return item;
    }

    private Runnable starting(Supplier<PlacingViewModel.Errand> errand) {
        return () -> {
            map.requestFocus();
            placing.begin(errand.get());
        };
    }

    private Runnable at(Optional<Point> point, PlacingViewModel.Errand errand) {
        return () -> {
            starting(() -> errand).run();
            point.ifPresent(here -> {
                placing.aimAt(here);
                placing.putDown();
            });
        };
    }
}
