package evenroute.ui.adjust;

import evenroute.app.edit.DayChanges;
import evenroute.app.edit.LateOrder;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.day.Doubts;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.VehicleProgress;
import evenroute.solver.Solver;
import evenroute.ui.state.Loader;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.underway.DayNews;
import evenroute.workspace.Setup;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Takes in a late order, a cancellation or an absent driver, and solves again from the selected plan. */
final class Replanner {
    private static final String NEXT = "choose Adjust > Plan again from this plan";

    private final SharedState state;
    private final Loader loader;
    private final Runner runner;
    private final StopMover mover;
    private final DayNews news;
    private final BooleanProperty fewMoves = new SimpleBooleanProperty(true);

    Replanner(SharedState state, Loader loader, Runner runner, StopMover mover) {
        this.state = state;
        this.loader = loader;
        this.runner = runner;
        this.mover = mover;
        news = new DayNews(state, loader);
    }

    /** Whether keeping stops with their drivers comes before distance and fairness. */
    BooleanProperty fewMoves() {
        return fewMoves;
    }

    /** Adds the stop and selects it. If the cells make no stop, nothing changes, and the consumer is told why. */
    void addOrder(LateOrder form, List<String> cells, Runnable added, Consumer<Finding> refused) {
        state.threads()
                .run(
                        () -> form.read(cells),
                        reading -> {
                            Problem read = reading.problem();
                            if (read == null) {
                                refused.accept(reading.errors().get(0));
                            } else if (read.stops().size()
                                    <= state.problem().orElseThrow().stops().size()) {
                                refused.accept(Finding.about(
                                        "", Finding.Severity.ERROR, "Fill in the order's id and its place."));
                            } else {
                                String stop = read.stops()
                                        .get(read.stops().size() - 1)
                                        .id();
                                loader.edit(
                                        "add stop " + stop,
                                        day -> Doubts.revised(day, read, reading.warnings()),
                                        () -> {
                                            state.selection().pickStop(stop);
                                            state.status()
                                                    .set("Added stop " + stop
                                                            + (mover.moves().isEmpty()
                                                                    ? ""
                                                                    : " · give it a place, or " + NEXT));
                                            added.run();
                                        });
                            }
                        },
                        state.errors().about("Could not add the order"));
    }

    void cancelStop() {
        if (news.isUnderWay()) {
            news.cancel();
            return;
        }
        state.selection().stop().getValue().ifPresent(stop -> {
            List<String> stops = DayChanges.cancelledWith(state.problem().orElseThrow(), stop);
            String subject = stops.size() == 1
                    ? "stop " + stop
                    : MoveDescriptions.of(state).subject(stop);
            loader.edit(
                    "cancel " + subject,
                    day -> DayChanges.cancelled(day, stop),
                    () -> state.status().set("Cancelled " + subject));
        });
    }

    /** Its stops become unserved in the selected plan, and everyone else keeps their route. */
    void takeOff(String vehicle) {
        if (news.isUnderWay()) {
            news.outOfAction(vehicle, VehicleProgress.Goods.FETCH);
            return;
        }
        loader.whenSettled(() -> {
            Plan plan = state.selection().judged().map(JudgedPlan::plan).orElse(Plan.EMPTY);
            Plan rest = new Plan(plan.routes().stream()
                    .filter(route -> !route.vehicle().equals(vehicle))
                    .toList());
            int left = plan.vehicleByStop().size() - rest.vehicleByStop().size();
            loader.edit(
                    "take vehicle " + vehicle + " off", day -> DayChanges.withoutVehicle(day, vehicle, plan), () -> {
                        if (left > 0) {
                            mover.keep(rest);
                            state.selection().pickRoute(Optional.empty());
                        }
                        state.status()
                                .set("Vehicle " + vehicle + " is off"
                                        + (left == 0
                                                ? ""
                                                : " · place its " + Figures.count(left, "stop") + ", or " + NEXT));
                    });
        });
    }

    void putBack(String vehicle) {
        if (news.isOutOfAction(vehicle)) {
            news.backInAction(vehicle);
            return;
        }
        loader.edit(
                "put vehicle " + vehicle + " back on",
                day -> DayChanges.withVehicle(day, vehicle),
                () -> state.status().set("Vehicle " + vehicle + " is on today · press Plan routes to give it work"));
    }

    /** With the default method, as the others cannot start from a plan. */
    void solveAgain() {
        state.selection().judged().map(JudgedPlan::plan).ifPresent(plan -> {
            Setup chosen = state.setup().getValue();
            Solver usual = state.methods().get(0);
            Setup setup = chosen.method().equals(usual.name()) ? chosen : chosen.switchedTo(usual);
            // On a day under way, changes are counted against the plan that the drivers hold.
            Plan anchor = fewMoves.get() && state.held().isEmpty() ? plan : Plan.EMPTY;
            runner.solve(setup.withGoal(chosen.goal().withAnchor(anchor)), List.of(plan));
        });
    }

    /** The stops that have left their driver, if the selected plan was found by solving again from another. */
    Optional<List<Stop>> moved() {
        Optional<JudgedPlan> found = state.selection()
                .plan()
                .getValue()
                .filter(shown ->
                        shown.kind() == ShownPlan.Kind.FOUND && state.held().isEmpty())
                .map(ShownPlan::judged);
        return state.shownRun()
                .getValue()
                .flatMap(runner::startOf)
                .flatMap(start -> found.map(plan -> plan.stopsMovedFrom(start)));
    }
}
