package evenroute.published;

import static evenroute.published.Examples.figures;
import static evenroute.published.Examples.plan;
import static evenroute.published.Examples.routesOf;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Balance;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.published.genetic.ParetoRanking;
import evenroute.published.genetic.PlusSelection;
import evenroute.published.localsearch.FairDescent;
import evenroute.published.mutation.MigrationMutation;
import evenroute.published.plan.Individual;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionRoute;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParetoGaTest {
    @Test
    void migrationDrawsAgainUntilAStopCanMove() {
        // Only the stops of the full route have somewhere to go.
        Solution plan = plan(Examples.network(3, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0), "1 2 3", "4 5");
        for (long seed = 0; seed < 20; seed++) {
            assertThat(new MigrationMutation(50)
                            .apply(plan, new SeededRandom(seed))
                            .routes())
                    .extracting(SolutionRoute::size)
                    .containsExactly(2, 3);
        }
    }

    @Test
    void theBestOfParentsAndChildrenSurviveAndTwinsComeLast() {
        Individual best = figures(10, 0, 1);
        Individual fair = figures(20, 0, 0);
        Individual second = figures(11, 0, 2);
        List<Individual> parents = List.of(figures(30, 0, 5), best, second);
        List<Individual> children = List.of(figures(10, 0, 1), fair, figures(40, 0, 9));
        assertThat(new PlusSelection().next(parents, new double[3], children, ParetoRanking.WITHOUT_ASPIRATIONS))
                .containsExactly(best, fair, second);
    }

    @Test
    void distanceAloneGivesOnePlanAndTwoObjectivesATradeOff() {
        Solver method = new ParetoGa();
        Problem problem = Examples.scattered(20);
        assertThat(Examples.solve(method, problem, method.defaultGoal().withObjectives(Objective.DISTANCE), 20, 1)
                        .front()
                        .plans())
                .hasSize(1);
        assertThat(Examples.solve(method, problem, method.defaultGoal(), 20, 1)
                        .front()
                        .plans())
                .hasSizeGreaterThan(1);
    }

    @Test
    void theFairDescentEvensOutThePlanWhereThatAddsNoDistance() {
        // Four stops at one place: every plan of two routes is 20 long, and two stops a route is the even one.
        Network together = Examples.network(3, 5, 0, 5, 0, 5, 0, 5, 0);
        Solution uneven = plan(together, "1 2 3", "4");
        for (long seed = 0; seed < 10; seed++) {
            Solution even = new FairDescent(Balance.gapOf(Resource.STOPS)).apply(uneven, new SeededRandom(seed));
            assertThat(even.routes()).extracting(SolutionRoute::size).containsExactly(2, 2);
            assertThat(even.distance()).isEqualTo(20);
        }
        assertThat(routesOf(uneven)).containsExactly("1 2 3", "4");
    }

    @Test
    void theLocalSearchShortensPlans() {
        Solver method = new ParetoGa();
        Request published = Request.of(Examples.scattered(60), method.defaultGoal(), Budget.ofIterations(15));
        Request searching = published.withSettings(Settings.DEFAULTS.with("local-search", "true"));
        assertThat(method.solve(searching, Monitor.NONE).front().shortest().distance())
                .isLessThan(0.9
                        * method.solve(published, Monitor.NONE)
                                .front()
                                .shortest()
                                .distance());
    }
}
