package evenroute.ui.widgets;

import evenroute.drawing.Point;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.skin.VirtualFlow;

/** The rows that a list or a table has on screen. */
public record RowsInSight<C extends IndexedCell<?>>(Control control) {
    /** The filled row under a point of the control. */
    public Optional<C> at(Point point) {
        Point2D inScene = control.localToScene(point.x(), point.y());
        boolean onABar =
                control.lookupAll(".scroll-bar").stream().anyMatch(bar -> bar.isVisible() && holds(bar, inScene));
        return flow().filter(flow -> !onABar && holds(flow, inScene))
                .flatMap(flow -> all().filter(row -> holds(row, inScene)).findFirst());
    }

    public void scrollBy(double pixels) {
        flow().ifPresent(flow -> flow.scrollPixels(pixels));
    }

    /** Scrolls no further than it takes. */
    public void reveal(int row) {
        flow().ifPresent(flow -> flow.scrollTo(row));
    }

    private Stream<C> all() {
        return flow().stream().flatMap(flow -> {
            C first = flow.getFirstVisibleCell();
            C last = flow.getLastVisibleCell();
            return first == null || last == null
                    ? Stream.empty()
                    : IntStream.rangeClosed(first.getIndex(), last.getIndex())
                            .mapToObj(flow::getVisibleCell)
                            .filter(row -> row != null && !row.isEmpty());
        });
    }

    @SuppressWarnings("unchecked") // A control's flow holds its rows.
    private Optional<VirtualFlow<C>> flow() {
        return Optional.ofNullable((VirtualFlow<C>) control.lookup(".virtual-flow"));
    }

    private static boolean holds(Node node, Point2D inScene) {
        return node.getLayoutBounds().contains(node.sceneToLocal(inScene));
    }
}
