package evenroute.ui.timeline;

import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.timeline.TimelineSigns;
import evenroute.evaluation.Activity;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** Names the timeline's signs. */
final class TimelineLegend extends FlowPane {
    private final TimelineViewModel model;
    private final List<DrawingView> icons = new ArrayList<>();

    TimelineLegend(TimelineViewModel model) {
        this.model = model;
        getStyleClass().add("timeline-legend");
        add(
                "Driving",
                (at, palette) -> List.of(TimelineSigns.driving(at.x() - 7, at.x() + 7, at.y(), palette.series(0))));
        add(
                "Unloading",
                (at, palette) -> List.of(TimelineSigns.service(at.x() - 6, at.x() + 6, at.y(), palette.series(0))));
        Label setup = add(
                "Setup",
                (at, palette) -> List.of(
                        TimelineSigns.service(at.x() - 6, at.x() + 6, at.y(), palette.series(0)),
                        TimelineSigns.setup(at.x() - 6, at.x() + 2, at.y(), palette)));
        Label collection = add(
                "Collection",
                (at, palette) -> List.of(
                        TimelineSigns.service(at.x() - 6, at.x() + 6, at.y(), palette.series(0)),
                        TimelineSigns.collection(at.x() - 6, at.x() + 6, at.y(), palette)));
        Label rest = add(
                "Break",
                (at, palette) -> TimelineSigns.rest(at.x() - 7, at.x() + 7, at.y(), palette.series(0), palette));
        Label reload = add(
                "Reload", (at, palette) -> List.of(TimelineSigns.reload(at.x() - 6, at.x() + 6, at.y() + 1, palette)));
        Label waiting = add(
                "Waiting", (at, palette) -> List.of(TimelineSigns.waiting(at.x() - 7, at.x() + 7, at.y(), palette)));
        Label window = add(
                "Delivery hours",
                (at, palette) -> TimelineSigns.window(at.x() - 8, at.x() + 8, at.y() + 2, palette.series(0)));
        Label tight = add("", (at, palette) -> List.of(TimelineSigns.littleSlack(at, palette)));
        Label done = add(
                "Done",
                (at, palette) -> List.of(TimelineSigns.service(
                        at.x() - 6, at.x() + 6, at.y(), palette.series(0).faded(0.45))));
        Label late = add(
                "Will be late",
                (at, palette) -> List.of(TimelineSigns.late(at.x() - 6, at.x() + 6, at.y() - 8, palette)));
        Label broken = add("Broken rule", (at, palette) -> List.of(TimelineSigns.broken(at, palette)));
        Label pinned =
                add("Pinned", (at, palette) -> List.of(TimelineSigns.held(at.x() - 6, at.x() + 6, at.y(), palette)));
        ThrottledRefresh.when(
                this,
                () -> {
                    boolean hasWindows = model.hasWindows();
                    List.of(window, tight).forEach(label -> label.setVisible(hasWindows));
                    waiting.setVisible(hasWindows || model.shows(at -> Precision.exceeds(at.waiting(), 0)));
                    collection.setVisible(model.shows(
                            at -> at.stop().isPresent() && at.loaded().stream().anyMatch(amount -> amount > 0)));
                    setup.setVisible(model.shows(at -> RouteStep.setupOf(at) > 0));
                    rest.setVisible(model.shows(at -> at.type() == Activity.Type.BREAK));
                    reload.setVisible(model.shows(at -> at.type() == Activity.Type.RELOAD));
                    broken.setVisible(model.breaksARule());
                    pinned.setVisible(model.hasPins());
                    done.setVisible(model.shows(Activity::isDone));
                    late.setVisible(done.isVisible() && model.shows(at -> !at.isDone() && Slack.isLate(at)));
                    tight.setText(model.littleSlack());
                    icons.forEach(DrawingView::redraw);
                },
                model.inputs());
    }

    private Label add(String name, BiFunction<Point, Palette, List<Shape>> sign) {
        DrawingView icon = DrawingView.icon(at -> sign.apply(at, model.palette()));
        Label label = Controls.styled(new Label(name, icon), "quiet");
        label.managedProperty().bind(label.visibleProperty());
        icons.add(icon);
        getChildren().add(label);
        return label;
    }
}
