package evenroute.ui.drivers;

import atlantafx.base.theme.Tweaks;
import evenroute.evaluation.internal.moves.Move;
import evenroute.model.Stop;
import evenroute.ui.adjust.StopGestures;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.TitledPane;

/** Counts the orders that are not planned, and opens to list them. Drag one onto a route, or drop a stop here to take it off. */
final class UnplannedView extends TitledPane {
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final int MOST_ROWS = 4;

    private boolean wasWarning;

    UnplannedView(UnplannedViewModel model, StopGestures gestures) {
        ReadOnlyTable<Stop> table = new ReadOnlyTable<>("unserved", "Orders that are not planned", "", model::pick);
        table.text("Order", 140, model::nameOf);
        table.getStyleClass().add(Tweaks.NO_HEADER);
        setId("unplanned");
        setContent(table);
        setAnimated(false);
        setExpanded(false);
        setMinHeight(USE_PREF_SIZE);
        Controls.explained(
                this, "Drag an order onto a driver, the map or the timeline. Problems says why each is left.");
        gestures.dragFrom(
                table,
                event -> table.rowAt(DrawingView.pointOf(event))
                        .map(row -> row.getItem().id()));
        gestures.dropOn(this, (stop, point) -> List.of(Move.toUnserved(stop)), down -> {});
        gestures.menuOn(table, point -> {}, point -> List.of());
        ThrottledRefresh.when(
                this,
                () -> {
                    List<Stop> orders = model.orders();
                    setText(model.title());
                    pseudoClassStateChanged(WARNING, model.isWarning());
                    if (model.isWarning() != wasWarning || orders.isEmpty()) {
                        wasWarning = model.isWarning();
                        setExpanded(wasWarning);
                    }
                    table.setPrefHeight(table.getFixedCellSize() * Math.min(MOST_ROWS, orders.size()) + 2);
                    table.show(orders, model::isSelected);
                },
                model.inputs());
    }
}
