package evenroute.ui;

import evenroute.ui.adjust.AdjustBar;
import evenroute.ui.adjust.AdjustControls;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.StackPane;

/** The middle of the window: drivers, map and plans over the tabs. Compare and the lists each take all of it in turn. */
final class Workspace extends StackPane {
    /** With less, the tools' names would cover the tabs. */
    private static final double ROOM_FOR_TOOLS = 1280;

    /** It leaves a laptop's screen room for eight drivers on the timeline. */
    private static final double LEAST_SHARE_OF_THE_MAP = 0.61;

    private static final double USUAL_HEIGHT_OF_TABS = 300;

    private final List<SplitPane> splits;
    private final SplitPane plan;
    private final StackPane seatOfTabs = new StackPane();
    private final StackPane tabsAndTools;
    private final DetailTabs tabs;
    private final ListsPage lists;

    Workspace(
            SidePanel side,
            Node map,
            Node front,
            DetailTabs tabs,
            AdjustControls adjust,
            ListsPage lists,
            double height) {
        this.tabs = tabs;
        this.lists = lists;
        AdjustBar tools = new AdjustBar(adjust, widthProperty().greaterThanOrEqualTo(ROOM_FOR_TOOLS));
        tools.visibleProperty().bind(tabs.isComparing().map(comparing -> !comparing));
        setAlignment(tools, Pos.TOP_RIGHT);
        tabsAndTools = new StackPane(tabs, tools);

        SplitPane mapAndFront = split(Orientation.HORIZONTAL, map, front, 0.63);
        SplitPane upper = split(Orientation.HORIZONTAL, side, mapAndFront, 0.22);
        plan = split(
                Orientation.VERTICAL,
                upper,
                seatOfTabs,
                Math.max(LEAST_SHARE_OF_THE_MAP, 1 - USUAL_HEIGHT_OF_TABS / height));
        splits = List.of(upper, mapAndFront, plan);
        arrange();
        List.of(tabs.isComparing(), lists.open())
                .forEach(input -> input.addListener((unused, before, after) -> {
                    arrange();
                    (lists.open().get() ? lists.getChildren().get(0) : tabs).requestFocus();
                }));
        tabs.getSelectionModel()
                .selectedItemProperty()
                .addListener((unused, before, after) -> lists.open().set(false));
    }

    List<SplitPane> splits() {
        return splits;
    }

    private void arrange() {
        boolean comparing = tabs.isComparing().getValue();
        getChildren().setAll(List.of(lists.open().get() ? lists : comparing ? tabsAndTools : plan));
        if (!comparing && seatOfTabs.getChildren().isEmpty()) {
            seatOfTabs.getChildren().add(tabsAndTools);
        }
    }

    private static SplitPane split(Orientation orientation, Node first, Node second, double share) {
        SplitPane split = new SplitPane(first, second);
        split.setOrientation(orientation);
        split.setDividerPositions(share);
        return split;
    }
}
