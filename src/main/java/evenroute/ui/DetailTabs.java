package evenroute.ui;

import atlantafx.base.theme.Styles;
import evenroute.format.field.ListKind;
import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.adjust.AdjustPane;
import evenroute.ui.front.PlanTableView;
import evenroute.ui.front.PlanTableViewModel;
import evenroute.ui.plan.NoticesView;
import evenroute.ui.plan.NoticesViewModel;
import evenroute.ui.plan.RoutesView;
import evenroute.ui.plan.ScheduleView;
import evenroute.ui.plan.TablesViewModel;
import evenroute.ui.plan.WorkloadView;
import evenroute.ui.plan.WorkloadViewModel;
import evenroute.ui.runs.ConvergenceView;
import evenroute.ui.runs.ConvergenceViewModel;
import evenroute.ui.runs.RunsView;
import evenroute.ui.runs.RunsViewModel;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.tables.ListsView;
import evenroute.ui.tables.ListsViewModel;
import evenroute.ui.timeline.TimelineView;
import evenroute.ui.timeline.TimelineViewModel;
import evenroute.ui.widgets.Command;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;

/** The tabs under the map. A new tab needs one line here. */
final class DetailTabs extends TabPane {
    private final Map<Tab, Node> views = new HashMap<>();
    private final Tab noticesTab;
    private final Tab compareTab;

    DetailTabs(ViewModels models, Supplier<Node> compare, AdjustControls adjust) {
        SharedState state = models.state();
        TablesViewModel tables = new TablesViewModel(state, adjust.model().mover());
        NoticesViewModel notices = new NoticesViewModel(state);
        add("Workload", () -> new WorkloadView(new WorkloadViewModel(state)));
        Tab timeline = add(
                "Timeline",
                () -> new AdjustPane(
                        new TimelineView(new TimelineViewModel(state, adjust.model()), adjust.gestures()), adjust));
        add("Routes", () -> new RoutesView(tables));
        add("Schedule", () -> new AdjustPane(new ScheduleView(tables, adjust), adjust));
        adjust.commands().showAnswersIn(() -> adjustPaneOr(timeline));
        noticesTab = add("Notices", () -> new NoticesView(notices));
        noticesTab.textProperty().bind(notices.title());
        add("Plans", () -> new PlanTableView(new PlanTableViewModel(state, models.runner())));
        compareTab = add("Compare", compare);
        compareTab
                .textProperty()
                .bind(state.picked()
                        .shortlist()
                        .map(plans -> plans.isEmpty() ? "Compare" : "Compare (" + plans.size() + ")"));
        ListsViewModel lists = new ListsViewModel(state, models.loader());
        for (ListKind kind : List.of(ListKind.STOPS, ListKind.VEHICLES, ListKind.DEPOTS)) {
            add(kind.title(), () -> new ListsView(lists, kind, models.importer()::paste))
                    .textProperty()
                    .bind(lists.sheet(kind).title());
        }
        add("Runs", () -> new RunsView(new RunsViewModel(state), models.compareAll()));
        add("Convergence", () -> new ConvergenceView(new ConvergenceViewModel(state)));
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add(Styles.DENSE);
        setMinHeight(150);
        // Another day, or a run with nothing to compare, must not stay hidden behind an empty Compare.
        Runnable showMap = () -> {
            if (compareTab.isSelected() && state.picked().shortlist().getValue().isEmpty()) {
                getSelectionModel().selectFirst();
            }
        };
        state.open().addListener((unused, before, after) -> Platform.runLater(showMap));
        state.runs().addListener((unused, before, after) -> {
            if (after.size() > before.size()) {
                showMap.run();
            }
        });
    }

    /** For the View menu. The Tab key alone takes some thirty presses to get here. */
    List<Command> commands() {
        return List.of(
                new Command("next-tab", "Next tab", Feather.CHEVRONS_RIGHT, "Shortcut+Page Down", () -> step(1)),
                new Command("previous-tab", "Previous tab", Feather.CHEVRONS_LEFT, "Shortcut+Page Up", () -> step(-1)));
    }

    private void step(int tabs) {
        getSelectionModel()
                .select(Math.floorMod(
                        getSelectionModel().getSelectedIndex() + tabs, getTabs().size()));
        requestFocus();
    }

    void showNotices() {
        getSelectionModel().select(noticesTab);
    }

    /** Maps side by side need the whole centre, so the tabs move there from their seat while Compare is selected. */
    void riseForCompare(BorderPane root, Pane seat) {
        Node usual = root.getCenter();
        compareTab.selectedProperty().addListener((unused, before, selected) -> {
            root.setCenter(selected ? this : usual);
            if (!selected) {
                seat.getChildren().add(this);
            }
            requestFocus();
        });
    }

    private AdjustPane adjustPaneOr(Tab fallback) {
        if (!(getSelectionModel().getSelectedItem().getContent() instanceof AdjustPane)) {
            getSelectionModel().select(fallback);
        }
        return (AdjustPane) getSelectionModel().getSelectedItem().getContent();
    }

    /**
     * A view is made when it is first selected, and is in the window only while it is. So the others cost nothing at
     * the start or during a run.
     */
    private Tab add(String title, Supplier<Node> view) {
        Tab tab = new Tab(title);
        tab.setId(title.toLowerCase(Locale.ROOT) + "-tab");
        tab.selectedProperty()
                .addListener((unused, before, selected) ->
                        tab.setContent(selected ? views.computeIfAbsent(tab, first -> view.get()) : null));
        getTabs().add(tab);
        return tab;
    }
}
