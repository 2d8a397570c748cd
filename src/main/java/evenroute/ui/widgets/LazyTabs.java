package evenroute.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** Tabs whose views are made when first selected, and are in the window only while they are, so that the others cost nothing. */
public class LazyTabs extends TabPane {
    private final Map<Tab, Node> views = new HashMap<>();

    public LazyTabs() {
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add(Styles.DENSE);
    }

    /** The tab's id is the given one with {@code -tab} after it. */
    public final Tab add(String id, String title, Supplier<Node> view) {
        Tab tab = new Tab(title);
        tab.setId(id + "-tab");
        tab.selectedProperty()
                .addListener((unused, before, selected) ->
                        tab.setContent(selected ? views.computeIfAbsent(tab, first -> view.get()) : null));
        getTabs().add(tab);
        return tab;
    }
}
