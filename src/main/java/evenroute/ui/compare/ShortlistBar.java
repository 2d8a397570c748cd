package evenroute.ui.compare;

import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.widgets.Controls;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The shortlist in a row, with a tick for each plan on show, and a menu of plans to add. */
final class ShortlistBar extends FlowPane {
    private final Shortlist shortlist;
    private final MenuButton add = new MenuButton("Add plan", new FontIcon(Feather.PLUS));
    private List<CheckBox> ticks = List.of();

    ShortlistBar(Shortlist shortlist, CompareCommands commands) {
        this.shortlist = shortlist;
        MenuItem load = commands.loadBaseline().menuItem();
        load.setId("add-baseline-item");
        add.setId("add-plan");
        add.getStyleClass().add("tool-menu");
        add.getItems().add(load);
        add.setOnShowing(event -> {
            add.getItems().setAll(shortlist.offers().stream().map(this::itemOf).toList());
            if (!add.getItems().isEmpty()) {
                add.getItems().add(new SeparatorMenuItem());
            }
            add.getItems().add(load);
        });
        getChildren().add(add);
        getStyleClass().add("shortlist-bar");
    }

    void update() {
        List<String> names = shortlist.plans().stream().map(ShownPlan::name).toList();
        if (!names.equals(ticks.stream().map(CheckBox::getText).toList())) {
            getChildren().removeAll(ticks);
            ticks = names.stream().map(this::tickOf).toList();
            getChildren().addAll(ticks);
        }
        List<String> compared =
                shortlist.compared().stream().map(ShownPlan::name).toList();
        ticks.forEach(tick -> tick.setSelected(compared.contains(tick.getText())));
    }

    private CheckBox tickOf(String name) {
        CheckBox tick = Controls.explained(new CheckBox(name), "Show this plan. A fifth takes the place of the last.");
        tick.setMnemonicParsing(false);
        tick.setOnAction(event -> shortlist.setCompared(name, tick.isSelected()));
        return tick;
    }

    private MenuItem itemOf(Shortlist.Offer offer) {
        MenuItem item = new MenuItem(shortlist.describe(offer));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> shortlist.add(offer.name(), offer.plan().plan()));
        return item;
    }
}
