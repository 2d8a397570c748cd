package evenroute.published;

import static evenroute.published.Examples.scattered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.testing.SmallProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every method. */
@ParameterizedClass
@MethodSource("methods")
class PublishedMethodsTest {
    private final Solver method;

    PublishedMethodsTest(Solver method) {
        this.method = method;
    }

    static Stream<Named<Solver>> methods() {
        return PublishedMethods.all().stream().map(method -> Named.of(method.name(), method));
    }

    private Front front(Problem problem) {
        return Examples.solve(method, problem, method.defaultGoal(), 15, 1).front();
    }

    @Test
    void findsTheShortestPlanOfATinyProblem() {
        // The heavy stop alone is 100; the three light ones make a square of 40.
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN.withCapacity(3),
                2,
                SmallProblems.stop("1", 50, 0).withDemand(3),
                SmallProblems.stop("2", 0, 10).withDemand(1),
                SmallProblems.stop("3", 10, 10).withDemand(1),
                SmallProblems.stop("4", 10, 0).withDemand(1));
        assertThat(front(problem).shortest().distance()).isCloseTo(140, within(1e-9));
    }

    @Test
    void anyProblemGetsAFrontOfValidPlans() {
        for (long seed = 0; seed < 40; seed++) {
            Goal goal = seed % 2 == 0
                    ? method.defaultGoal()
                    : Goal.DEFAULT.withTolerances(Map.of(Resource.STOPS, 1.0, Resource.DURATION, 20.0));
            Progress result = Examples.solve(method, Examples.anyProblem(seed), goal, 4, seed);
            assertThat(result.front().plans()).as("seed %d", seed).isNotEmpty();
            assertThat(result.trace().phases()).allMatch(phase -> phase.plan().isValid());
        }
    }

    @Test
    void aSeedRepeatsItsRun() {
        assertThat(front(scattered(30)).allPlans())
                .isEqualTo(front(scattered(30)).allPlans());
    }

    @Test
    void tooFewVehiclesAreFilledAndTheRestIsLeftUnserved() {
        Problem problem = scattered(20).withFleet(List.of(new VehicleType(SmallProblems.VAN.withCapacity(6), 2)));
        assertThat(front(problem).plans())
                .isNotEmpty()
                .allMatch(plan -> plan.unserved().size() == 20 - 2 * 6);
    }

    @Test
    void onlyTheStopsThatNobodyCanServeAreLeftOut() {
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN.withCapacity(5),
                3,
                SmallProblems.stop("heavy", 1, 1).withDemand(6),
                SmallProblems.stop("fine", 3, 4).withDemand(1),
                SmallProblems.stop("closed", 30, 40).withWindow(new Window(0, 49)),
                SmallProblems.stop("also fine", 6, 8));
        assertThat(front(problem).shortest().unserved()).extracting(Stop::id).containsExactly("heavy", "closed");
    }

    @Test
    void aStopThatOnlyAnotherLeadsToIsServed() {
        double closed = Double.POSITIVE_INFINITY;
        double[][] legs = {{0, 1, closed}, {1, 0, 2}, {4, closed, 0}};
        Problem problem =
                Examples.problem(9, 0, 0, 0, 0).withTravel(new TravelTable(List.of("0", "1", "2"), legs, legs, false));
        assertThat(front(problem).shortest().plan()).isEqualTo(SmallProblems.plan("1 2"));
    }

    @Test
    void oneStopAndStopsAtTheDepotWithNoDemandAreOrdinary() {
        assertThat(front(Examples.problem(1, 3, 4)).shortest().distance()).isEqualTo(10);
        Problem atDepot = SmallProblems.problem(
                SmallProblems.VAN.withCapacity(0), 3, SmallProblems.stop("1", 0, 0), SmallProblems.stop("2", 0, 0));
        assertThat(front(atDepot).shortest().unserved()).isEmpty();
    }

    @Test
    void withNoVehiclesNoStopsOrNothingServableThePlanIsEmpty() {
        Stop stop = SmallProblems.stop("1", 1, 1).withDemand(2);
        for (Problem problem : List.of(
                SmallProblems.problem(SmallProblems.VAN, 0, stop),
                SmallProblems.problem(SmallProblems.VAN, 1),
                SmallProblems.problem(SmallProblems.VAN.withCapacity(1), 1, stop))) {
            assertThat(front(problem).plans()).extracting(JudgedPlan::vehicles).containsExactly(0);
        }
    }

    @Test
    void aToleranceSteersTheSearch() {
        // 19 stops on four vans of six: the tolerance rules out all but 5, 5, 5 and 4, or a larger fleet.
        Goal goal = method.defaultGoal().withTolerances(Map.of(Resource.LOAD, 1.0));
        assertThat(Examples.solve(method, scattered(19), goal, 40, 1).front().meetsTolerances())
                .isTrue();
    }

    @Test
    void aRunStoppedBeforeItStartsStillServesEveryStop() {
        Monitor impatient = new Monitor() {
            @Override
            public void report(Progress progress) {}

            @Override
            public boolean stopRequested() {
                return true;
            }
        };
        Progress result = method.solve(Request.of(scattered(40), method.defaultGoal(), Budget.UNLIMITED), impatient);
        assertThat(result.iterations()).isLessThanOrEqualTo(1);
        assertThat(result.front().shortest().unserved()).isEmpty();
    }

    @Test
    void reportsPlansWhileItRuns() {
        List<Progress> reports = new ArrayList<>();
        method.solve(Request.of(scattered(20), method.defaultGoal(), Budget.ofIterations(3)), reports::add);
        assertThat(reports).isNotEmpty().noneMatch(report -> report.front().isEmpty());
    }

    @Test
    void refusesToRunOnWhatItCannotHandle() {
        Request request = Request.of(scattered(3), Goal.DEFAULT.withUseAll(true), Budget.UNLIMITED);
        assertThatThrownBy(() -> method.solve(request, Monitor.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("giving every vehicle a route");
    }
}
