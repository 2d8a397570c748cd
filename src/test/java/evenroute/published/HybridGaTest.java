package evenroute.published;

import static evenroute.published.Examples.figures;
import static evenroute.published.Examples.plan;
import static evenroute.published.Examples.routesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.published.crossover.RouteExchangeCrossover;
import evenroute.published.genetic.Elitism;
import evenroute.published.genetic.FitnessRule;
import evenroute.published.genetic.FitnessRule.Kind;
import evenroute.published.genetic.Tournament;
import evenroute.published.mutation.SmallestRouteMutation;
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
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class HybridGaTest {
    @Test
    void theFittestOfFourWinsAThreeWayTournamentUnlessItIsNeverDrawn() {
        int[] parents = new Tournament(3).parents(new double[] {1, 4, 2, 3}, 10_000, new SeededRandom(1));
        assertThat(Arrays.stream(parents).filter(parent -> parent == 1).count() / 10_000.0)
                .isCloseTo(1 - Math.pow(0.75, 3), within(0.02));
    }

    @Test
    void theTwoBestParentsReplaceTheTwoWorstChildren() {
        FitnessRule rule = new FitnessRule(Kind.DR, 100, 0.001);
        List<Individual> parents = List.of(figures(30, 1, 0), figures(10, 1, 0), figures(20, 1, 0));
        List<Individual> children = List.of(figures(60, 1, 0), figures(40, 1, 0), figures(50, 1, 0));
        assertThat(new Elitism(2).next(parents, rule.of(parents), children, rule))
                .extracting(Individual::distance)
                .containsExactly(10.0, 20.0, 40.0);
    }

    @Test
    void theChildTakesTheMatesSmallestRouteAndRehomesItsOwn() {
        Network network = Examples.network(4, 0, 10, 10, 10, 10, 0, -10, 0, -20, 0);
        Solution child = new RouteExchangeCrossover()
                .child(plan(network, "1 3 4 5", "2"), plan(network, "1 2 3", "5 4"), new SeededRandom(1));
        assertThat(routesOf(child)).containsExactly("1 2 3", "5 4");
    }

    @Test
    void mutationEmptiesTheSmallestRouteAsFarAsTheOthersHaveRoom() {
        double[] line = {1, 0, 2, 0, 3, 0, 4, 0, 5, 0};
        assertThat(new SmallestRouteMutation()
                        .apply(plan(Examples.network(5, line), "1 2", "3 4 5"), new SeededRandom(1))
                        .routes())
                .extracting(SolutionRoute::size)
                .containsExactly(5);
        assertThat(new SmallestRouteMutation()
                        .apply(plan(Examples.network(4, line), "1 2", "3 4 5"), new SeededRandom(1))
                        .routes())
                .extracting(SolutionRoute::size)
                .containsExactly(1, 4);
    }

    @Test
    void theRunEndsWhenTheFittestPlanStandsStill() {
        // With one stop, the first plan is the best.
        Solver method = new HybridGa();
        Request request = Request.of(Examples.problem(1, 3, 4), method.defaultGoal(), Budget.UNLIMITED);
        assertThat(method.solve(request.withSettings(Settings.DEFAULTS.with("patience", "7")), Monitor.NONE)
                        .iterations())
                .isEqualTo(7);
    }
}
