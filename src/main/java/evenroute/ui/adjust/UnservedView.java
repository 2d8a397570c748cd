package evenroute.ui.adjust;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.moves.Move;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Stop;
import evenroute.ui.state.work.Selection;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The stops that the selected plan leaves out, to drag onto a route. A stop dropped here leaves its route. */
final class UnservedView extends VBox {
    UnservedView(AdjustViewModels model, StopGestures gestures) {
        Selection selection = model.state.selection();
        ReadOnlyTable<Stop> table =
                new ReadOnlyTable<>("unserved", "Unserved stops", "", stop -> selection.pickStop(stop.id()));
        TableColumn<Stop, String> column = table.text("Unserved", 140, stop -> Wording.of(stop.place()));
        Controls.explained(table, "Drag a stop onto a route, on the map or here. Notices says why each is unserved.");
        setVgrow(table, Priority.ALWAYS);
        getChildren().add(table);
        getStyleClass().add("unserved");
        managedProperty().bind(visibleProperty());
        gestures.dragFrom(
                table,
                event -> table.rowAt(DrawingView.pointOf(event))
                        .map(row -> row.getItem().id()));
        gestures.dropOn(table, (stop, point) -> List.of(Move.toUnserved(stop)), table::scrollBy);
        gestures.menuOn(table, point -> {}, point -> List.of());
        ThrottledRefresh.when(
                this,
                () -> {
                    List<Stop> unserved =
                            selection.judged().map(JudgedPlan::unserved).orElse(List.of());
                    setVisible(!unserved.isEmpty());
                    Goal goal = model.state.front().getValue().goal();
                    column.setText(selection
                            .judged()
                            .map(plan -> Wording.offRoute(plan, goal))
                            .orElse(""));
                    table.show(unserved, stop -> selection.stop().getValue().equals(Optional.of(stop.id())));
                },
                List.of(selection.plan(), selection.stop()));
    }
}
