package evenroute.ui.front;

import evenroute.ui.widgets.Controls;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What the selected plan costs and saves, and where it falls short, under the chart. */
final class PlanCardView extends VBox {
    private final Label price = Controls.text("plan-price");
    private final Label cause = Controls.text("quiet", "plan-cause");
    private final Label reference = Controls.text("quiet", "plan-saving");
    private final Label warning = Controls.text("warning-text", "plan-warning");
    private final Hyperlink notices = new Hyperlink("See Problems");

    PlanCardView(Runnable showNotices) {
        notices.setId("see-notices");
        notices.setMinWidth(USE_PREF_SIZE);
        notices.setOnAction(event -> showNotices.run());
        notices.managedProperty().bind(notices.visibleProperty());
        HBox faults = new HBox(8, warning, notices);
        faults.setMinHeight(USE_PREF_SIZE);
        Controls.showWhile(faults, warning.visibleProperty());
        getChildren().addAll(price, cause, reference, faults);
        getStyleClass().add("plan-card");
        setMinHeight(USE_PREF_SIZE);
        Controls.showWhile(
                this, price.visibleProperty().or(reference.visibleProperty()).or(warning.visibleProperty()));
    }

    void show(PlanCard card) {
        price.setText(card.price());
        cause.setText(card.cause());
        reference.setText(card.reference());
        warning.setText(card.warning());
        notices.setVisible(card.hasNotices());
    }
}
