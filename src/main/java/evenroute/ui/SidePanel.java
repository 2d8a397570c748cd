package evenroute.ui;

import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.drivers.DriversView;
import evenroute.ui.drivers.DriversViewModel;
import evenroute.ui.settings.ObstacleView;
import evenroute.ui.settings.SettingsView;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.LazyTabs;
import javafx.event.Event;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Drivers and Settings, left of the map. What stands in the way of a run shows under both. */
final class SidePanel extends VBox {
    private final LazyTabs tabs = new LazyTabs();
    private final Tab drivers;
    private final Tab settings;

    SidePanel(ViewModels models, AdjustControls adjust) {
        SharedState state = models.state();
        DriversViewModel list = new DriversViewModel(state, adjust.model());
        drivers = tabs.add("drivers", "Drivers", () -> new DriversView(list, adjust));
        settings = tabs.add("settings", "Settings", () -> new SettingsView(models.settings()));
        tabs.setMinHeight(0);
        addEventFilter(KeyEvent.KEY_PRESSED, this::leaveTabKeysToTheMenu);
        setVgrow(tabs, Priority.ALWAYS);
        getChildren().addAll(tabs, new ObstacleView(models.settings()));
        getStyleClass().add("side-panel");
        state.open().addListener((unused, before, after) -> {
            if (!before.map(day -> day.source().name())
                    .equals(after.map(day -> day.source().name()))) {
                after.ifPresent(day -> tabs.getSelectionModel().select(isForStudy(day) ? settings : drivers));
            }
        });
    }

    /** For the View menu. */
    Command command() {
        return new Command("side-tab", "Drivers or Settings", Feather.SLIDERS, "Shortcut+Shift+D", () -> {
            tabs.getSelectionModel().select(drivers.isSelected() ? settings : drivers);
            tabs.requestFocus();
        });
    }

    /** They turn the tabs at the foot of the window, wherever the focus is. */
    private void leaveTabKeysToTheMenu(KeyEvent key) {
        if (key.isShortcutDown() && (key.getCode() == KeyCode.PAGE_UP || key.getCode() == KeyCode.PAGE_DOWN)) {
            key.consume();
            Event.fireEvent(getScene(), key.copyFor(getScene(), getScene()));
        }
    }

    /** A benchmark file or a case from a paper: it has neither a clock nor drivers of its own. */
    private static boolean isForStudy(OpenProblem day) {
        return !day.problem().units().hasClockTimes() && day.roster().named().isEmpty();
    }
}
