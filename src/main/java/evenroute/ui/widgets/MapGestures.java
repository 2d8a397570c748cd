package evenroute.ui.widgets;

import evenroute.drawing.Point;
import evenroute.ui.state.MapCamera;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.kordamp.ikonli.feather.Feather;

/** How every map is handled: drag or use the arrows to pan, scroll or pinch to zoom, click to select, Esc to let go. */
public final class MapGestures {
    private static final double ZOOM_STEP = 1.4;
    private static final double PAN_STEP = 40;

    private final MapCamera camera;
    private Point dragFrom = new Point(0, 0);

    public MapGestures(MapCamera camera) {
        this.camera = camera;
    }

    /** Their ids start with the prefix. */
    public List<Command> zooms(String prefix) {
        return List.of(
                new Command(
                        prefix + "zoom-in",
                        "Zoom in",
                        Feather.ZOOM_IN,
                        "Shortcut+Equals",
                        () -> camera.zoom(ZOOM_STEP)),
                new Command(
                        prefix + "zoom-out",
                        "Zoom out",
                        Feather.ZOOM_OUT,
                        "Shortcut+Minus",
                        () -> camera.zoom(1 / ZOOM_STEP)),
                new Command(prefix + "fit", "Fit the map", Feather.MAXIMIZE, "Shortcut+0", camera::fit));
    }

    public void install(Node map, Consumer<Point> clicked, Runnable letGo) {
        map.setFocusTraversable(true);
        map.setOnMousePressed(event -> {
            map.requestFocus();
            dragFrom = DrawingView.pointOf(event);
        });
        map.setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                camera.pan(event.getX() - dragFrom.x(), event.getY() - dragFrom.y());
                dragFrom = DrawingView.pointOf(event);
            }
        });
        map.setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                clicked.accept(DrawingView.pointOf(event));
            }
        });
        map.setOnScroll(event -> camera.zoom(Math.exp(event.getDeltaY() / 200), new Point(event.getX(), event.getY())));
        map.setOnZoom(event -> camera.zoom(event.getZoomFactor(), new Point(event.getX(), event.getY())));
        map.setOnKeyPressed(event -> keyPressed(event, letGo));
    }

    /** With Alt, the arrows move a stop. */
    private void keyPressed(KeyEvent event, Runnable letGo) {
        if (event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> camera.pan(PAN_STEP, 0);
            case RIGHT -> camera.pan(-PAN_STEP, 0);
            case UP -> camera.pan(0, PAN_STEP);
            case DOWN -> camera.pan(0, -PAN_STEP);
            case ESCAPE -> letGo.run();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
