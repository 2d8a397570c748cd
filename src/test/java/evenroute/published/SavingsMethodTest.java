package evenroute.published;

import static evenroute.published.Examples.plan;
import static evenroute.published.Examples.routesOf;
import static evenroute.published.savings.PointMoves.IMPROVEMENTS_ONLY;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.open.Samples;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Goal;
import evenroute.model.Resource;
import evenroute.model.TravelTable;
import evenroute.published.localsearch.TwoOpt;
import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.published.savings.PointMoves;
import evenroute.published.savings.SavingsConstruction;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.solver.Trace;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SavingsMethodTest {
    private static final Solver METHOD = new SavingsMethod();

    private static Progress storeCase(Goal goal) {
        return METHOD.solve(
                Request.of(Samples.open(Samples.STORE_CASE).problem(), goal, Budget.UNLIMITED), Monitor.NONE);
    }

    @Test
    void theLargestSavingIsJoinedFirst() {
        // 2 with 3 saves 40, and 1 with either saves 20; a van takes two.
        Network network = Examples.network(2, 10, 0, 20, 0, 30, 0);
        assertThat(routesOf(
                        new SavingsConstruction(network, Examples::neverStopped).plan(network, new int[] {1, 2, 3})))
                .containsExactly("1", "2 3");
    }

    @Test
    void onOneWayStreetsRoutesAreJoinedInTheCheapDirection() {
        double[][] legs = {{0, 9, 1}, {1, 0, 9}, {9, 1, 0}};
        Network network = Network.of(
                Examples.problem(2, 0, 0, 0, 0).withTravel(new TravelTable(List.of("0", "1", "2"), legs, legs, false)));
        assertThat(routesOf(new SavingsConstruction(network, Examples::neverStopped).plan(network, new int[] {1, 2})))
                .containsExactly("2 1");
    }

    @Test
    void aStopMovesBesideItsNearestNeighbourOnAnotherRoute() {
        Solution plan = plan(Examples.network(2, 10, 0, -10, 0, -11, 0), "1 2", "3");
        assertThat(routesOf(new PointMoves(plan.network(), Examples::neverStopped).move(plan, IMPROVEMENTS_ONLY)))
                .containsExactly("1", "2 3");
    }

    @Test
    void twoStopsChangePlacesWhereNeitherCanMoveAlone() {
        Solution crossed = plan(Examples.network(2, 10, 0, -10, 0, 11, 0, -11, 0), "1 2", "3 4");
        PointMoves points = new PointMoves(crossed.network(), Examples::neverStopped);
        assertThat(points.move(crossed, IMPROVEMENTS_ONLY).distance()).isEqualTo(40 + 44);
        assertThat(points.exchange(crossed, IMPROVEMENTS_ONLY).distance()).isEqualTo(22 + 22);
    }

    @Test
    void aDeviationLetsAMoveLengthenThePlanUpToTheCeiling() {
        // From 4 + 8 = 12, exchanging 2 and 3 gives 6 + 8 = 14.
        Solution best = plan(Examples.network(2, 1, 0, 2, 0, 3, 0, 4, 0), "1 2", "3 4");
        PointMoves points = new PointMoves(best.network(), Examples::neverStopped);
        assertThat(points.exchange(best, 13).distance()).isEqualTo(12);
        assertThat(routesOf(points.exchange(best, 15))).isNotEqualTo(routesOf(points.exchange(best, 13)));
    }

    @Test
    void twoOptUncrossesASquare() {
        assertThat(new TwoOpt(Examples::neverStopped)
                        .improve(plan(Examples.network(3, 0, 10, 10, 10, 10, 0), "1 3 2"))
                        .distance())
                .isEqualTo(40);
    }

    @Test
    void theStoreCaseComesOutAsInThePaperWithAPlanForEachPhase() {
        Progress result = storeCase(METHOD.defaultGoal().withTolerances(Map.of(Resource.LOAD, 1.5)));
        JudgedPlan plan = result.front().shortest();
        assertThat(plan.vehicles()).isEqualTo(8);
        assertThat(plan.gap(Resource.LOAD)).isLessThanOrEqualTo(1.5);
        assertThat(plan.distance()).isLessThanOrEqualTo(1.03 * 181.60);
        List<Trace.Phase> phases = result.trace().phases();
        assertThat(phases)
                .extracting(Trace.Phase::name)
                .containsExactly("Savings construction", "Route improvement", "Balancing");
        assertThat(phases.get(1).plan().distance())
                .isLessThan(phases.get(0).plan().distance());
        assertThat(phases.get(2).plan()).isEqualTo(plan);
    }

    @Test
    void balancingGoesOnUntilLoadAndTimeAreBothWithinTolerance() {
        Goal goal = METHOD.defaultGoal().withTolerances(Map.of(Resource.LOAD, 1.5, Resource.DURATION, 30.0));
        assertThat(storeCase(goal).front().meetsTolerances()).isTrue();
    }

    @Test
    void aToleranceThatNoPlanMeetsEndsWithTheClosest() {
        // One stop fills a van, and the two lie at different distances.
        Goal goal = METHOD.defaultGoal().withTolerances(Map.of(Resource.DISTANCE, 0.0));
        Front front = METHOD.solve(Request.of(Examples.problem(1, 1, 0, 5, 0), goal, Budget.UNLIMITED), Monitor.NONE)
                .front();
        assertThat(front.meetsTolerances()).isFalse();
        assertThat(front.shortest().unserved()).isEmpty();
        assertThat(front.shortest().gap(Resource.DISTANCE)).isEqualTo(8);
    }
}
