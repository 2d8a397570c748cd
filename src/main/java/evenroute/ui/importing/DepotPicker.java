package evenroute.ui.importing;

import evenroute.app.importing.ImportDraft;
import evenroute.app.importing.OrderPositions;
import evenroute.drawing.Palette;
import evenroute.drawing.Picture;
import evenroute.drawing.Point;
import evenroute.drawing.map.MapLayout;
import evenroute.drawing.map.OrdersMap;
import evenroute.drawing.map.Viewport;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.ui.state.MapCamera;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.MapGestures;
import evenroute.ui.widgets.PictureView;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Shows an import's orders on a map, and takes the depot's position from a click, or from the arrows and Space. */
final class DepotPicker extends Dialog<ButtonType> {
    private record Orders(Problem problem, MapLayout layout) {}

    private final SharedState state;
    private final Orders orders;
    private final MapCamera camera;
    private final LatestOnlyTask<Picture> picture;
    private final PictureView map;
    private final ObjectProperty<Optional<Point>> depot = new SimpleObjectProperty<>(Optional.empty());

    private DepotPicker(SharedState state, Orders orders, Consumer<String> chosen) {
        this.state = state;
        this.orders = orders;
        camera = new MapCamera(orders.layout());
        picture = state.newTask();
        map = Controls.styled(new PictureView(picture.answer(), List::of), "drawing");
        map.setId("depot-map");
        map.setAccessibleText("Map of the orders. The arrows move it, and Space puts the depot in the middle.");
        MapGestures gestures = new MapGestures(camera);
        gestures.install(
                map, point -> depot.set(Optional.of(viewport().toMap(point))), () -> Platform.runLater(this::close));
        map.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.SPACE) {
                depot.set(Optional.of(viewport().centre()));
            }
        });
        VBox tools = Controls.styled(new VBox(), "map-tools");
        gestures.zooms("depot-").forEach(zoom -> tools.getChildren().add(zoom.iconButton()));
        tools.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        StackPane.setAlignment(tools, Pos.TOP_RIGHT);
        StackPane content = new StackPane(map, tools);
        content.setPrefSize(820, 440);

        ButtonType use = new ButtonType("Put the depot here", ButtonBar.ButtonData.OK_DONE);
        setTitle("The depot");
        setHeaderText("Click where the depot is. Scroll to zoom, and drag to move the map.");
        setResizable(true);
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().addAll(use, ButtonType.CANCEL);
        getDialogPane().lookupButton(use).disableProperty().bind(depot.map(Optional::isEmpty));
        getDialogPane()
                .lookupButton(use)
                .addEventHandler(
                        ActionEvent.ACTION,
                        event -> depot.get().map(this::textOf).ifPresent(chosen));
        ThrottledRefresh.when(
                map, this::draw, List.of(camera.moved(), depot, map.widthProperty(), map.heightProperty()));
    }

    /** The consumer is given the position as it would be typed. */
    static void showOver(Window owner, SharedState state, ImportDraft draft, Consumer<String> chosen) {
        state.threads()
                .run(
                        () -> {
                            Problem problem = OrderPositions.of(draft);
                            return new Orders(problem, state.roadMaps().layoutOf(problem));
                        },
                        orders -> {
                            DepotPicker picker = new DepotPicker(state, orders, chosen);
                            picker.initOwner(owner);
                            picker.show();
                        },
                        state.errors().about("Could not show the orders on a map"));
    }

    private String textOf(Point point) {
        Position position = orders.layout().positionAt(point).orElseThrow();
        String x = Figures.number(position.x(), 5);
        String y = Figures.number(position.y(), 5);
        return orders.problem().isGeographic() ? y + ", " + x : x + ", " + y;
    }

    private Viewport viewport() {
        return camera.viewport(orders.layout());
    }

    private void draw() {
        if (map.getWidth() >= 1 && map.getHeight() >= 1) {
            camera.resize(map.getWidth(), map.getHeight());
            Viewport view = viewport();
            OrdersMap drawing = new OrdersMap(
                    orders.problem(), new Figures(orders.problem().units(), state.scale()), orders.layout(), view);
            Optional<Point> at = depot.get();
            Palette palette = state.palette().getValue();
            double scale = map.getScene().getWindow().getRenderScaleX();
            picture.ask(() -> Picture.of(drawing.shapes(at, palette), view.width(), view.height(), scale));
        }
    }
}
