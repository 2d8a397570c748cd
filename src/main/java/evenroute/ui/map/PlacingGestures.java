package evenroute.ui.map;

import evenroute.drawing.Point;
import evenroute.ui.widgets.DrawingView;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** While something is being placed, the pointer and the arrows aim. Dragging a place with Shift held moves it at once. */
final class PlacingGestures {
    private static final double STEP = 12;
    private static final double FINE_STEP = 1;

    private final Node map;
    private final PlacingViewModel placing;
    private final Function<Point, Optional<String>> placeAt;
    private Optional<String> grabbed = Optional.empty();
    private boolean carrying;

    PlacingGestures(Node map, PlacingViewModel placing, Function<Point, Optional<String>> placeAt) {
        this.map = map;
        this.placing = placing;
        this.placeAt = placeAt;
    }

    void install() {
        map.addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
        map.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        map.addEventFilter(MouseEvent.MOUSE_RELEASED, this::released);
        map.addEventFilter(MouseEvent.MOUSE_MOVED, this::moved);
        map.addEventFilter(MouseEvent.MOUSE_CLICKED, this::clicked);
        map.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    }

    /** Whether a press is not the start of dragging a stop to another route. */
    boolean claims(MouseEvent press) {
        return placing.isActive() || press.isShiftDown();
    }

    private void pressed(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            placing.cancel();
        }
        carrying = false;
        grabbed = event.getButton() == MouseButton.PRIMARY && event.isShiftDown() && !placing.isActive()
                ? placeAt.apply(DrawingView.pointOf(event))
                : Optional.empty();
    }

    private void dragged(MouseEvent event) {
        grabbed.ifPresent(place -> {
            if (!carrying && !event.isStillSincePress()) {
                carrying = true;
                placing.begin(placing.move(place));
            }
            event.consume();
        });
        if (placing.isActive()) {
            placing.aimAt(DrawingView.pointOf(event));
        }
    }

    private void released(MouseEvent event) {
        if (carrying) {
            putDown(event);
        }
    }

    private void moved(MouseEvent event) {
        if (placing.isActive()) {
            map.setCursor(Cursor.CROSSHAIR);
            placing.aimAt(DrawingView.pointOf(event));
            event.consume();
        }
    }

    private void clicked(MouseEvent event) {
        if (placing.isActive() && event.isStillSincePress()) {
            putDown(event);
            event.consume();
        }
    }

    private void putDown(MouseEvent event) {
        placing.aimAt(DrawingView.pointOf(event));
        placing.putDown();
    }

    private void keyPressed(KeyEvent event) {
        if (!placing.isActive()) {
            return;
        }
        double step = event.isShiftDown() ? FINE_STEP : STEP;
        switch (event.getCode()) {
            case LEFT -> placing.nudge(-step, 0);
            case RIGHT -> placing.nudge(step, 0);
            case UP -> placing.nudge(0, -step);
            case DOWN -> placing.nudge(0, step);
            case ENTER -> placing.putDown();
            case ESCAPE -> placing.cancel();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
