package evenroute.ui.timeline;

import evenroute.drawing.Point;
import evenroute.drawing.timeline.TimelineLayout;
import evenroute.ui.adjust.StopGestures;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.HoverCard;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The timeline: click to select, drag a stop to move it, drag anything else to pan, and Ctrl+scroll to zoom. */
public final class TimelineView extends BorderPane {
    private static final double ZOOM_STEP = 1.6;

    private final TimelineViewModel model;
    private final DrawingView drawing;
    private final ScrollBar bar = new ScrollBar();
    private Point dragFrom = new Point(0, 0);

    public TimelineView(TimelineViewModel model, StopGestures gestures) {
        this.model = model;
        drawing = Controls.styled(new DrawingView(model::draw), "drawing");
        drawing.setId("timeline");
        drawing.setFocusTraversable(true);
        drawing.setOnKeyPressed(this::keyPressed);
        bar.setOrientation(Orientation.VERTICAL);
        bar.setAccessibleText("Vehicles");
        bar.valueProperty().bindBidirectional(model.scroll());
        Label hint = Controls.hint("Press Plan routes to see each driver's day.");
        HBox footer = footer();
        setCenter(new StackPane(drawing, hint));
        setRight(bar);
        setBottom(footer);
        setMinSize(0, 0);

        listenToPointer();
        gestures.dragFrom(drawing, event -> model.stopAt(DrawingView.pointOf(event)));
        gestures.dropOn(drawing, model::placesAt, down -> model.pan(0, -down));
        gestures.menuOn(drawing, model::click, point -> List.of());
        List<ObservableValue<?>> inputs = new ArrayList<>(model.inputs());
        inputs.add(drawing.heightProperty());
        ThrottledRefresh.when(
                this,
                () -> {
                    hint.setVisible(model.isEmpty());
                    footer.setVisible(!model.isEmpty());
                    drawing.redraw();
                    drawing.setAccessibleText(model.description());
                    fitScrollBar(model.layout());
                },
                inputs);
    }

    private HBox footer() {
        TimelineLegend legend = new TimelineLegend(model);
        HBox.setHgrow(legend, Priority.ALWAYS);
        return Controls.styled(
                new HBox(
                        legend,
                        new Command("timeline-in", "Zoom in", Feather.ZOOM_IN, "", () -> model.zoom(ZOOM_STEP))
                                .iconButton(),
                        new Command("timeline-out", "Zoom out", Feather.ZOOM_OUT, "", () -> model.zoom(1 / ZOOM_STEP))
                                .iconButton(),
                        new Command("timeline-fit", "Show the whole day", Feather.MAXIMIZE, "", model::fit)
                                .iconButton()),
                "timeline-footer");
    }

    private void fitScrollBar(TimelineLayout layout) {
        double overflow = model.isEmpty() ? 0 : layout.overflow();
        bar.setVisible(overflow > 0);
        bar.setMax(overflow);
        bar.setVisibleAmount(overflow * layout.height() / Math.max(1, layout.height() + overflow));
        bar.setUnitIncrement(TimelineLayout.ROW);
        bar.setBlockIncrement(layout.height() - TimelineLayout.AXIS);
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
        drawing.setOnScroll(event -> {
            if (event.isShortcutDown()) {
                model.zoom(Math.exp(event.getDeltaY() / 200), event.getX());
            } else {
                model.pan(event.getDeltaX(), event.getDeltaY());
            }
        });
        drawing.setOnZoom(event -> model.zoom(event.getZoomFactor(), event.getX()));
    }

    private void keyPressed(KeyEvent event) {
        if (event.isAltDown() || event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> model.step(-1, 0);
            case RIGHT -> model.step(1, 0);
            case UP -> model.step(0, -1);
            case DOWN -> model.step(0, 1);
            case PLUS, ADD, EQUALS -> model.zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> model.zoom(1 / ZOOM_STEP);
            case ESCAPE -> model.clearSelection();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
