package evenroute.ui.adjust;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.edit.LateOrder;
import evenroute.app.open.Samples;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.VehicleType;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.testing.DayToAdjust;
import evenroute.testing.EngineStandIn;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.Loader;
import evenroute.ui.state.async.Threads;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.state.work.Source;
import evenroute.workspace.firm.Customers;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The real engine behind the view models, with no window. */
class SolvingAgainTest {
    /** Ends by its count of iterations, so that it repeats. */
    private static final class ShortRun extends EngineStandIn {
        @Override
        public Budget defaultBudget(Problem problem) {
            return Budget.ofIterations(4000);
        }

        @Override
        public Progress solve(Request request, Monitor monitor) {
            return engine.solve(request.withThreads(1), monitor);
        }
    }

    private final SharedState state =
            new SharedState(List.of(new ShortRun()), new Threads(Runnable::run, Runnable::run), (heading, message) -> {
                throw new AssertionError(heading + ": " + message);
            });
    private final Runner runner = new Runner(state);
    private final Loader loader = new Loader(state, runner);
    private final AdjustViewModels model = new AdjustViewModels(state, loader, runner);

    private Plan solve(Scenario scenario) {
        loader.open(Source.named("day"), () -> scenario, () -> {});
        runner.solve(state.setup().getValue());
        return state.selection().judged().orElseThrow().plan();
    }

    private List<JudgedPlan> offered() {
        return state.front().getValue().allPlans();
    }

    private static List<String> stopsOf(JudgedPlan plan, String vehicle) {
        return plan.plan().routes().stream()
                .filter(route -> route.vehicle().equals(vehicle))
                .flatMap(route -> route.stops().stream())
                .toList();
    }

    @Test
    void pinsAndLocksHoldInEveryPlanOffered() {
        List<Route> routes = solve(Samples.open(Samples.STORE_CASE)).routes();
        Route locked = routes.get(0);
        Route begun = routes.get(1);
        String pinned = routes.get(2).stops().get(0);
        String far = routes.get(5).vehicle();
        state.selection().pickStop(locked.stops().get(0));
        model.pinEditor.toggleLock();
        state.selection().pickStop(begun.stops().get(1));
        model.pinEditor.lockFirstStops();
        state.selection().pickStop(pinned);
        model.pinEditor.pinTo(far);

        for (Runnable again : List.<Runnable>of(
                model.replanner::solveAgain, () -> runner.solve(state.setup().getValue()), () -> {
                    model.replanner.fewMoves().set(false);
                    model.replanner.solveAgain();
                })) {
            again.run();
            assertThat(offered()).isNotEmpty().allSatisfy(plan -> {
                assertThat(plan.unserved()).isEmpty();
                assertThat(stopsOf(plan, locked.vehicle())).isEqualTo(locked.stops());
                assertThat(stopsOf(plan, begun.vehicle()).subList(0, 2))
                        .isEqualTo(begun.stops().subList(0, 2));
                assertThat(stopsOf(plan, far)).contains(pinned);
                assertThat(plan.plan().routes().stream().flatMap(route -> route.stops().stream()))
                        .containsOnlyOnce(pinned);
            });
        }
    }

    @Test
    void aLateOrderThatFitsNowhereMovesOneStopToMakeRoom() {
        // Two vans of 3 carry two stops of 1 each. An order of 2 fits once either has given a stop to the other.
        Problem problem = WorkbenchFixture.LINE
                .problem()
                .withFleet(List.of(new VehicleType(SmallProblems.VAN.withCapacity(3), 2)));
        solve(Scenario.of(problem));
        state.selection().pick(ShownPlan.found(new Judge(problem).judge(WorkbenchFixture.MIDDLE)));
        LateOrder form = new LateOrder(problem, Customers.NONE);
        List<String> cells = form.suggestion(Optional.of(new Position(-30, 0)));
        cells.set(form.titles().indexOf("load"), "2");
        model.replanner.addOrder(form, cells, () -> {}, finding -> {});

        model.replanner.solveAgain();
        assertThat(state.selection().judged().orElseThrow().plan().vehicleByStop())
                .hasSize(5);
        assertThat(model.replanner.moved().orElseThrow()).hasSize(1);
    }

    @Test
    void afterACancellationAndASickDriverNobodyElseLosesAStop() {
        Plan first = solve(Samples.open(Samples.STORE_CASE));
        String sick = first.routes().get(2).vehicle();
        state.selection().pickStop(first.routes().get(0).stops().get(0));
        model.replanner.cancelStop();
        model.replanner.takeOff(sick);

        model.replanner.solveAgain();
        assertThat(model.replanner.moved()).contains(List.of());
        assertThat(state.front().getValue().plans())
                .allSatisfy(plan ->
                        assertThat(plan.plan().vehicleByStop()).hasSize(80).doesNotContainValue(sick));
    }

    @Test
    void solvingAgainKeepsALockedReloadAndAPinnedShipment() {
        loader.open(Source.named("day"), DayToAdjust::scenario, () -> {});
        state.selection().pickStop("b");
        model.pinEditor.toggleLock();
        state.selection().pickStop("q");
        model.pinEditor.pinTo("3");

        model.replanner.solveAgain();

        assertThat(offered()).isNotEmpty().allSatisfy(found -> {
            assertThat(found.plan().routes())
                    .contains(DayToAdjust.TODAY.routes().get(0));
            assertThat(stopsOf(found, "3")).containsSubsequence("p", "q");
            assertThat(found.unserved()).isEmpty();
        });
    }
}
