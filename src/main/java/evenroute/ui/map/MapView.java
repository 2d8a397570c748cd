package evenroute.ui.map;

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
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The map: click to select, drag a stop to another route, drag anything else to pan, and scroll to zoom. */
public final class MapView extends VBox {

    private final List<Command> commands;

    /** The heading names the plan on show. */
    public MapView(MapViewModel model, AdjustControls adjust, Node heading) {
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

        Label note = Controls.text("map-note");
        Label hint = Controls.hint("Open a file, drop one here, or choose a sample.");
        PlacingMenus menus = new PlacingMenus(model.state(), placing, drawing);
        VBox tools = Controls.styled(new VBox(), "map-tools");
        commands.forEach(command -> tools.getChildren().add(command.iconButton()));
        tools.getChildren().add(menus.button());
        tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(tools, Pos.TOP_RIGHT);
        StackPane.setMargin(tools, new Insets(8));
        StackPane body = new StackPane(drawing, hint, tools);
        body.setMinHeight(0);
        setVgrow(body, Priority.ALWAYS);
        getChildren().addAll(new StackPane(heading, promptOf(placing)), body, note);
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
                    note.setText(model.note());
                    hint.setVisible(model.isEmpty());
                },
                model.inputs());
    }

    /** It covers the header, so that it neither hides a place nor moves the map. */
    private static Label promptOf(PlacingViewModel placing) {
        Label prompt = Controls.text("map-prompt");
        prompt.setId("map-prompt");

        prompt.setMaxHeight(Double.MAX_VALUE);
        ThrottledRefresh.when(prompt, () -> prompt.setText(placing.prompt()), placing.inputs());
        return prompt;
    }

    /** For the View menu. */
    public List<Command> commands() {
        return commands;
    }
}
