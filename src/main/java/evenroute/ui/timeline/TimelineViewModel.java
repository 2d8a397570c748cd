package evenroute.ui.timeline;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.TimelineChart;
import evenroute.drawing.TimelineLayout;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Move;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.Slack;
import evenroute.ui.adjust.Adjusting;
import evenroute.ui.state.Details;
import evenroute.ui.state.OpenProblem;
import evenroute.ui.state.Selection;
import evenroute.ui.state.SharedState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the timeline shows, which hours and rows are in sight, and what a click or a key selects. */
public final class TimelineViewModel {
    private static final double MOST_ZOOM = 200;

    private final SharedState state;
    private final Selection selection;
    private final Adjusting adjusting;
    /** Absent while the whole day is in sight. */
    private final ObjectProperty<Optional<AxisSpan>> zoomed = new SimpleObjectProperty<>(Optional.empty());

    private final DoubleProperty scroll = new SimpleDoubleProperty();
    private boolean selectionToReveal = true;
    private double width = 1;
    private double height = 1;

    public TimelineViewModel(SharedState state, Adjusting adjusting) {
        this.state = state;
        this.adjusting = adjusting;
        selection = state.selection();
        List.of(selection.vehicle(), selection.stop())
                .forEach(input -> input.addListener((unused, before, after) -> selectionToReveal = true));
        state.open().addListener((unused, before, after) -> {
            if (!before.map(OpenProblem::source).equals(after.map(OpenProblem::source))) {
                fit();
                scroll.set(0);
            }
        });
    }

    List<ObservableValue<?>> inputs() {
        return List.of(
                state.open(),
                state.palette(),
                selection.plan(),
                selection.vehicle(),
                selection.stop(),
                adjusting.drag().preview(),
                zoomed,
                scroll);
    }

    Palette palette() {
        return state.palette().getValue();
    }

    /** How far the rows have moved up. */
    DoubleProperty scroll() {
        return scroll;
    }

    boolean isEmpty() {
        return selection.judged().isEmpty();
    }

    boolean hasWindows() {
        return state.problem().stream()
                .flatMap(problem -> problem.stops().stream())
                .anyMatch(stop -> !stop.window().isAlways());
    }

    /** "Slack < 10 min". */
    String littleSlack() {
        return slack().map(slack -> "Slack < " + state.figures().duration(slack.little()))
                .orElse("");
    }

    List<Shape> draw(double width, double height) {
        this.width = width;
        this.height = height;
        if (selectionToReveal) {
            selectionToReveal = false;
            revealSelection();
        }
        return slack().map(slack -> TimelineChart.shapes(
                        layout(),
                        state.figures(),
                        state.problem().orElseThrow().pins(),
                        slack,
                        state.look(),
                        adjusting.drag().preview().getValue()))
                .orElse(List.of());
    }

    TimelineLayout layout() {
        List<TimelineLayout.Row> rows = new ArrayList<>();
        selection.routes().forEach(route -> rows.add(new TimelineLayout.Row(route.vehicle(), Optional.of(route))));
        adjusting
                .mover()
                .moves()
                .ifPresent(moves ->
                        moves.idleVehicles().forEach(idle -> rows.add(new TimelineLayout.Row(idle, Optional.empty()))));
        double rowHeight = TimelineChart.rowHeight(hasWindows());
        double most = Math.max(0, rows.size() * rowHeight - (height - TimelineLayout.AXIS));
        return new TimelineLayout(
                rows,
                TimelineLayout.roomForNames(rows),
                zoomed.get().orElseGet(this::wholeDay),
                rowHeight,
                new AxisSpan(0, most).clamp(scroll.get()),
                width,
                height);
    }

    void fit() {
        zoomed.set(Optional.empty());
    }

    /** Round the selected stop, or else the middle. */
    void zoom(double factor) {
        zoom(
                factor,
                selectedVisit()
                        .map(visit -> layout().xOf(visit.start()))
                        .filter(x -> x > 0 && x < width)
                        .orElse(width / 2));
    }

    /** The time at this x stays there. */
    void zoom(double factor, double x) {
        TimelineLayout layout = layout();
        double fixed = layout.timeAt(x);
        double length = lengthOf(layout.hours());
        double next = Math.max(lengthOf(wholeDay()) / MOST_ZOOM, length / factor);
        show(fixed - (fixed - layout.hours().low()) * next / length, next);
    }

    void pan(double dx, double dy) {
        TimelineLayout layout = layout();
        show(layout.hours().low() - dx / layout.scale(), lengthOf(layout.hours()));
        scroll.set(new AxisSpan(0, layout.overflow()).clamp(layout.scroll() - dy));
    }

    Optional<String> stopAt(Point point) {
        return layout().visitAt(point).map(visit -> visit.stop().id());
    }

    List<Move> placesAt(String stop, Point point) {
        return layout().placesAt(stop, point);
    }

    /** Selects the stop or route at the point, or nothing. */
    void click(Point point) {
        stopAt(point)
                .ifPresentOrElse(
                        selection::pickStop,
                        () -> selection.pickRoute(
                                routeAt(point).map(route -> route.vehicle().id())));
    }

    void clearSelection() {
        selection.pickRoute(Optional.empty());
    }

    /** Selects a stop so many places along the route, or the one nearest in time so many rows down. */
    void step(int places, int rows) {
        List<JudgedRoute> routes = selection.routes();
        if (routes.isEmpty()) {
            return;
        }
        int now = selection.vehicle().getValue().map(layout()::indexOf).orElse(-1);
        List<Visit> visits = routes.get(now < 0 ? 0 : Math.max(0, Math.min(routes.size() - 1, now + rows)))
                .visits();
        Visit next = selectedVisit()
                .map(visit -> visits.contains(visit)
                        ? visits.get(Math.max(0, Math.min(visits.size() - 1, visits.indexOf(visit) + places)))
                        : Collections.min(
                                visits, Comparator.comparingDouble(other -> Math.abs(other.start() - visit.start()))))
                .orElse(visits.get(0));
        selection.pickStop(next.stop().id());
    }

    Optional<String> detailsAt(Point point) {
        return layout().visitAt(point)
                .map(this::detailsOf)
                .or(() -> routeAt(point).map(new Details(state.figures())::of));
    }

    /** For screen readers. */
    String description() {
        return selectedVisit()
                .map(this::detailsOf)
                .orElse("Timeline of the selected plan. The arrow keys select a stop.");
    }

    private String detailsOf(Visit visit) {
        return new Details(state.figures())
                .of(
                        visit.stop(),
                        selection.judged(),
                        state.problem().orElseThrow().pins());
    }

    private Optional<JudgedRoute> routeAt(Point point) {
        return layout().rowAt(point).flatMap(TimelineLayout.Row::route);
    }

    private Optional<Slack> slack() {
        return selection.judged().map(plan -> Slack.in(plan, state.figures().units()));
    }

    private Optional<Visit> selectedVisit() {
        return selection
                .stop()
                .getValue()
                .flatMap(stop -> selection.routes().stream()
                        .flatMap(route -> route.visits().stream())
                        .filter(visit -> visit.stop().id().equals(stop))
                        .findFirst());
    }

    private void revealSelection() {
        TimelineLayout layout = layout();
        selection
                .vehicle()
                .getValue()
                .map(layout::indexOf)
                .filter(row -> row >= 0)
                .ifPresent(row -> {
                    double top = row * layout.rowHeight();
                    scroll.set(new AxisSpan(top + layout.rowHeight() - (height - TimelineLayout.AXIS), top)
                            .clamp(layout.scroll()));
                });
        AxisSpan hours = layout.hours();
        selectedVisit()
                .filter(visit -> visit.departure() < hours.low() || visit.start() > hours.high())
                .ifPresent(visit -> show(visit.start() - lengthOf(hours) / 2, lengthOf(hours)));
    }

    private void show(double from, double length) {
        AxisSpan day = wholeDay();
        double low = new AxisSpan(day.low(), day.high() - length).clamp(from);
        zoomed.set(
                Precision.exceeds(lengthOf(day), length)
                        ? Optional.of(new AxisSpan(low, low + length))
                        : Optional.empty());
    }

    private AxisSpan wholeDay() {
        double first = selection.routes().stream()
                .mapToDouble(JudgedRoute::departure)
                .min()
                .orElse(0);
        double last = selection.routes().stream()
                .mapToDouble(JudgedRoute::finish)
                .max()
                .orElse(0);
        double margin = last > first ? 0.02 * (last - first) : 1;
        return new AxisSpan(first - margin, last + margin);
    }

    private static double lengthOf(AxisSpan span) {
        return span.high() - span.low();
    }
}
