package evenroute.ui.front;

import atlantafx.base.theme.Styles;
import evenroute.format.Wording;
import evenroute.ui.state.PlanMetric;
import evenroute.ui.widgets.Controls;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Chooses the figure on each axis of the chart. */
final class AxesMenu extends MenuButton {
    AxesMenu(AxisChoice choice) {
        super("Axes");
        setId("axes");
        setMinWidth(USE_PREF_SIZE);
        Controls.explained(Controls.styled(this, Styles.FLAT, "tool-menu"), "Choose what the chart sets against what.");
        Menu up = new Menu("Up");
        Menu across = new Menu("Across");
        MenuItem reset = new MenuItem("Usual axes");
        reset.setOnAction(event -> choice.reset());
        getItems().addAll(up, across, new SeparatorMenuItem(), reset);
        setOnShowing(event -> {
            fill(up, choice.offered(), choice.axes().up(), choice::putUp);
            fill(across, choice.offered(), choice.axes().across(), choice::putAcross);
            reset.setDisable(choice.isUsual());
        });
    }

    private static void fill(Menu menu, List<PlanMetric> offered, PlanMetric shown, Consumer<PlanMetric> chosen) {
        menu.getItems().clear();
        for (PlanMetric metric : offered) {
            RadioMenuItem item = new RadioMenuItem(Wording.capital(metric.words()));
            item.setSelected(metric.equals(shown));
            item.setOnAction(event -> chosen.accept(metric));
            menu.getItems().add(item);
        }
    }
}
