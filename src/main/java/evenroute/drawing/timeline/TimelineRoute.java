package evenroute.drawing.timeline;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;

/** One route in its row of the timeline. The order lines of one visit are one block. */
final class TimelineRoute {
    /** Windows overlap, so they take turns in so many lanes. */
    static final int LANES = 4;

    static final double BAR = 13;

    private final JudgedRoute route;
    private final double top;
    private final double y;
    private final TimelineLayout layout;
    private final Problem problem;
    private final Slack slack;
    private final PlanStyle style;
    private final Palette palette;
    private final Colour colour;
    private final List<Shape> shapes = new ArrayList<>();

    TimelineRoute(JudgedRoute route, double top, TimelineLayout layout, Problem problem, Slack slack, PlanStyle style) {
        this.route = route;
        this.top = top;
        this.layout = layout;
        this.problem = problem;
        this.slack = slack;
        this.style = style;
        y = Math.round(top + BAR - 1);
        palette = style.palette();
        colour = style.colours().of(route.vehicle().id(), palette);
    }

    List<Shape> shapes() {
        route.activities().forEach(this::drawWayTo);
        List<RouteStep> steps = RouteStep.along(route, problem);
        if (style.highlights(route)) {
            steps.stream().filter(RouteStep::isCall).forEach(this::drawWindows);
        }
        for (RouteStep step : steps) {
            AxisSpan block = layout.blockOf(step.first().start(), step.last().end());
            double from = layout.pixelOf(block.low());
            // A hair between blocks keeps stops at one address apart.
            double to = Math.max(from + 2, layout.pixelOf(block.high()) - 1);
            switch (step.type()) {
                case STOP -> drawVisit(step, from, to);
                case BREAK -> shapes.addAll(TimelineSigns.rest(from, to, y, colour, palette));
                case FAILED -> shapes.add(TimelineSigns.broken(new Point((from + to) / 2, y), palette));
                case RELOAD, FETCH -> shapes.add(TimelineSigns.reload(from, to, y, palette));
                case START, END -> {}
            }
        }
        return shapes;
    }

    private void drawWayTo(Activity activity) {
        double arrival = layout.pixelOf(activity.arrival());
        shapes.add(TimelineSigns.driving(layout.pixelOf(activity.arrival() - activity.driving()), arrival, y, colour));
        if (activity.waiting() > 0) {
            shapes.add(TimelineSigns.waiting(arrival, layout.pixelOf(activity.start()), y, palette));
        }
    }

    /** All of a visit's windows lie in one lane, and the one that it is served in is tied to it. */
    private void drawWindows(RouteStep visit) {
        Stop stop = visit.stops().get(0);
        if (stop.windows().get(0).isAlways()) {
            return;
        }
        double lane = y + 9 + 3 * ((visit.number() - 1) % LANES);
        boolean isLate = visit.activities().stream().anyMatch(Slack::isLate);
        Colour line = isLate ? palette.alarm() : isSelected(visit) ? palette.ink() : colour.faded(0.6);
        for (Window window : stop.windows()) {
            double from = layout.pixelOf(window.from());
            double to = layout.pixelOf(window.to());
            shapes.addAll(TimelineSigns.window(from, to, lane, line));
        }
        double start = visit.first().start();
        double tied = Math.min(start, stop.windowAt(start).to());
        shapes.add(TimelineSigns.tie(new Point(layout.pixelOf(tied), top + BAR + 5), lane, line));
    }

    private void drawVisit(RouteStep visit, double from, double to) {
        Point middle = new Point((from + to) / 2, y);
        if (isSelected(visit)) {
            shapes.add(new Shape.Box(
                    new Point(from - 3, y - 9), to - from + 6, 18, palette.ink().faded(0.45)));
        }
        shapes.add(TimelineSigns.service(from, to, y, colour));
        if (visit.setup() > 0) {
            double setUp = Math.min(to, layout.pixelOf(visit.first().start() + visit.setup()));
            shapes.add(TimelineSigns.setup(from, setUp, y, palette));
        }
        if (visit.loaded().stream().anyMatch(amount -> amount > 0)) {
            shapes.add(TimelineSigns.collection(from, to, y, palette));
        }
        boolean isPale = 2 * visit.setup() > visit.last().end() - visit.first().start();
        String number = Integer.toString(visit.number());
        if (Shape.Text.widthOf(number) <= to - from + 1) {
            shapes.add(new Shape.Text(
                    number, middle, Shape.Anchor.MIDDLE, 9, isPale ? palette.ink() : palette.paper(), true));
        }
        if (visit.stops().stream()
                .anyMatch(stop -> problem.pins().vehicleOf(stop.id()).isPresent())) {
            shapes.add(TimelineSigns.held(from, to, y, palette));
        }
        if (route.violations().stream().anyMatch(broken -> visit.serves(broken.stop()))) {
            shapes.add(TimelineSigns.broken(middle.plus(0, -8), palette));
        } else if (visit.activities().stream().anyMatch(slack::isTight)) {
            shapes.add(TimelineSigns.littleSlack(middle.plus(0, -9), palette));
        }
    }

    private boolean isSelected(RouteStep visit) {
        return style.stop().filter(visit::serves).isPresent();
    }
}
