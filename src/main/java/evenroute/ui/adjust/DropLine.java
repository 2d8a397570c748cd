package evenroute.ui.adjust;

import evenroute.drawing.Point;
import evenroute.evaluation.internal.moves.Move;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** Shows where in a list a dragged stop would land: a line between two rows, or a frame round one. */
public final class DropLine extends Region {
    private static final PseudoClass BROKEN = PseudoClass.getPseudoClass("broken");

    private final Region list;

    /** What the pointer last stood for in this list. */
    private List<Move> pointedAt = List.of();

    /** It belongs in a pane that the list fills. */
    public DropLine(Region list, DragViewModel drag) {
        this.list = list;
        getStyleClass().add("drop-line");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        drag.preview().addListener((unused, before, move) -> {
            setVisible(move.filter(judged -> !judged.changesNothing() && pointedAt.contains(judged.move()))
                    .isPresent());
            pseudoClassStateChanged(
                    BROKEN, move.filter(judged -> !judged.broken().isEmpty()).isPresent());
        });
    }

    public boolean isInLowerHalf(Node row, Point point) {
        return point.y() > boundsOf(row).getCenterY();
    }

    /** Returns the places. */
    public List<Move> beside(Node row, boolean below, List<Move> places) {
        Bounds bounds = boundsOf(row);
        return put((below ? bounds.getMaxY() : bounds.getMinY()) - 1.5, 3, places);
    }

    /** Returns the places. */
    public List<Move> around(Node row, List<Move> places) {
        return put(boundsOf(row).getMinY(), boundsOf(row).getHeight(), places);
    }

    private List<Move> put(double top, double height, List<Move> places) {
        resizeRelocate(0, top, list.getWidth(), height);
        pointedAt = places;
        return places;
    }

    private Bounds boundsOf(Node row) {
        return list.sceneToLocal(row.localToScene(row.getLayoutBounds()));
    }
}
