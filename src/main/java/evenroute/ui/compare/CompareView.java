package evenroute.ui.compare;

import evenroute.format.Wording;
import evenroute.model.Resource;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.MapGestures;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Two to four plans of the shortlist side by side. */
public final class CompareView extends VBox {
    private final CompareViewModel model;
    private final LinkedMaps maps;
    private final ComboBox<Resource> resource = new ComboBox<>();
    private final List<Command> zooms;
    private boolean updating;

    public CompareView(CompareViewModel model, CompareCommands commands) {
        this.model = model;
        maps = new LinkedMaps(model);
        zooms = new MapGestures(maps.camera()).zooms("sides-");
        ShortlistBar bar = new ShortlistBar(model.shortlist(), commands);
        HBox.setHgrow(bar, Priority.ALWAYS);
        HBox tools = tools();
        List<ComparedPlanView> views = IntStream.range(0, Shortlist.MOST_COMPARED)
                .mapToObj(index -> new ComparedPlanView(model, maps, commands, index))
                .toList();
        Label hint = Controls.hint("");
        hint.setId("compare-hint");
        hint.setPrefWidth(0);
        hint.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        hint.setAlignment(Pos.CENTER);
        HBox.setHgrow(hint, Priority.ALWAYS);
        Controls.showWhile(hint, hint.textProperty().isNotEmpty());
        HBox row = new HBox(views.toArray(Node[]::new));
        row.getChildren().add(hint);
        row.setMinHeight(0);
        setVgrow(row, Priority.ALWAYS);
        ComparisonTableView differences = new ComparisonTableView(model);
        getChildren().addAll(Controls.styled(new HBox(bar, tools), "compare-header"), row, differences);
        getStylesheets()
                .add(Objects.requireNonNull(CompareView.class.getResource("compare.css"))
                        .toExternalForm());
        ThrottledRefresh.inTurn(
                this,
                () -> {
                    bar.update();
                    tools.setDisable(model.comparedPlans().isEmpty());
                    showResource();
                    hint.setText(model.hint());
                    boolean anyWarning = model.comparedPlans().stream()
                            .anyMatch(compared -> !model.warningOf(compared).isEmpty());
                    views.forEach(view -> view.update(anyWarning));
                    differences.update();
                },
                model.inputs());
        drawMapsAsLargeAs(views.get(0).map());
        takeOverWhileOnShow();
    }

    private HBox tools() {
        CheckBox highlight = Controls.explained(
                new CheckBox("Highlight changes"),
                "Make the stops stand out that have another driver than in the first plan.");
        highlight.setId("highlight-changes");
        highlight.selectedProperty().bindBidirectional(maps.highlightsChanges());
        resource.setId("bars-of");
        resource.setConverter(Controls.converter(each -> "Bars: " + Wording.of(each)));
        resource.valueProperty().addListener((unused, before, chosen) -> {
            if (!updating && chosen != null) {
                model.showBarsOf(chosen);
            }
        });
        HBox tools = Controls.styled(
                new HBox(highlight, Controls.unseenLabel("What the bars show", resource), resource), "compare-tools");
        zooms.forEach(zoom -> tools.getChildren().add(zoom.iconButton()));
        tools.setMinWidth(USE_PREF_SIZE);
        return tools;
    }

    private void showResource() {
        updating = true;
        if (!resource.getItems().equals(model.resources())) {
            resource.getItems().setAll(model.resources());
        }
        resource.setValue(model.resource());
        updating = false;
    }

    private void drawMapsAsLargeAs(Region map) {
        List<ObservableValue<?>> inputs = new ArrayList<>(maps.inputs());
        inputs.addAll(List.of(map.widthProperty(), map.heightProperty()));
        ThrottledRefresh.when(
                this,
                () -> maps.draw(
                        map.getWidth(), map.getHeight(), getScene().getWindow().getRenderScaleX()),
                inputs);
    }

    /** The main map is out of sight meanwhile, so its keys for zooming work on these maps. */
    private void takeOverWhileOnShow() {
        EventHandler<KeyEvent> keys = event -> zooms.stream()
                .filter(zoom -> KeyCombination.valueOf(zoom.keys()).match(event))
                .forEach(zoom -> {
                    zoom.action().run();
                    event.consume();
                });
        sceneProperty().addListener((unused, left, entered) -> {
            if (left != null) {
                left.removeEventFilter(KeyEvent.KEY_PRESSED, keys);
            }
            if (entered != null) {
                entered.addEventFilter(KeyEvent.KEY_PRESSED, keys);
                model.takeColoursAgain();
            }
        });
    }
}
