package evenroute.ui.adjust;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Stop;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** Surrounds the timeline or the schedule with the tools for adjusting, the unserved stops and a stop's other places. */
public final class AdjustPane extends BorderPane {
    private static final int MOST_MOVED_NAMED = 40;

    private final AdjustViewModels model;
    private final FindField find;
    private final OtherPlacesView otherPlaces;

    public AdjustPane(Node view, AdjustControls controls) {
        super(view);
        model = controls.model();
        AdjustCommands commands = controls.commands();
        find = new FindField(model.state);
        otherPlaces = new OtherPlacesView(model);
        CheckBox fewMoves = Controls.explained(
                new CheckBox("Move few stops"),
                "Keeps as many stops as possible with their drivers, before distance and fairness. Tolerances still come first.");
        fewMoves.setId("few-moves");
        fewMoves.selectedProperty().bindBidirectional(model.replanner.fewMoves());
        Label moved = Controls.styled(new Label(), "section-title");
        moved.setId("moved");
        moved.setMinWidth(USE_PREF_SIZE);
        setTop(Controls.styled(
                new HBox(
                        find,
                        commands.whereElse().button(Styles.FLAT),
                        commands.lateOrder().button(Styles.FLAT),
                        new Spacer(),
                        moved,
                        fewMoves,
                        commands.solveAgain().button()),
                "adjust-bar"));
        setLeft(new UnservedView(model, controls.gestures()));
        setRight(otherPlaces);
        getStylesheets().add(stylesheet());
        ThrottledRefresh.when(
                this, () -> showMoved(moved), List.of(model.state.selection().plan(), model.state.shownRun()));
    }

    static String stylesheet() {
        return Objects.requireNonNull(AdjustPane.class.getResource("adjust.css"))
                .toExternalForm();
    }

    void startFinding() {
        find.start();
    }

    void showPlaces() {
        model.otherPlaces.open().set(true);
        otherPlaces.focus();
    }

    void hidePlaces() {
        model.otherPlaces.open().set(false);
    }

    private void showMoved(Label label) {
        Optional<List<Stop>> moved = model.replanner.moved();
        label.setText(moved.map(stops -> Figures.count(stops.size(), "stop") + " moved")
                .orElse(""));
        moved.ifPresent(stops -> Controls.explained(
                label,
                stops.isEmpty()
                        ? "Every stop has stayed with its driver."
                        : "Stops that have left their driver: "
                                + stops.stream()
                                        .limit(MOST_MOVED_NAMED)
                                        .map(Stop::id)
                                        .collect(Collectors.joining(", "))
                                + (stops.size() > MOST_MOVED_NAMED ? "…" : "")));
    }
}
