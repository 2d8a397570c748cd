package evenroute.ui;

import atlantafx.base.theme.Styles;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Captions;
import evenroute.model.internal.Keywords;
import evenroute.ui.tables.ListsView;
import evenroute.ui.tables.ListsViewModel;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.LazyTabs;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The day's orders, vehicles and depots. It takes the plan's place until the user is done, or plans routes. */
final class ListsPage extends StackPane {
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final LazyTabs tabs = new LazyTabs();
    private final ViewModels models;

    ListsPage(ViewModels models) {
        this.models = models;
        ListsViewModel lists = new ListsViewModel(models.state(), models.loader());
        // No list is made until the page is first opened.
        open.addListener((unused, before, opened) -> {
            if (tabs.getTabs().isEmpty()) {
                for (ListKind kind : List.of(ListKind.STOPS, ListKind.VEHICLES, ListKind.DEPOTS)) {
                    tabs.add(
                                    Keywords.of(kind),
                                    Captions.of(kind),
                                    () -> new ListsView(lists, kind, models.importer()::paste))
                            .textProperty()
                            .bind(lists.sheet(kind).title());
                }
            }
        });
        Button done = new Command("lists-done", "Back to the plan", Feather.ARROW_LEFT, "", () -> open.set(false))
                .button(Styles.FLAT);
        HBox tools = Controls.styled(new HBox(done), "adjust-tools");
        tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(tools, Pos.TOP_RIGHT);
        getChildren().addAll(tabs, tools);
        models.runner().running().addListener((unused, before, running) -> open.set(open.get() && !running));
    }

    BooleanProperty open() {
        return open;
    }

    /** Opens the page, or closes it. */
    Command command() {
        return new Command(
                "lists",
                "Orders and fleet",
                Feather.LIST,
                "Shortcut+Shift+O",
                models.state().open().map(Optional::isPresent),
                () -> open.set(!open.get()));
    }

    /** It is lit while the page is open. */
    Button button() {
        Button button = command().button();
        open.addListener(
                (unused, before, lit) -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("lit"), lit));
        return button;
    }
}
