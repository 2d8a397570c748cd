package evenroute.ui.address;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import evenroute.app.roads.Geocoding;
import evenroute.app.roads.Geocoding.Entry;
import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.Shape;
import evenroute.format.Wording;
import evenroute.model.internal.AddressMatch;
import evenroute.ui.state.MapCamera;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.Dialogs;
import evenroute.ui.widgets.ReadOnlyTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;

/** The looked-up addresses above, and below them the places where the selected one may be. */
final class AddressesDialog {
    private final SharedState state;
    private final AddressesViewModel model;
    private final Stage stage = new Stage();
    private final ReadOnlyTable<Entry> entries;
    private final ReadOnlyTable<AddressMatch> candidates;
    private final Label summary = Controls.styled(new Label(), "panel-title");
    private final Label doubt = Controls.text("warning-text");
    private final Button confirm = Controls.button("address-confirm", "Confirm", this::confirm);
    private final Button takeBack;
    private final Button cancel = Controls.button("addresses-cancel", "Cancel", stage::hide);
    private final Button done;
    private final TextField words = new TextField();
    private final CandidateMap map;

    /** The action runs once it has closed, unless it was cancelled. */
    AddressesDialog(SharedState state, AddressesViewModel model, MapCamera camera, Runnable then) {
        this.state = state;
        this.model = model;
        entries = new ReadOnlyTable<>("addresses", "Addresses that were looked up", "", model::select);
        candidates = new ReadOnlyTable<>(
                "address-candidates", "Where it may be", "", match -> model.chosen.set(Optional.of(match)));
        takeBack = Controls.button("address-take-back", "Take back", model::takeBack);
        done = Controls.button(
                "addresses-done",
                "Done",
                () -> model.finish(() -> {
                    stage.hide();
                    then.run();
                }));
        map = new CandidateMap(state, model, camera);
    }

    void showOver(Stage owner) {
        SplitPane below = new SplitPane(choice(), map);
        SplitPane both = new SplitPane(list(), below);
        both.setOrientation(Orientation.VERTICAL);
        both.setDividerPositions(0.42);
        // Closing keeps what has been confirmed: Undo can take it back, but nothing could bring it back.
        stage.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                Platform.runLater(done::fire);
            } else if (key.getCode() == KeyCode.TAB) {
                key.consume();
                focusNext(key.isShiftDown() ? -1 : 1);
            }
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            done.fire();
        });
        List.<ObservableValue<?>>of(model.entries, model.selected, model.candidates, model.chosen)
                .forEach(value -> value.addListener((unused, before, after) -> show()));
        show();
        stage.setTitle("Check the addresses");
        stage.setMinWidth(760);
        stage.setMinHeight(480);
        Dialogs.showOver(owner, stage, new BorderPane(both, null, null, footer(), null), 1150, 750);
        entries.requestFocus();
    }

    private Node list() {
        entries.signed(
                "How sure",
                90,
                entry -> Wording.capital(entry.match().certainty().words()),
                (entry, at) -> new Shape.Dot(at, 4, colourOf(entry.match()), colourOf(entry.match())));
        entries.text("Place", 200, entry -> Wording.of(entry.place()));
        entries.text("Address", 220, entry -> entry.place().address());
        entries.text("On the map", 200, entry -> entry.match().found());
        entries.text("Why", 350, entry -> why(entry.match()));
        entries.keepShares();
        confirmOnEnter(entries);
        summary.setId("addresses-summary");
        return new BorderPane(entries, Controls.styled(new HBox(summary), "panel-header"), null, null, null);
    }

    private Node choice() {
        words.setId("address-words");
        words.textProperty().bindBidirectional(model.words);
        words.setOnAction(event -> {
            model.search();
            candidates.requestFocus();
        });
        HBox.setHgrow(words, Priority.ALWAYS);
        Controls.explained(words, "Change the words and press Enter to look again. The stop keeps its own address.");
        candidates.text("It may be", 250, AddressMatch::found);
        candidates.text("Why", 250, AddressesDialog::why);
        Label hint = Controls.hint("");
        hint.textProperty().bind(model.hint);
        candidates.setPlaceholder(hint);
        confirmOnEnter(candidates);
        confirmOnEnter(map);
        confirm.getStyleClass().add(Styles.ACCENT);
        HBox.setHgrow(doubt, Priority.ALWAYS);
        HBox buttons = Controls.styled(new HBox(doubt, new Spacer(), takeBack, confirm), "panel-footer");
        return new BorderPane(
                candidates,
                Controls.header("Look for", Controls.unseenLabel("Look for", words), words),
                null,
                buttons,
                null);
    }

    private Node footer() {
        Label advice = Controls.styled(
                new Label(
                        "Tab goes to the other candidates; Enter confirms. A stop is not planned until its address is sure or confirmed."),
                "quiet");
        return Controls.styled(new HBox(advice, new Spacer(), cancel, done), "panel-footer");
    }

    private void show() {
        summary.setText(Geocoding.summary(model.entries.get()));
        entries.show(model.entries.get(), entry -> entry.place().equals(model.selected.get()));
        candidates.show(model.candidates.get(), match -> model.chosen.get().equals(Optional.of(match)));
        doubt.setText(
                Wording.capital(model.chosen.get().map(AddressMatch::doubt).orElse("")));
        confirm.setDisable(model.chosen.get().isEmpty());
        takeBack.setDisable(!model.canTakeBack());
    }

    private void confirm() {
        entries.requestFocus();
        if (model.confirm()) {
            done.requestFocus();
        } else {
            entries.scrollTo(Math.max(0, entries.getSelectionModel().getSelectedIndex() - 2));
            if (model.candidates.get().isEmpty()) {
                words.requestFocus();
            }
        }
    }

    /** In the order of the work, which split panes do not keep. */
    private void focusNext(int step) {
        List<Node> order = Stream.<Node>of(entries, candidates, words, map, takeBack, confirm, cancel, done)
                .filter(node -> !node.isDisabled())
                .toList();
        int at = order.indexOf(stage.getScene().getFocusOwner());
        order.get(Math.floorMod(at + step, order.size())).requestFocus();
    }

    private void confirmOnEnter(Node node) {
        node.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
                confirm.fire();
            }
        });
    }

    private Colour colourOf(AddressMatch match) {
        Palette palette = state.palette().getValue();
        return switch (match.certainty()) {
            case SURE, CONFIRMED -> palette.good();
            case DOUBTFUL -> palette.caution();
            case NOT_FOUND -> palette.alarm();
        };
    }

    private static String why(AddressMatch match) {
        return switch (match.certainty()) {
            case SURE -> "The street and the number are on the map, once";
            case CONFIRMED -> "";
            case DOUBTFUL -> Wording.capital(match.doubt());
            case NOT_FOUND -> "No street of the map is like it";
        };
    }
}
