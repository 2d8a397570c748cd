package evenroute.ui.map;

import atlantafx.base.controls.Spacer;
import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.adjust.StopMover;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.HoverCard;
import evenroute.ui.widgets.MapGestures;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The map: click to select, drag a stop to another route, drag anything else to pan, and scroll to zoom. */
public final class MapView extends VBox {

    private final List<Command> commands;

    public MapView(MapViewModel model, AdjustControls adjust) {
        PlacingViewModel placing = new PlacingViewModel(
                model.state(),
                adjust.model().loader(),
                model.camera(),
                position -> adjust.commands().askForOrder(Optional.of(position)));
        MapCanvas drawing =
                Controls.styled(new MapCanvas(model, adjust.model().drag().preview(), placing), "drawing");
        drawing.setId("map");
        drawing.setAccessibleText("Map of the selected plan");
        MapGestures gestures = new MapGestures(model.camera());
        commands = gestures.zooms("");
        Label caption = Controls.styled(new Label(), "quiet");
        Label note = Controls.text("map-note");
        Label hint = Controls.hint("Open a file, drop one here, or choose a sample.");
        PlacingMenus menus = new PlacingMenus(model.state(), placing, drawing);
        HBox header = Controls.header("Map", caption, new Spacer(), menus.button());
        commands.forEach(command -> header.getChildren().add(command.iconButton()));
        StackPane body = new StackPane(drawing, hint);
        setVgrow(body, Priority.ALWAYS);
        getChildren().addAll(new StackPane(header, promptOf(placing)), body, note);
        setMinSize(260, 160);
        HoverCard.install(drawing, model::detailsAt);
        gestures.install(drawing, model::click, model::clearSelection);
        PlacingGestures aiming = new PlacingGestures(drawing, placing, model::idAt);
        aiming.install();
        StopMover mover = adjust.model().mover();
        adjust.gestures()
                .dragFrom(
                        drawing,
                        event -> aiming.claims(event)
                                ? Optional.empty()
                                : model.draggableAt(DrawingView.pointOf(event)));
        adjust.gestures()
                .dropOn(
                        drawing,
                        (stop, point) -> mover.moves()
                                .map(moves -> model.placesAt(stop, point, moves))
                                .orElse(List.of()),
                        down -> {});
        adjust.gestures().menuOn(drawing, model::click, point -> menus.itemsAt(point, model.meantAt(point)));
        ThrottledRefresh.when(
                this,
                () -> {
                    caption.setText(model.caption());
                    note.setText(model.note());
                    hint.setVisible(model.isEmpty());
                },
                model.inputs());
    }

    /** It covers the header, so that it neither hides a place nor moves the map. */
    private static Label promptOf(PlacingViewModel placing) {
        Label prompt = Controls.text("map-prompt");
        prompt.setId("map-prompt");
        prompt.setWrapText(false);
        prompt.setMaxHeight(Double.MAX_VALUE);
        ThrottledRefresh.when(prompt, () -> prompt.setText(placing.prompt()), placing.inputs());
        return prompt;
    }

    /** For the View menu. */
    public List<Command> commands() {
        return commands;
    }
}
