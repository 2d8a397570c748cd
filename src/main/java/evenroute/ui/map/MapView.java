package evenroute.ui.map;

import atlantafx.base.controls.Spacer;
import evenroute.drawing.Point;
import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.adjust.Mover;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.HoverCard;
import evenroute.ui.widgets.Refresh;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The map: click to select, drag a stop to move it, drag anything else to pan, and scroll to zoom. */
public final class MapView extends VBox {
    private static final double ZOOM_STEP = 1.4;
    private static final double PAN_STEP = 40;

    private final MapViewModel model;
    private final MapCanvas drawing;
    private final List<Command> commands;
    private Point dragFrom = new Point(0, 0);

    public MapView(MapViewModel model, AdjustControls adjust) {
        this.model = model;
        drawing = Controls.styled(new MapCanvas(model, adjust.model().drag().preview()), "drawing");
        drawing.setId("map");
        drawing.setAccessibleText("Map of the selected plan");
        drawing.setFocusTraversable(true);
        commands = List.of(
                new Command("zoom-in", "Zoom in", Feather.ZOOM_IN, "Shortcut+Equals", () -> model.zoom(ZOOM_STEP)),
                new Command(
                        "zoom-out", "Zoom out", Feather.ZOOM_OUT, "Shortcut+Minus", () -> model.zoom(1 / ZOOM_STEP)),
                new Command("fit", "Fit the map", Feather.MAXIMIZE, "Shortcut+0", model::fit));
        Label caption = Controls.styled(new Label(), "quiet");
        Label note = Controls.text("map-note");
        Label hint = Controls.hint("Open a file, drop one here, or choose a sample.");
        HBox header = Controls.header("Map", caption, new Spacer());
        commands.forEach(command -> header.getChildren().add(command.iconButton()));
        StackPane body = new StackPane(drawing, hint);
        setVgrow(body, Priority.ALWAYS);
        getChildren().addAll(header, body, note);
        setMinSize(260, 160);
        listenToPointer();
        Mover mover = adjust.model().mover();
        adjust.gestures().dragFrom(drawing, event -> model.draggableAt(DrawingView.pointOf(event)));
        adjust.gestures()
                .dropOn(
                        drawing,
                        (stop, point) -> mover.moves()
                                .map(moves -> model.placesAt(stop, point, moves))
                                .orElse(List.of()),
                        down -> {});
        adjust.gestures().menuOn(drawing, model::click, model::positionAt);
        drawing.setOnKeyPressed(this::keyPressed);
        Refresh.when(
                this,
                () -> {
                    caption.setText(model.caption());
                    note.setText(model.note());
                    hint.setVisible(model.isEmpty());
                },
                model.inputs());
    }

    /** For the View menu. */
    public List<Command> commands() {
        return commands;
    }

    private void listenToPointer() {
        HoverCard.install(drawing, model::detailsAt);
        drawing.setOnMousePressed(event -> {
            drawing.requestFocus();
            dragFrom = DrawingView.pointOf(event);
        });
        drawing.setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                model.pan(event.getX() - dragFrom.x(), event.getY() - dragFrom.y());
                dragFrom = DrawingView.pointOf(event);
            }
        });
        drawing.setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                model.click(DrawingView.pointOf(event));
            }
        });
        drawing.setOnScroll(
                event -> model.zoom(Math.exp(event.getDeltaY() / 200), new Point(event.getX(), event.getY())));
        drawing.setOnZoom(event -> model.zoom(event.getZoomFactor(), new Point(event.getX(), event.getY())));
    }

    private void keyPressed(KeyEvent event) {
        if (event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> model.pan(PAN_STEP, 0);
            case RIGHT -> model.pan(-PAN_STEP, 0);
            case UP -> model.pan(0, PAN_STEP);
            case DOWN -> model.pan(0, -PAN_STEP);
            case ESCAPE -> model.clearSelection();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
