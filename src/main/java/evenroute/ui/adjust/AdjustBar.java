package evenroute.ui.adjust;

import atlantafx.base.theme.Styles;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Stop;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** The tools for adjusting a plan, in one row beside the tabs. A new tool needs one line here. */
public final class AdjustBar extends HBox {
    private static final int MOST_MOVED_NAMED = 40;

    /** While the row is short of room, its buttons show only their icons. */
    public AdjustBar(AdjustControls controls, ObservableValue<Boolean> hasRoom) {
        AdjustViewModels model = controls.model();
        AdjustCommands commands = controls.commands();
        FindField find = new FindField(model.state);
        commands.findWith(find::start);
        Label moved = Controls.styled(new Label(), "section-title");
        moved.setId("moved");
        getChildren().addAll(moved, find);
        for (Command tool : List.of(commands.whereElse(), commands.lateOrder(), commands.solveAgain())) {
            Button button = tool.button(Styles.FLAT);
            button.contentDisplayProperty()
                    .bind(hasRoom.map(room -> room ? ContentDisplay.LEFT : ContentDisplay.GRAPHIC_ONLY));
            getChildren().add(button);
        }
        getStyleClass().add("adjust-tools");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        ThrottledRefresh.when(
                this,
                () -> show(model.replanner.moved(), moved),
                List.of(model.state.selection().plan(), model.state.shownRun()));
    }

    private static void show(Optional<List<Stop>> moved, Label label) {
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
