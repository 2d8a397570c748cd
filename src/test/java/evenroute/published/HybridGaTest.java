package evenroute.published;

import evenroute.model.Window;
import evenroute.published.construction.PushForwardInsertion;
import evenroute.published.crossover.RouteExchangeCrossover;
import evenroute.published.genetic.Elitism;
import evenroute.published.genetic.FitnessRule;
import evenroute.published.genetic.Ranks;
import evenroute.published.genetic.Tournament;
import evenroute.published.localsearch.ReplaceNextNeighbour;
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
import evenroute.testing.SmallProblems;

import static evenroute.published.Examples.figures;
import static evenroute.published.Examples.plan;
import static evenroute.published.Examples.toursOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.published.genetic.FitnessRule.Kind;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class HybridGaTest {
    private static final List<Individual> PLANS = List.of(figures(500, 2, 0), figures(400, 3, 0), figures(400, 4, 0));

    @Test
    void eachRuleHasItsOwnOrder() {
        assertThat(Ranks.fittestFirst(new FitnessRule(Kind.DR, 100, 0.001).of(PLANS)))
                .containsExactly(1, 2, 0);
        assertThat(Ranks.fittestFirst(new FitnessRule(Kind.RD, 100, 0.001).of(PLANS)))
                .containsExactly(0, 1, 2);
        // 200.5, 300.4 and 400.4; with a route worth 60 km, 620, 580 and 640.
        assertThat(Ranks.fittestFirst(new FitnessRule(Kind.WM, 100, 0.001).of(PLANS)))
                .containsExactly(0, 1, 2);
        assertThat(Ranks.fittestFirst(new FitnessRule(Kind.WM, 60, 1).of(PLANS)))
                .containsExactly(1, 0, 2);
    }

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
    void pushForwardInsertionSeedsByThePapersFormula() {
        Network network = Network.of(SmallProblems.problem(
                SmallProblems.VAN,
                2,
                SmallProblems.stop("1", 0, 10).withWindow(new Window(0, 100)),
                SmallProblems.stop("2", 0, -20).withWindow(new Window(0, 50))));
        // -0.7 * 10 + 0.1 * 100 + 0.2 * (90 / 360) * 10, and -0.7 * 20 + 0.1 * 50 + 0.2 * (270 / 360) * 20.
        assertThat(PushForwardInsertion.seedCosts(network)).containsExactly(new double[] {0, 3.5, -6}, within(1e-9));
    }

    @Test
    void pushForwardInsertionFillsTheFarthestStopsTourFirst() {
        Solution plan =
                new PushForwardInsertion(Examples::neverStopped).plan(Examples.network(2, -5, 0, 20, 0, -6, 0, 19, 0));
        assertThat(plan.tours().get(0).stops()).containsExactlyInAnyOrder(2, 4);
        assertThat(plan.distance()).isEqualTo(40 + 12);
    }

    @Test
    void theChildTakesTheMatesSmallestTourAndRehomesItsOwn() {
        Network network = Examples.network(4, 0, 10, 10, 10, 10, 0, -10, 0, -20, 0);
        Solution child = new RouteExchangeCrossover()
                .child(plan(network, "1 3 4 5", "2"), plan(network, "1 2 3", "5 4"), new SeededRandom(1));
        assertThat(toursOf(child)).containsExactly("1 2 3", "5 4");
    }

    @Test
    void mutationEmptiesTheSmallestTourAsFarAsTheOthersHaveRoom() {
        double[] line = {1, 0, 2, 0, 3, 0, 4, 0, 5, 0};
        assertThat(new SmallestRouteMutation()
                        .apply(plan(Examples.network(5, line), "1 2", "3 4 5"), new SeededRandom(1))
                        .tours())
                .extracting(SolutionRoute::size)
                .containsExactly(5);
        assertThat(new SmallestRouteMutation()
                        .apply(plan(Examples.network(4, line), "1 2", "3 4 5"), new SeededRandom(1))
                        .tours())
                .extracting(SolutionRoute::size)
                .containsExactly(1, 4);
    }

    @Test
    void aStopGetsItsNearestNeighbourNextAndItsFormerTailIsRehomed() {
        Solution plan = plan(Examples.network(2, 10, 0, -10, 0, 11, 0, -11, 0), "1 2", "3 4");
        Solution changed = ReplaceNextNeighbour.after(1, plan.tours().get(0), plan, new SeededRandom(1));
        assertThat(toursOf(changed)).contains("1 3");
        assertThat(changed.distance()).isEqualTo(22 + 22);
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
