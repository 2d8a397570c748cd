package evenroute.drawing.timeline;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.RoundNumbers;
import evenroute.drawing.Shape;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.model.Pins;
import evenroute.model.Stop;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A row for each vehicle, with its driving, waiting, service, breaks and reloads, and each stop's windows beneath. */
public final class TimelineChart {
    /** Windows overlap, so they take turns in so many lanes. */
    private static final int LANES = 4;

    private static final double BAR = 13;
    private static final double TICK_ROOM = 70;
    private static final double[] CLOCK_STEPS = {1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440};

    private final TimelineLayout layout;
    private final Figures figures;
    private final Pins pins;
    private final Slack slack;
    private final PlanStyle style;
    private final Palette palette;
    private final List<Shape> shapes = new ArrayList<>();

    private TimelineChart(TimelineLayout layout, Figures figures, Pins pins, Slack slack, PlanStyle style) {
        this.layout = layout;
        this.figures = figures;
        this.pins = pins;
        this.slack = slack;
        this.style = style;
        palette = style.palette();
    }

    /** The move is one that is being tried; its place is marked. */
    public static List<Shape> shapes(
            TimelineLayout layout,
            Figures figures,
            Pins pins,
            Slack slack,
            PlanStyle style,
            Optional<JudgedMove> tried) {
        TimelineChart chart = new TimelineChart(layout, figures, pins, slack, style);
        chart.draw(tried);
        return chart.shapes;
    }

    /** The least height of a row. */
    public static double rowHeight(boolean windows) {
        return windows ? BAR + 9 + 3 * LANES : BAR + 8;
    }

    private void draw(Optional<JudgedMove> tried) {
        List<Double> ticks = ticks();
        ticks.forEach(time -> shapes.add(new Shape.Box(
                new Point(xOf(time), 0), 1, layout.height(), palette.rule().faded(0.6))));
        layout.rowsOnShow().forEach(this::drawRow);
        tried.ifPresent(this::drawPlace);
        // The names and the axis cover whatever has been scrolled under them.
        shapes.add(new Shape.Box(new Point(0, 0), layout.left(), layout.height(), palette.paper()));
        layout.rowsOnShow().forEach(this::drawName);
        shapes.add(new Shape.Box(new Point(0, 0), layout.width(), TimelineLayout.AXIS, palette.paper()));
        shapes.add(new Shape.Box(new Point(0, TimelineLayout.AXIS - 1), layout.width(), 1, palette.rule()));
        ticks.stream()
                .filter(time -> xOf(time) < layout.width() - 24)
                .forEach(time -> shapes.add(Shape.Text.plain(
                        figures.time(time), new Point(xOf(time), 9), Shape.Anchor.MIDDLE, palette.muted())));
    }

    private List<Double> ticks() {
        double least = TICK_ROOM / layout.scale();
        double round = RoundNumbers.atMost(2.5 * least);
        double step = figures.units().metric()
                ? DoubleStream.of(CLOCK_STEPS)
                        .filter(clock -> clock >= least)
                        .findFirst()
                        .orElse(round)
                : round;
        return DoubleStream.iterate(
                        Math.ceil(layout.hours().low() / step),
                        count -> count * step <= layout.hours().high(),
                        count -> count + 1)
                .mapToObj(count -> count * step)
                .toList();
    }

    private void drawRow(int index) {
        TimelineLayout.Row row = layout.rows().get(index);
        double top = layout.topOf(index);
        shade(index, layout.width());
        shapes.add(new Shape.Box(
                new Point(0, Math.round(top + layout.rowHeight()) - 1),
                layout.width(),
                1,
                palette.rule().faded(0.5)));
        Window shift = row.vehicle().shift();
        Colour offDuty = palette.muted().faded(0.12);
        shapes.add(new Shape.Box(new Point(0, top), xOf(shift.from()), layout.rowHeight(), offDuty));
        shapes.add(new Shape.Box(
                new Point(xOf(shift.to()), top),
                Math.max(0, layout.width() - xOf(shift.to())),
                layout.rowHeight(),
                offDuty));
        row.route()
                .ifPresentOrElse(
                        route -> drawRoute(route, top),
                        () -> shapes.add(Shape.Text.plain(
                                "Unused: drop a stop here to give it a route",
                                new Point(layout.left() + 16, top + BAR - 2),
                                Shape.Anchor.START,
                                palette.muted())));
    }

    private void drawRoute(JudgedRoute route, double top) {
        Colour colour = style.colours().of(route.vehicle().id(), palette);
        double y = Math.round(top + BAR - 1);
        for (Activity activity : route.activities()) {
            double arrival = activity.arrival();
            shapes.add(TimelineSigns.driving(xOf(arrival - activity.driving()), xOf(arrival), y, colour));
            if (activity.waiting() > 0) {
                shapes.add(TimelineSigns.waiting(xOf(arrival), xOf(activity.start()), y, palette));
            }
        }
        List<Activity> visits = TimelineLayout.visitsOf(route);
        for (int number = 0; number < visits.size(); number++) {
            drawWindows(visits.get(number), top, y + 9 + 3 * (number % LANES), colour);
        }
        Set<String> atFault = route.violations().stream()
                .map(Violation::stop)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        for (Activity activity : route.activities()) {
            AxisSpan block = layout.blockOf(activity);
            double from = xOf(block.low());
            // A hair between blocks keeps stops at one address apart.
            double to = Math.max(from + 2, xOf(block.high()) - 1);
            switch (activity.type()) {
                case STOP -> drawVisit(activity, new AxisSpan(from, to), y, atFault.contains(idOf(activity)), colour);
                case BREAK -> shapes.addAll(TimelineSigns.rest(from, to, y, colour, palette));
                case RELOAD -> shapes.add(TimelineSigns.reload(from, to, y, palette));
                case START, END -> {}
            }
        }
    }

    /** All of a stop's windows lie in one lane, and the one that it is served in is tied to it. */
    private void drawWindows(Activity visit, double top, double y, Colour colour) {
        Stop stop = visit.stop().orElseThrow();
        if (stop.windows().get(0).isAlways()) {
            return;
        }
        Colour line = Slack.isLate(visit) ? palette.alarm() : isSelected(visit) ? palette.ink() : colour.faded(0.6);
        for (Window window : stop.windows()) {
            double from = xOf(window.from());
            double to = xOf(window.to());
            if (isSelected(visit)) {
                shapes.add(new Shape.Box(new Point(from, top), to - from, layout.rowHeight(), colour.faded(0.2)));
            }
            shapes.addAll(TimelineSigns.window(from, to, y, line));
        }
        double tied = Math.min(visit.start(), stop.windowAt(visit.start()).to());
        shapes.add(TimelineSigns.tie(new Point(xOf(tied), top + BAR + 5), y, line));
    }

    private void drawVisit(Activity visit, AxisSpan pixels, double y, boolean atFault, Colour colour) {
        double from = pixels.low();
        double to = pixels.high();
        Point middle = new Point((from + to) / 2, y);
        String id = idOf(visit);
        if (isSelected(visit)) {
            shapes.add(new Shape.Box(
                    new Point(from - 3, y - 9), to - from + 6, 18, palette.ink().faded(0.45)));
        }
        shapes.add(TimelineSigns.service(from, to, y, colour));
        if (visit.loaded().stream().anyMatch(amount -> amount > 0)) {
            shapes.add(TimelineSigns.collection(from, to, y, palette));
        }
        if (Shape.Text.widthOf(id) <= to - from + 1) {
            shapes.add(new Shape.Text(id, middle, Shape.Anchor.MIDDLE, 9, palette.paper(), true));
        }
        if (pins.vehicleOf(id).isPresent()) {
            shapes.add(TimelineSigns.held(from, to, y, palette));
        }
        if (atFault) {
            shapes.add(TimelineSigns.broken(middle.plus(0, -8), palette));
        } else if (slack.isTight(visit)) {
            shapes.add(TimelineSigns.littleSlack(middle.plus(0, -9), palette));
        }
    }

    private void drawPlace(JudgedMove tried) {
        int row = tried.move().vehicle().map(layout::indexOf).orElse(-1);
        if (row >= 0 && !tried.changesNothing()) {
            Point top = new Point(xOf(layout.timeOf(tried.move(), layout.rows().get(row))), layout.topOf(row));
            Colour colour = tried.broken().isEmpty() ? palette.ink() : palette.alarm();
            shapes.add(new Shape.Box(top.plus(-1, 0), 3, layout.rowHeight(), colour));
            shapes.add(Marker.WEDGE.at(top.plus(0.5, 1), 4.5, colour, Colour.NONE));
        }
    }

    private void drawName(int index) {
        TimelineLayout.Row row = layout.rows().get(index);
        Point at = new Point(14, layout.topOf(index) + BAR - 1);
        shade(index, layout.left());
        row.route().ifPresent(route -> {
            shapes.add(
                    Marker.SQUARE.at(at, 4.5, style.colours().of(route.vehicle().id(), palette), Colour.NONE));
            if (pins.lockOf(route.vehicle().id()).filter(Pins.Lock::whole).isPresent()) {
                shapes.add(TimelineSigns.held(at.x() - 6, at.x() + 6, at.y(), palette));
            }
            if (!route.isValid()) {
                shapes.add(TimelineSigns.broken(new Point(layout.left() - 10, at.y()), palette));
            }
        });
        Colour ink = row.route()
                .map(route -> route.isValid() ? palette.ink() : palette.alarm())
                .orElse(palette.muted());
        shapes.add(Shape.Text.plain(row.label(), at.plus(11, 0), Shape.Anchor.START, ink));
    }

    private void shade(int index, double width) {
        if (style.vehicle()
                .equals(Optional.of(layout.rows().get(index).vehicle().id()))) {
            shapes.add(new Shape.Box(
                    new Point(0, layout.topOf(index)),
                    width,
                    layout.rowHeight(),
                    palette.series(0).faded(0.1)));
        }
    }

    private boolean isSelected(Activity visit) {
        return style.stop().equals(Optional.of(idOf(visit)));
    }

    private static String idOf(Activity visit) {
        return visit.stop().orElseThrow().id();
    }

    /** On a whole pixel, and never far outside the view, even for a time that is infinite. */
    private double xOf(double time) {
        return Math.rint(new AxisSpan(0, layout.width() + 20).clamp(layout.xOf(time)));
    }
}
