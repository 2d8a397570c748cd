package evenroute.ui.compare;

import evenroute.drawing.Point;
import evenroute.ui.state.MapCamera;
import evenroute.ui.state.Selection;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.HoverCard;
import evenroute.ui.widgets.PictureView;
import java.util.Optional;
import javafx.scene.input.KeyEvent;

/** One of the linked maps. Panning or zooming it moves them all. */
final class SideMap extends PictureView {
    static final double ZOOM_STEP = 1.4;
    private static final double PAN_STEP = 40;

    private final MapCamera camera;
    private Point dragFrom = new Point(0, 0);

    SideMap(CompareViewModel model, LinkedMaps maps, int index) {
        super(maps.picture(index));
        camera = maps.camera();
        setId("side-map-" + index);
        getStyleClass().add("drawing");
        setFocusTraversable(true);
        HoverCard.install(this, point -> model.side(index).flatMap(side -> maps.detailsAt(side, point)));
        setOnMousePressed(event -> {
            requestFocus();
            dragFrom = DrawingView.pointOf(event);
        });
        setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                camera.pan(event.getX() - dragFrom.x(), event.getY() - dragFrom.y());
                dragFrom = DrawingView.pointOf(event);
            }
        });
        setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                model.side(index).ifPresent(side -> maps.click(side, DrawingView.pointOf(event)));
            }
        });
        setOnScroll(event -> camera.zoom(Math.exp(event.getDeltaY() / 200), new Point(event.getX(), event.getY())));
        setOnZoom(event -> camera.zoom(event.getZoomFactor(), new Point(event.getX(), event.getY())));
        setOnKeyPressed(event -> keyPressed(event, model.state().selection()));
    }

    private void keyPressed(KeyEvent event, Selection selection) {
        switch (event.getCode()) {
            case LEFT -> camera.pan(PAN_STEP, 0);
            case RIGHT -> camera.pan(-PAN_STEP, 0);
            case UP -> camera.pan(0, PAN_STEP);
            case DOWN -> camera.pan(0, -PAN_STEP);
            case ESCAPE -> selection.pickRoute(Optional.empty());
            default -> {
                return;
            }
        }
        event.consume();
    }
}
