package evenroute.drawing.timeline;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.RoundNumbers;
import evenroute.drawing.Shape;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A row for each vehicle, with its driving, waiting, service, breaks and reloads, and the selected route's windows beneath. */
public final class TimelineChart {
    private static final double TICK_ROOM = 70;
    private static final double[] CLOCK_STEPS = {1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440};

    private final TimelineLayout layout;
    private final Figures figures;
    private final Problem problem;
    private final Slack slack;
    private final PlanStyle style;
    private final Palette palette;
    private final Optional<TimelineProgress> progress;
    private final List<Shape> shapes = new ArrayList<>();

    private TimelineChart(TimelineLayout layout, Figures figures, Problem problem, Slack slack, PlanStyle style) {
        this.layout = layout;
        this.figures = figures;
        this.problem = problem;
        this.slack = slack;
        this.style = style;
        palette = style.palette();
        progress = problem.progress().map(day -> new TimelineProgress(day, layout, figures, style.palette()));
    }

    /** The move is one that is being tried; its place is marked. */
    public static List<Shape> shapes(
            TimelineLayout layout,
            Figures figures,
            Problem problem,
            Slack slack,
            PlanStyle style,
            Optional<JudgedMove> tried) {
        TimelineChart chart = new TimelineChart(layout, figures, problem, slack, style);
        chart.draw(tried);
        return chart.shapes;
    }

    private void draw(Optional<JudgedMove> tried) {
        List<Double> ticks = ticks();
        ticks.forEach(time -> shapes.add(new Shape.Box(
                new Point(layout.pixelOf(time), 0),
                1,
                layout.height(),
                palette.rule().faded(0.6))));
        style.stop().ifPresent(this::drawHoursOf);
        layout.rowsOnShow().forEach(this::drawRow);
        tried.ifPresent(this::drawPlace);
        // The names and the axis cover whatever has been scrolled under them.
        shapes.add(new Shape.Box(new Point(0, 0), layout.left(), layout.height(), palette.paper()));
        layout.rowsOnShow().forEach(this::drawName);
        shapes.add(new Shape.Box(new Point(0, 0), layout.width(), TimelineLayout.AXIS, palette.paper()));
        shapes.add(new Shape.Box(new Point(0, TimelineLayout.AXIS - 1), layout.width(), 1, palette.rule()));
        ticks.stream()
                .filter(time -> layout.pixelOf(time) < layout.width() - 24)
                .forEach(time -> shapes.add(Shape.Text.plain(
                        figures.time(time), new Point(layout.pixelOf(time), 9), Shape.Anchor.MIDDLE, palette.muted())));
        progress.ifPresent(day -> shapes.addAll(day.now()));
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

    /** Across all rows, to show where else the stop would be on time. */
    private void drawHoursOf(String id) {
        problem.stops().stream()
                .filter(stop -> stop.id().equals(id))
                .flatMap(stop -> stop.windows().stream())
                .filter(window -> !window.isAlways())
                .forEach(window -> shapes.add(new Shape.Box(
                        new Point(layout.pixelOf(window.from()), 0),
                        layout.pixelOf(window.to()) - layout.pixelOf(window.from()),
                        layout.height(),
                        palette.good().faded(0.12))));
    }

    private void drawRow(int index) {
        TimelineLayout.Row row = layout.rows().get(index);
        double top = layout.topOf(index);
        shade(index, layout.width());
        shapes.add(new Shape.Box(
                new Point(0, Math.round(top + layout.heightOf(index)) - 1),
                layout.width(),
                1,
                palette.rule().faded(0.5)));
        Window shift = row.vehicle().shift();
        Colour offDuty = palette.muted().faded(0.12);
        shapes.add(new Shape.Box(new Point(0, top), layout.pixelOf(shift.from()), layout.heightOf(index), offDuty));
        shapes.add(new Shape.Box(
                new Point(layout.pixelOf(shift.to()), top),
                Math.max(0, layout.width() - layout.pixelOf(shift.to())),
                layout.heightOf(index),
                offDuty));
        row.route()
                .ifPresentOrElse(
                        route -> shapes.addAll(new TimelineRoute(route, top, layout, problem, slack, style).shapes()),
                        () -> shapes.add(Shape.Text.plain(
                                whyEmpty(row),
                                new Point(layout.left() + 16, top + TimelineRoute.BAR - 2),
                                Shape.Anchor.START,
                                palette.muted())));
        progress.ifPresent(day -> shapes.addAll(day.over(index)));
    }

    private String whyEmpty(TimelineLayout.Row row) {
        if (progress.filter(day -> day.isOutOfAction(row)).isPresent()) {
            return "";
        }
        return row.isOff() ? "Off today" : "No route: drop a stop here to start one";
    }

    private void drawPlace(JudgedMove tried) {
        int row = tried.move().vehicle().map(layout::indexOf).orElse(-1);
        if (row >= 0 && !tried.changesNothing()) {
            Point top = new Point(
                    layout.pixelOf(layout.timeOf(tried.move(), layout.rows().get(row))), layout.topOf(row));
            Colour colour = tried.broken().isEmpty() ? palette.ink() : palette.alarm();
            shapes.add(new Shape.Box(top.plus(-1, 0), 3, layout.heightOf(row), colour));
            shapes.add(Marker.WEDGE.at(top.plus(0.5, 1), 4.5, colour, Colour.NONE));
        }
    }

    private void drawName(int index) {
        TimelineLayout.Row row = layout.rows().get(index);
        Point at = new Point(14, layout.topOf(index) + TimelineRoute.BAR - 1);
        shade(index, layout.left());
        row.route().ifPresent(route -> {
            shapes.add(
                    Marker.SQUARE.at(at, 4.5, style.colours().of(route.vehicle().id(), palette), Colour.NONE));
            if (problem.pins()
                    .lockOf(route.vehicle().id())
                    .filter(Pins.Lock::whole)
                    .isPresent()) {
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
                    layout.heightOf(index),
                    palette.series(0).faded(0.1)));
        }
    }
}
