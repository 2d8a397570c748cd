package evenroute.ui.front;

import evenroute.evaluation.internal.fairness.Recommendation;
import evenroute.ui.widgets.Controls;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The words about the selected plan, under the chart. */
final class PlanCardView extends VBox {
    private final Label title = Controls.text("plan-title");
    private final Label summary = Controls.text("plan-summary");
    private final Label hours = Controls.text("quiet", "plan-hours");
    private final Label price = Controls.text("plan-price");
    private final Label cause = Controls.text("quiet", "plan-cause");
    private final Tooltip rule = new Tooltip(Recommendation.RULE);
    private final Label reference = Controls.text("quiet", "plan-saving");
    private final Label warning = Controls.text("warning-text", "plan-warning");
    private final Hyperlink notices = new Hyperlink("See Notices");

    PlanCardView(Runnable showNotices) {
        rule.setWrapText(true);
        rule.setMaxWidth(380);
        rule.setShowDuration(Duration.INDEFINITE);
        notices.setId("see-notices");
        notices.setMinWidth(USE_PREF_SIZE);
        notices.setOnAction(event -> showNotices.run());
        notices.managedProperty().bind(notices.visibleProperty());
        HBox faults = new HBox(8, warning, notices);
        faults.setMinHeight(USE_PREF_SIZE);
        Controls.showWhile(faults, warning.visibleProperty());
        getChildren().addAll(title, summary, hours, price, cause, reference, faults);
        getStyleClass().add("plan-card");
        setMinHeight(USE_PREF_SIZE);
        Controls.showWhile(this, summary.visibleProperty().or(reference.visibleProperty()));
    }

    void show(PlanCard card) {
        title.setText(card.title());
        summary.setText(card.summary());
        title.setTooltip(card.isRecommended() ? rule : null);
        hours.setText(card.hours());
        price.setText(card.price());
        cause.setText(card.cause());
        reference.setText(card.reference());
        warning.setText(card.warning());
        notices.setVisible(card.hasNotices());
    }
}
