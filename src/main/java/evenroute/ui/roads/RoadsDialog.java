package evenroute.ui.roads;

import evenroute.model.RoadVehicle;
import evenroute.model.internal.RoadSetup;
import evenroute.ui.settings.FormFields;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;

/** Asks which roads are driven, and how. */
public final class RoadsDialog extends Dialog<ButtonType> {
    private final RoadsViewModel model;

    /** The taker is given nothing for no map, and is not called on Cancel. */
    public RoadsDialog(
            SharedState state,
            Optional<RoadSetup> before,
            Supplier<Optional<Path>> chooseFile,
            Consumer<Optional<RoadSetup>> taker) {
        model = new RoadsViewModel(state, before);
        Label about = Controls.text("quiet");
        about.setText(
                "Distances, times and addresses can come from an OpenStreetMap extract of your area: an .osm.pbf file,"
                        + " such as Geofabrik and BBBike offer. It is prepared once, and needs no connection.");
        Label error = Controls.text("warning-text");
        error.setId("roads-error");
        error.textProperty().bind(model.error);
        // One in place of the other, so that the dialog keeps its size.
        VBox form = new VBox(10, about, new StackPane(mapRow(chooseFile), progress()), absence(), driving(), error);
        form.setPadding(new Insets(12));
        form.setPrefWidth(500);

        ButtonType use = new ButtonType("Use", ButtonBar.ButtonData.OK_DONE);
        setTitle("Roads");
        getDialogPane().setContent(form);
        getDialogPane().getButtonTypes().addAll(use, ButtonType.CANCEL);
        Node button = getDialogPane().lookupButton(use);
        button.setId("roads-use");
        button.disableProperty().bind(model.doing.isNotEmpty());
        button.addEventFilter(ActionEvent.ACTION, event -> {
            if (!model.take(taker)) {
                event.consume();
            }
        });
        setOnHidden(event -> model.cancel());
        setResizable(true);
        Stream.<ObservableValue<?>>of(model.error, model.absence)
                .forEach(text -> text.addListener((unused, was, now) -> Platform.runLater(this::fit)));
    }

    public void showOver(Window owner) {
        initOwner(owner);
        show();
    }

    private void fit() {
        if (isShowing()) {
            getDialogPane().getScene().getWindow().sizeToScene();
        }
    }

    private Node mapRow(Supplier<Optional<Path>> chooseFile) {
        ComboBox<Optional<RoadSetup>> maps = new ComboBox<>(model.maps);
        maps.setId("roads-map");
        setOnShown(event -> Platform.runLater(maps::requestFocus));
        maps.setConverter(Controls.converter(map -> map.map(this::nameOf).orElse("No map")));
        maps.valueProperty().bindBidirectional(model.map);
        maps.setMaxWidth(Double.MAX_VALUE);
        maps.setMaxHeight(Double.MAX_VALUE);
        HBox.setHgrow(maps, Priority.ALWAYS);
        Button choose = new Command(
                        "roads-extract",
                        "Choose an extract…",
                        Feather.MAP,
                        "",
                        () -> chooseFile.get().ifPresent(model::prepare))
                .button();
        HBox row = new HBox(8, Controls.unseenLabel("Map", maps), maps, choose);
        row.visibleProperty().bind(model.doing.isEmpty());
        return row;
    }

    /** A newer download usually has the name of the older one. */
    private String nameOf(RoadSetup setup) {
        long namesakes = model.maps.stream()
                .flatMap(Optional::stream)
                .filter(other -> other.map().equals(setup.map()))
                .count();
        return setup.map() + (namesakes > 1 ? " (" + setup.fingerprint().substring(0, 6) + ")" : "");
    }

    private Node absence() {
        Label absence = Controls.text();
        absence.textProperty().bind(model.absence);
        return absence;
    }

    private Node progress() {
        Label doing = new Label();
        doing.textProperty().bind(model.doing.concat("…"));
        ProgressBar bar = new ProgressBar();
        bar.setAccessibleText("Preparing the map");
        bar.progressProperty()
                .bind(model.shareDone.map(
                        share -> share.doubleValue() > 0 ? share.doubleValue() : ProgressBar.INDETERMINATE_PROGRESS));
        bar.setMaxWidth(Double.MAX_VALUE);
        VBox lines = new VBox(4, doing, bar);
        HBox.setHgrow(lines, Priority.ALWAYS);
        HBox row =
                new HBox(8, lines, new Command("roads-stop", "Stop preparing", Feather.X, "", model::cancel).button());
        row.visibleProperty().bind(model.doing.isNotEmpty());
        return row;
    }

    private Node driving() {
        ComboBox<RoadVehicle> profile = new ComboBox<>(FXCollections.observableArrayList(RoadVehicle.values()));
        profile.setId("roads-vehicle");
        profile.setConverter(Controls.converter(kind -> kind == RoadVehicle.VAN ? "Vans" : "Lorries"));
        profile.valueProperty().bindBidirectional(model.profile);
        TextField slowdown = new TextField();
        slowdown.setId("roads-slowdown");
        slowdown.setPrefColumnCount(4);
        slowdown.textProperty().bindBidirectional(model.slowdown);
        Label advice = Controls.text("quiet");
        advice.setText("The map's times are for empty roads. A slowdown of 1.3 makes every drive 30% longer.");
        VBox rows = new VBox(
                6,
                FormFields.row(
                        new Label("Vehicles"),
                        Controls.explained(
                                profile,
                                "A van counts as 2 m high and 3.5 t, and a lorry as 4 m and 18 t. In the fleet, each vehicle can have its own class, height and gross weight.")),
                FormFields.row(new Label("Slowdown for traffic"), slowdown),
                advice);
        rows.disableProperty().bind(model.map.map(Optional::isEmpty));
        return rows;
    }
}
