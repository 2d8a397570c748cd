package evenroute.ui.adjust;

import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Controls;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** Selects the best match as the user types. Enter goes on to the next. */
final class FindField extends HBox {
    private final SharedState state;
    private final TextField field = new TextField();
    private final Label count = Controls.styled(new Label(), "quiet");

    FindField(SharedState state) {
        this.state = state;
        field.setId("find-stop");
        field.setPromptText("Find a stop");
        field.textProperty().addListener((unused, before, after) -> find(false));
        field.setOnAction(event -> find(true));
        count.setId("find-count");
        count.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(field, count, Controls.unseenLabel(field.getPromptText(), field));
        getStyleClass().add("find-field");
    }

    void start() {
        field.requestFocus();
        field.selectAll();
    }

    private void find(boolean next) {
        List<String> matches = new StopSearch(
                        state.problem().map(Problem::stops).orElse(List.of()))
                .find(field.getText()).stream().map(Stop::id).toList();
        if (matches.isEmpty()) {
            count.setText(field.getText().isBlank() ? "" : "No match");
            return;
        }
        int index = next
                ? (state.selection().stop().getValue().map(matches::indexOf).orElse(-1) + 1) % matches.size()
                : 0;
        state.selection().pickStop(matches.get(index));
        count.setText((index + 1) + " of " + matches.size());
    }
}
