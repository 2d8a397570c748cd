package evenroute.ui.plan;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.evaluation.internal.moves.Move;
import evenroute.format.Wording;
import evenroute.model.Objective;
import evenroute.model.Stop;
import evenroute.ui.adjust.StopMover;
import evenroute.ui.state.work.Selection;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;

/** The rows of the selected plan's tables, and which of their columns have anything to say. */
public final class TablesViewModel {
    /** A route, with the duration that a baseline's source states for it; empty if none does. */
    record RouteRow(JudgedRoute route, Colour colour, String stated) {
        String vehicle() {
            return route.vehicle().id();
        }

        String driver() {
            return Wording.joined(
                    Roster.labelOf(route.vehicle()),
                    route.vehicle().plate().equals(vehicle())
                            ? ""
                            : route.vehicle().plate());
        }
    }

    private final SharedState state;
    private final StopMover mover;

    public TablesViewModel(SharedState state, StopMover mover) {
        this.mover = mover;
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
        return mover.roster().stream()
                .flatMap(line -> line.route().stream())
                .map(route -> new RouteRow(
                        route,
                        colourOf(route),
                        Optional.ofNullable(stated.get(route.vehicle().id()))
                                .map(figures()::duration)
                                .orElse("")))
                .toList();
    }

    /** Of all routes together; empty if there is no plan. */
    String total() {
        Figures figures = figures();
        return state.selection()
                .judged()
                .map(plan -> "Total: "
                        + Wording.joined(
                                Figures.count(plan.vehicles(), "route"),
                                Figures.count(
                                        plan.routes().stream()
                                                .mapToInt(
                                                        route -> route.visits().size())
                                                .sum(),
                                        "order"),
                                Wording.hours(plan, figures),
                                figures.distance(plan.distance()),
                                Wording.amounts(
                                        IntStream.range(
                                                        0,
                                                        figures.units().loads().size())
                                                .mapToObj(kind -> plan.routes().stream()
                                                        .mapToDouble(route -> route.carried(kind))
                                                        .sum())
                                                .toList(),
                                        figures),
                                plan.cost() > plan.fees()
                                        ? figures.total(plan.cost() - plan.fees(), Objective.COST)
                                        : ""))
                .orElse("");
    }

    /** Every route, and a row for each vehicle that has none, to drop a stop on. */
    List<ScheduleRow> schedule() {
        List<ScheduleRow> rows = new ArrayList<>();
        mover.moves().ifPresent(moves -> {
            Judge judge = state.open().getValue().orElseThrow().judge();
            Slack slack = Slack.in(moves.plan(), figures().units());
            for (Roster.Line line : mover.roster()) {
                if (line.route().isPresent()) {
                    addRows(line.route().get(), colourOf(line.route().get()), slack, judge, rows);
                } else if (!line.member().isOff()) {
                    addRows(
                            judge.drive(line.member().vehicle(), List.of()),
                            palette().rule(),
                            slack,
                            judge,
                            rows);
                }
            }
        });
        return rows;
    }

    private static void addRows(JudgedRoute route, Colour colour, Slack slack, Judge judge, List<ScheduleRow> rows) {
        for (RouteStep step : RouteStep.along(route, judge.problem())) {
            step.activities()
                    .forEach(activity -> rows.add(new ScheduleRow(route, step, activity, colour, slack, judge)));
        }
    }

    /** The place in the row's route that lies just above the row, or just below it. */
    static Move placeBeside(List<ScheduleRow> rows, int index, boolean below, String stop) {
        String vehicle = rows.get(index).vehicle();
        long before = rows.subList(0, below ? index + 1 : index).stream()
                .filter(row -> row.vehicle().equals(vehicle) && Move.counts(row.activity(), stop))
                .count();
        return Move.to(stop, vehicle, (int) before);
    }

    /** In letters, among the day's stops. */
    int longest(Function<Stop, String> text) {
        return state.problem().stream()
                .flatMap(problem -> problem.stops().stream())
                .map(text)
                .mapToInt(String::length)
                .max()
                .orElse(0);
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
                                .pickRoute(Optional.of(row.vehicle()).filter(vehicle -> !row.isUnused())));
    }

    private Colour colourOf(JudgedRoute route) {
        PlanStyle style = state.style();
        return style.colours().of(route.vehicle().id(), style.palette());
    }
}
