package evenroute.ui.plan;

import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.HoverCard;
import evenroute.ui.widgets.ThrottledRefresh;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;

/** Each driver's workload as a bar. */
public final class WorkloadView extends StackPane {
    public WorkloadView(WorkloadViewModel model) {
        DrawingView bars = new DrawingView(model::draw);
        bars.setId("workload");
        bars.setAccessibleText("Each driver's workload as a bar. Routes, beside it, has the same figures.");
        bars.setOnMouseClicked(event -> model.click(DrawingView.pointOf(event)));
        HoverCard.install(bars, model::detailsAt);
        Label hint = Controls.hint("Press Plan routes to see each driver's workload.");
        getChildren().addAll(bars, hint);
        ThrottledRefresh.when(this, () -> hint.setVisible(model.isEmpty()), model.inputs());
        ThrottledRefresh.inTurn(this, bars::redraw, model.inputs());
    }
}
