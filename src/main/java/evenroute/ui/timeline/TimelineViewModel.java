package evenroute.ui.timeline;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.timeline.TimelineChart;
import evenroute.drawing.timeline.TimelineLayout;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.evaluation.internal.moves.Move;
import evenroute.model.Stop;
import evenroute.ui.adjust.AdjustViewModels;
import evenroute.ui.state.Descriptions;
import evenroute.ui.state.Loader;
import evenroute.ui.state.PlaceDescriptions;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.Selection;
import evenroute.ui.state.work.SharedState;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;

/** What the timeline shows, which hours and rows are in sight, and what a click or a key selects. */
public final class TimelineViewModel {
    private final SharedState state;
    private final Selection selection;
    private final AdjustViewModels adjusting;
    private final HoursInSight hours;

    private final DoubleProperty scroll = new SimpleDoubleProperty();
    private boolean selectionToReveal = true;
    private double width = 1;
    private double height = 1;

    public TimelineViewModel(SharedState state, AdjustViewModels adjusting) {
        this.state = state;
        this.adjusting = adjusting;
        selection = state.selection();
        hours = new HoursInSight(selection);
        List.of(selection.vehicle(), selection.stop())
                .forEach(input -> input.addListener((unused, before, after) -> selectionToReveal = true));
        state.open().addListener((unused, before, after) -> {
            if (!before.map(OpenProblem::source).equals(after.map(OpenProblem::source))) {
                fit();
                scroll.set(0);
            }
        });
    }

    /** Draws for nobody, only so that the code is loaded. */
    public static void warmUp(SharedState state) {
        Runner runner = new Runner(state);
        new TimelineViewModel(state, new AdjustViewModels(state, new Loader(state, runner), runner)).draw(1200, 200);
    }

    List<ObservableValue<?>> inputs() {
        return List.of(
                state.open(),
                state.palette(),
                selection.plan(),
                selection.vehicle(),
                selection.stop(),
                adjusting.drag().preview(),
                hours.changed(),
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

    boolean breaksARule() {
        return selection.judged().filter(plan -> !plan.isValid()).isPresent();
    }

    boolean hasPins() {
        return state.problem().filter(problem -> !problem.pins().isEmpty()).isPresent();
    }

    boolean hasWindows() {
        return state.problem().stream()
                .flatMap(problem -> problem.stops().stream())
                .anyMatch(stop -> !stop.windows().get(0).isAlways());
    }

    /** Whether the selected plan has any such activity. */
    boolean shows(Predicate<Activity> test) {
        return selection.routes().stream()
                .flatMap(route -> route.activities().stream())
                .anyMatch(test);
    }

    /** "Spare time < 10 min". */
    String littleSlack() {
        return slack().map(slack -> "Spare time < " + state.figures().duration(slack.little()))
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
                        state.problem().orElseThrow(),
                        slack,
                        state.style(),
                        adjusting.drag().preview().getValue()))
                .orElse(List.of());
    }

    TimelineLayout layout() {
        List<TimelineLayout.Row> rows = adjusting.mover().roster().stream()
                .map(line -> new TimelineLayout.Row(
                        line.member().vehicle(), line.route(), line.member().isOff()))
                .toList();
        int opened = selection
                .vehicle()
                .getValue()
                .filter(id -> hasWindows())
                .map(rows.stream().map(row -> row.vehicle().id()).toList()::indexOf)
                .orElse(-1);
        return new TimelineLayout(rows, TimelineLayout.roomForNames(rows), hours.span(), opened, 0, width, height)
                .scrolled(scroll.get());
    }

    void fit() {
        hours.fit();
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
        hours.zoom(factor, layout().timeAt(x));
    }

    void pan(double dx, double dy) {
        TimelineLayout layout = layout();
        hours.shift(-dx / layout.scale());
        scroll.set(new AxisSpan(0, layout.overflow()).clamp(layout.scroll() - dy));
    }

    Optional<String> stopAt(Point point) {
        return layout().activityAt(point).flatMap(Activity::stop).map(Stop::id);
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
        List<JudgedRoute> routes =
                layout().rows().stream().flatMap(row -> row.route().stream()).toList();
        if (routes.isEmpty()) {
            return;
        }
        int now = selection
                .vehicle()
                .getValue()
                .map(routes.stream().map(route -> route.vehicle().id()).toList()::indexOf)
                .orElse(-1);
        List<Activity> visits =
                TimelineLayout.visitsOf(routes.get(now < 0 ? 0 : Math.max(0, Math.min(routes.size() - 1, now + rows))));
        Activity next = selectedVisit()
                .map(visit -> visits.contains(visit)
                        ? visits.get(Math.max(0, Math.min(visits.size() - 1, visits.indexOf(visit) + places)))
                        : Collections.min(
                                visits, Comparator.comparingDouble(other -> Math.abs(other.start() - visit.start()))))
                .orElse(visits.get(0));
        selection.pickStop(next.stop().orElseThrow().id());
    }

    Optional<String> detailsAt(Point point) {
        return layout().activityAt(point)
                .map(activity -> activity.stop().isPresent()
                        ? detailsOf(activity)
                        : PlaceDescriptions.of(state)
                                .ofActivity(activity, routeAt(point).orElseThrow()))
                .or(() -> routeAt(point).map(new Descriptions(state.figures())::of));
    }

    /** For screen readers. */
    String description() {
        return selectedVisit()
                .map(this::detailsOf)
                .orElse("Timeline of the selected plan. The arrow keys select a stop.");
    }

    private String detailsOf(Activity visit) {
        return PlaceDescriptions.of(state).ofStop(visit.stop().orElseThrow(), selection.judged());
    }

    private Optional<JudgedRoute> routeAt(Point point) {
        return layout().rowAt(point).flatMap(TimelineLayout.Row::route);
    }

    private Optional<Slack> slack() {
        return selection.judged().map(plan -> Slack.in(plan, state.figures().units()));
    }

    private Optional<Activity> selectedVisit() {
        return selection
                .stop()
                .getValue()
                .flatMap(stop -> selection.routes().stream()
                        .flatMap(route -> TimelineLayout.visitsOf(route).stream())
                        .filter(visit -> visit.stop().orElseThrow().id().equals(stop))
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
                    double top = layout.topOf(row) - layout.topOf(0);
                    scroll.set(new AxisSpan(top + layout.heightOf(row) - (height - TimelineLayout.AXIS), top)
                            .clamp(layout.scroll()));
                });
        selectedVisit().ifPresent(hours::reveal);
    }
}
