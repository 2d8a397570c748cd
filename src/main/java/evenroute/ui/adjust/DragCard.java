package evenroute.ui.adjust;

import evenroute.ui.widgets.Controls;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;

/** Says beside the pointer what dropping the stop would do. It floats over the window's own contents. */
final class DragCard extends VBox {
    private static final double OFFSET = 20;
    private static final double WIDEST = 400;

    private final DragViewModel drag;
    private final Label title = Controls.text("section-title");
    private final Label cost = Controls.text();
    private final Label faults = Controls.text("warning-text");
    private Point2D pointer = Point2D.ZERO;

    DragCard(DragViewModel drag) {
        this.drag = drag;
        setId("drag-card");

        getChildren().addAll(title, cost, faults);
        setManaged(false);
        setMouseTransparent(true);
        List.of(drag.stop(), drag.preview()).forEach(input -> input.addListener((unused, before, after) -> update()));
    }

    void showAt(Scene scene, Point2D pointer) {
        this.pointer = pointer;
        if (getScene() == null && scene.getRoot() instanceof Pane root) {
            root.getChildren().add(this);
            update();
        }
        place();
    }

    private void update() {
        Optional<DragViewModel.Card> card = drag.card();
        setVisible(card.isPresent());
        card.filter(unused -> getScene() != null).ifPresent(words -> {
            title.setText(words.title());
            cost.setText(words.cost());
            faults.setText(words.faults());
            applyCss();
            double width = Math.min(WIDEST, prefWidth(-1));
            resize(width, prefHeight(width));
            place();
        });
    }

    /** Above the pointer, where it hides no row that the stop is being taken along. */
    private void place() {
        if (getScene() != null) {
            double above = pointer.getY() - OFFSET - getHeight();
            relocate(
                    Math.rint(Math.min(pointer.getX() + OFFSET, getScene().getWidth() - getWidth())),
                    Math.rint(above >= 0 ? above : pointer.getY() + OFFSET));
        }
    }
}
