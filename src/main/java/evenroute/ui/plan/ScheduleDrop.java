package evenroute.ui.plan;

import evenroute.drawing.Point;
import evenroute.evaluation.internal.moves.Move;
import evenroute.model.Stop;
import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.ReadOnlyTable;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.layout.Region;

/** Lets the schedule's stops be dragged, and is the line that shows where one would land. */
final class ScheduleDrop extends Region {
    private static final PseudoClass BROKEN = PseudoClass.getPseudoClass("broken");

    private final ReadOnlyTable<ScheduleRow> table;
    /** What the pointer last stood for in this table. */
    private Optional<Move> pointedAt = Optional.empty();

    ScheduleDrop(ReadOnlyTable<ScheduleRow> table, AdjustControls adjust) {
        this.table = table;
        getStyleClass().add("drop-line");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        adjust.gestures()
                .dragFrom(
                        table,
                        event -> table.rowAt(DrawingView.pointOf(event))
                                .flatMap(row -> row.getItem().stop())
                                .map(Stop::id));
        adjust.gestures().dropOn(table, this::placesAt, table::scrollBy);
        adjust.gestures().menuOn(table, point -> {}, point -> List.of());
        adjust.model().drag().preview().addListener((unused, before, move) -> {
            setVisible(move.filter(judged -> !judged.changesNothing() && pointedAt.equals(Optional.of(judged.move())))
                    .isPresent());
            pseudoClassStateChanged(
                    BROKEN, move.filter(judged -> !judged.broken().isEmpty()).isPresent());
        });
    }

    private List<Move> placesAt(String stop, Point point) {
        pointedAt = table.rowAt(point).map(row -> {
            Bounds bounds = table.sceneToLocal(row.localToScene(row.getLayoutBounds()));
            // The first and the last row have their route on one side only.
            boolean below = row.getItem().isFirst() || (!row.getItem().isLast() && point.y() > bounds.getCenterY());
            resizeRelocate(0, (below ? bounds.getMaxY() : bounds.getMinY()) - 1.5, table.getWidth(), 3);
            return TablesViewModel.placeBeside(table.getItems(), row.getIndex(), below, stop);
        });
        return pointedAt.stream().toList();
    }
}
