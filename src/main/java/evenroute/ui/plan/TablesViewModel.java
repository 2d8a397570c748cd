package evenroute.ui.plan;

import evenroute.drawing.Colour;
import evenroute.drawing.Look;
import evenroute.drawing.Palette;
import evenroute.evaluation.Figures;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Move;
import evenroute.evaluation.Precision;
import evenroute.evaluation.Slack;
import evenroute.evaluation.Visit;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.ui.state.Details;
import evenroute.ui.state.Selection;
import evenroute.ui.state.SharedState;
import evenroute.ui.state.ShownPlan;
import evenroute.ui.state.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The rows of the selected plan's tables, and which of their columns have anything to say. */
public final class TablesViewModel {
    /** A route, with the duration that a baseline's source states for it; empty if none does. */
    record RouteRow(JudgedRoute route, Colour colour, String stated) {
        String vehicle() {
            return route.vehicle().id();
        }
    }

    /** A line of a route's timetable. Those for leaving the depot and coming back have no stop. */
    record ScheduleRow(
            String vehicle,
            Colour colour,
            Optional<Stop> stop,
            String number,
            Place place,
            String arrival,
            String waiting,
            String start,
            String departure,
            String onBoard,
            String leg,
            String distance,
            String remark) {}

    private static final String UNUSED = "unused";

    private final SharedState state;

    public TablesViewModel(SharedState state) {
        this.state = state;
    }

    List<ObservableValue<?>> inputs() {
        Selection selection = state.selection();
        return List.of(state.open(), selection.plan(), selection.vehicle(), selection.stop(), state.palette());
    }

    Palette palette() {
        return state.palette().getValue();
    }

    Figures figures() {
        return state.figures();
    }

    List<RouteRow> routes() {
        Map<String, Double> stated = state.selection()
                .plan()
                .getValue()
                .map(ShownPlan::statedDurations)
                .orElse(Map.of());
        return state.selection().routes().stream()
                .map(route -> new RouteRow(
                        route,
                        colourOf(route),
                        Optional.ofNullable(stated.get(route.vehicle().id()))
                                .map(figures()::duration)
                                .orElse("")))
                .toList();
    }

    List<ScheduleRow> schedule() {
        List<ScheduleRow> rows = new ArrayList<>();
        state.selection().judged().ifPresent(plan -> {
            Slack slack = Slack.in(plan, figures().units());
            plan.routes().forEach(route -> addRows(route, slack, rows));
        });
        return rows;
    }

    /** A row for an unused vehicle, to drop a stop on. */
    ScheduleRow rowOf(Vehicle idle) {
        Place depot = state.problem().orElseThrow().depot(idle.start()).place();
        return new ScheduleRow(
                idle.id(),
                state.palette().getValue().rule(),
                Optional.empty(),
                UNUSED,
                depot,
                "",
                "",
                "",
                "",
                "",
                "",
                "",
                "");
    }

    /** The place in the row's route that lies just above the row, or just below it. */
    static Move placeBeside(List<ScheduleRow> rows, int index, boolean below, String stop) {
        String vehicle = rows.get(index).vehicle();
        long before = rows.subList(0, below ? index + 1 : index).stream()
                .filter(row -> row.vehicle().equals(vehicle)
                        && row.stop().filter(other -> !other.id().equals(stop)).isPresent())
                .count();
        return Move.to(stop, vehicle, (int) before);
    }

    /** Whether the row is marked for a broken rule: at its stop, or for the first row by the route as a whole. */
    boolean isAtFault(ScheduleRow row) {
        return !row.remark().isEmpty()
                && state.selection().judged().stream()
                        .flatMap(plan -> plan.violations().stream())
                        .anyMatch(broken -> broken.vehicle().equals(row.vehicle())
                                && row.stop().map(Stop::id).equals(Optional.ofNullable(broken.stop())));
    }

    boolean anyStop(Predicate<Stop> has) {
        return state.problem().stream()
                .flatMap(problem -> problem.stops().stream())
                .anyMatch(has);
    }

    boolean isSelected(RouteRow row) {
        return state.selection().vehicle().getValue().equals(Optional.of(row.vehicle()));
    }

    boolean isSelected(ScheduleRow row) {
        Selection selection = state.selection();
        return selection.vehicle().getValue().equals(Optional.of(row.vehicle()))
                && selection.stop().getValue().equals(row.stop().map(Stop::id));
    }

    void pick(RouteRow row) {
        state.selection().pickRoute(Optional.of(row.vehicle()));
    }

    void pick(ScheduleRow row) {
        row.stop()
                .ifPresentOrElse(
                        stop -> state.selection().pickStop(stop.id()),
                        () -> state.selection()
                                .pickRoute(Optional.of(row.vehicle())
                                        .filter(vehicle -> !row.number().equals(UNUSED))));
    }

    private String bareDistance(double distance) {
        return Words.aligned(figures().shown(distance, Resource.DISTANCE));
    }

    private void addRows(JudgedRoute route, Slack slack, List<ScheduleRow> rows) {
        Figures figures = figures();
        Problem problem = state.problem().orElseThrow();
        String vehicle = route.vehicle().id();
        Colour colour = colourOf(route);
        Place start = problem.depot(route.vehicle().start()).place();
        rows.add(new ScheduleRow(
                vehicle,
                colour,
                Optional.empty(),
                "out",
                start,
                "",
                "",
                "",
                figures.time(route.departure()),
                Words.loads(route.load(), figures),
                "",
                "",
                remarkOn(
                        route,
                        null,
                        problem.pins().lockOf(vehicle).filter(Pins.Lock::whole).isPresent() ? "Locked" : "")));
        double driven = 0;
        int number = 0;
        for (Visit visit : route.visits()) {
            driven = visit.distance();
            rows.add(new ScheduleRow(
                    vehicle,
                    colour,
                    Optional.of(visit.stop()),
                    Integer.toString(++number),
                    visit.stop().place(),
                    figures.time(visit.arrival()),
                    Precision.exceeds(visit.waiting(), 0) ? figures.duration(visit.waiting()) : "",
                    figures.time(visit.start()),
                    figures.time(visit.departure()),
                    Words.loads(visit.onBoard(), figures),
                    bareDistance(visit.leg()),
                    bareDistance(driven),
                    remarkOn(
                            route,
                            visit.stop().id(),
                            slack.isTight(visit) ? figures.duration(Slack.of(visit)) + " of slack" : "",
                            Details.holdOn(visit.stop().id(), problem.pins()))));
        }
        String end = route.vehicle().end();
        if (end != null) {
            rows.add(new ScheduleRow(
                    vehicle,
                    colour,
                    Optional.empty(),
                    "back",
                    problem.depot(end).place(),
                    figures.time(route.finish()),
                    "",
                    "",
                    "",
                    "",
                    bareDistance(route.distance() - driven),
                    bareDistance(route.distance()),
                    ""));
        }
    }

    /** The rules broken at the stop, or with none by the route as a whole, and then the other remarks. */
    private static String remarkOn(JudgedRoute route, @Nullable String stop, String... others) {
        return Stream.concat(
                        route.violations().stream()
                                .filter(broken -> Objects.equals(broken.stop(), stop))
                                .map(broken -> broken.message()),
                        Stream.of(others))
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private Colour colourOf(JudgedRoute route) {
        Look look = state.look();
        return look.colours().of(route.vehicle().id(), look.palette());
    }
}
