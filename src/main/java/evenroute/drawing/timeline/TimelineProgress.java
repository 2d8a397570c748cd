package evenroute.drawing.timeline;

import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.model.DayProgress;
import java.util.ArrayList;
import java.util.List;

/** What a day under way adds to the timeline: the work that is done fades, and a line stands at now. */
record TimelineProgress(DayProgress progress, TimelineLayout layout, Figures figures, Palette palette) {
    /** To lie over the row's route. */
    List<Shape> over(int index) {
        TimelineLayout.Row row = layout.rows().get(index);
        double top = layout.topOf(index);
        double y = Math.round(top + TimelineRoute.BAR - 1);
        List<Activity> activities = row.route().map(JudgedRoute::activities).orElse(List.of());
        List<Shape> shapes = new ArrayList<>();
        double doneUntil = activities.stream()
                .filter(Activity::isDone)
                .mapToDouble(activity -> layout.pixelOf(activity.end()))
                .max()
                .orElse(0);
        if (doneUntil > 0) {
            double from = layout.pixelOf(activities.get(0).start());
            shapes.add(new Shape.Box(
                    new Point(from, y - 7),
                    doneUntil - from,
                    15,
                    palette.paper().faded(0.55)));
        }
        activities.stream()
                .filter(activity -> !activity.isDone() && Slack.isLate(activity))
                .forEach(late -> shapes.add(
                        TimelineSigns.late(layout.pixelOf(late.start()), layout.pixelOf(late.end()), y, palette)));
        if (isOutOfAction(row)) {
            double after = Math.max(layout.left(), Math.max(doneUntil, layout.pixelOf(progress.now())));
            shapes.add(
                    Shape.Text.plain("Out of action", new Point(after + 10, y), Shape.Anchor.START, palette.alarm()));
        }
        return shapes;
    }

    boolean isOutOfAction(TimelineLayout.Row row) {
        return progress.of(row.vehicle().id()).outOfAction().isPresent();
    }

    /** To lie over the axis. Nothing while now is out of sight. */
    List<Shape> now() {
        double x = layout.pixelOf(progress.now());
        if (x < layout.left() || x > layout.width()) {
            return List.of();
        }
        String label = "Now " + figures.time(progress.now());
        double width = Shape.Text.widthOf(label) + 12;
        double left = Math.min(x - width / 2, layout.width() - width);
        return List.of(
                new Shape.Box(new Point(x - 1, 0), 2, layout.height(), palette.ink()),
                new Shape.Box(new Point(left, 1), width, TimelineLayout.AXIS - 2, palette.ink()),
                Shape.Text.plain(label, new Point(left + width / 2, 9), Shape.Anchor.MIDDLE, palette.paper()));
    }
}
