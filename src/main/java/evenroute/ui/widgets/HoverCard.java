package evenroute.ui.widgets;

import evenroute.drawing.Point;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** A tooltip that follows the pointer over a drawing, and says what is under it. */
public final class HoverCard {
    private static final double OFFSET = 14;

    private HoverCard() {}

    public static void install(Node drawing, Function<Point, Optional<String>> details) {
        Tooltip card = new Tooltip();
        card.getStyleClass().add("hover-card");
        card.setWrapText(true);
        card.setMaxWidth(380);
        // A popup would otherwise take Escape from the drawing.
        card.setHideOnEscape(false);
        drawing.addEventHandler(MouseEvent.MOUSE_MOVED, event -> {
            Optional<String> text = details.apply(DrawingView.pointOf(event));
            drawing.setCursor(text.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
            text.ifPresentOrElse(
                    shown -> {
                        card.setText(shown);
                        card.show(drawing, event.getScreenX() + OFFSET, event.getScreenY() + OFFSET);
                    },
                    card::hide);
        });
        drawing.addEventHandler(MouseEvent.MOUSE_EXITED, event -> card.hide());
        drawing.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> card.hide());
        drawing.addEventHandler(ScrollEvent.SCROLL, event -> card.hide());
    }
}
