package evenroute.ui.adjust;

import atlantafx.base.controls.Spacer;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.format.Wording;
import evenroute.model.internal.Keywords;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The selected stop's best other places. Enter or a double click moves it to one. */
final class OtherPlacesView extends VBox {
    private final ReadOnlyTable<JudgedMove> table =
            new ReadOnlyTable<>("places", "Other places for the selected stop", "", place -> {});

    OtherPlacesView(AdjustViewModels model) {
        OtherPlaces otherPlaces = model.otherPlaces;
        SharedState state = model.state;
        table.text(
                "Driver",
                84,
                place -> place.route()
                        .map(route -> Wording.capital(Figures.nameOf(route.vehicle())))
                        .orElse(""));
        table.text("Place", 116, place -> MoveDescriptions.of(state).position(place));
        TableColumn<JudgedMove, String> total = table.figure(
                "",
                82,
                place -> MoveDescriptions.of(state).extra(place, state.goal().minimised()));
        TableColumn<JudgedMove, String> balance =
                table.figure("", 82, place -> MoveDescriptions.of(state).imbalance(place));
        table.text("Would break", 124, place -> MoveDescriptions.of(state).kindsOfFault(place))
                .getStyleClass()
                .add("faults");
        Label hint = Controls.hint("");
        table.setPlaceholder(hint);

        ObservableValue<JudgedMove> chosen = table.getSelectionModel().selectedItemProperty();
        Runnable move = () -> Optional.ofNullable(chosen.getValue())
                .ifPresent(place -> model.mover().make(place.move()));
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && table.rowAt(DrawingView.pointOf(event)).isPresent()) {
                move.run();
            }
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                move.run();
            } else if (key.getCode() == KeyCode.ESCAPE) {
                otherPlaces.open().set(false);
            }
        });
        Label faults = Controls.text("error-text");
        faults.textProperty()
                .bind(chosen.map(place -> MoveDescriptions.of(state)
                                .faults(place)
                                .lines()
                                .findFirst()
                                .orElse(""))
                        .orElse(""));
        Label title = Controls.styled(new Label(), "section-title");
        HBox header = Controls.styled(
                new HBox(
                        title,
                        new Spacer(),
                        new Command(
                                        "move-here",
                                        "Move it there",
                                        Feather.CHECK,
                                        "",
                                        chosen.map(place -> true).orElse(false),
                                        move)
                                .button(),
                        new Command(
                                        "close-places",
                                        "Close",
                                        Feather.X,
                                        "",
                                        () -> otherPlaces.open().set(false))
                                .iconButton()),
                "adjust-bar");
        setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(header, table, faults);
        getStyleClass().add("elsewhere");
        Controls.showWhile(this, otherPlaces.open());
        ThrottledRefresh.when(
                this,
                () -> {
                    title.setText(otherPlaces.title());
                    hint.setText(otherPlaces.hint());
                    total.setText(Wording.capital(Keywords.of(state.goal().minimised())));
                    balance.setText(Wording.capital(Wording.of(state.goal().balance())));
                    table.show(otherPlaces.places(), place -> true);
                    table.refresh();
                },
                otherPlaces.inputs());
    }

    void focus() {
        table.requestFocus();
    }
}
