package evenroute.ui.front;

import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ThrottledRefresh;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The selected plan's name and figures, over its map. Its height is fixed, so that the map holds still. */
public final class PlanHeading extends VBox {
    public PlanHeading(FrontViewModel model) {
        Label title = Controls.styled(new Label(), "plan-title");
        Label hours = Controls.styled(new Label(), "quiet", "plan-hours");
        Label summary = Controls.styled(new Label(), "plan-summary");
        title.setMinWidth(USE_PREF_SIZE);
        Controls.explainedIfCut(hours);
        Controls.explainedIfCut(summary);
        getChildren().addAll(new HBox(10, title, hours), summary);
        getStyleClass().add("plan-heading");
        ThrottledRefresh.when(
                this,
                () -> {
                    PlanCard card = model.card();
                    title.setText(card.shown().isPresent() ? card.title() : "Map");
                    hours.setText(card.hours());
                    summary.setText(card.shown().isPresent() ? card.summary() : "No routes yet");
                },
                model.inputs());
    }
}
