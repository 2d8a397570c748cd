package evenroute.published;

import static evenroute.published.Examples.figures;
import static evenroute.published.Examples.plan;
import static evenroute.published.Examples.routesOf;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Window;
import evenroute.published.crossover.BestCostRouteCrossover;
import evenroute.published.genetic.ParetoRanking;
import evenroute.published.genetic.TwoCopyTournament;
import evenroute.published.genetic.WeightedGoals;
import evenroute.published.localsearch.NearestNeighbourOrder;
import evenroute.published.localsearch.OneInterchange;
import evenroute.published.plan.Individual;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GoalGaTest {
    @Test
    void ranksAreTheLayersThatPeelingTheNonDominatedPlansGives() {
        for (long seed = 0; seed < 50; seed++) {
            SeededRandom random = new SeededRandom(seed);
            List<Individual> population = Stream.generate(
                            () -> figures(random.below(6), random.below(4), random.below(5)))
                    .limit(30)
                    .toList();
            double[] expected = new double[population.size()];
            List<Individual> left = new ArrayList<>(population);
            for (int rank = 1; !left.isEmpty(); rank++) {
                List<Individual> layer = left.stream()
                        .filter(plan -> left.stream().noneMatch(other -> other.matches(plan) && !plan.matches(other)))
                        .toList();
                for (Individual plan : layer) {
                    expected[population.indexOf(plan)] = -rank;
                }
                left.removeAll(layer);
            }
            assertThat(ParetoRanking.WITHOUT_ASPIRATIONS.of(population)).isEqualTo(expected);
        }
    }

    @Test
    void beingBetterThanAnAspirationLevelCountsForNothing() {
        List<Individual> population = List.of(figures(900, 5, 0), figures(1000, 4, 0), figures(1100, 3, 0));
        assertThat(ParetoRanking.WITHOUT_ASPIRATIONS.of(population)).containsExactly(-1, -1, -1);
        // The deviations are (0, 1), (0, 0) and (100, 0).
        assertThat(new ParetoRanking(1000, 4).of(population)).containsExactly(-2, -1, -2);
    }

    @Test
    void theRunEndsOnceBothAspirationsAreMet() {
        Solver method = new GoalGa();
        Settings modest = Settings.DEFAULTS.with("distance-aspiration", "5000").with("vehicle-aspiration", "20");
        Request request = Request.of(Examples.scattered(20), method.defaultGoal(), Budget.ofIterations(3));
        assertThat(method.solve(request.withSettings(modest), Monitor.NONE).iterations())
                .isZero();
        assertThat(method.solve(request, Monitor.NONE).iterations()).isEqualTo(3);
    }

    @Test
    void theBestPlanIsAFatherAndAMotherAndTheWorstIsNeither() {
        for (long seed = 0; seed < 20; seed++) {
            int[] parents = new TwoCopyTournament().parents(new double[] {3, 9, 1, 4, 5, 6}, 6, new SeededRandom(seed));
            assertThat(List.of(parents[0], parents[2], parents[4]))
                    .containsOnlyOnce(1)
                    .doesNotContain(2);
            assertThat(List.of(parents[1], parents[3], parents[5]))
                    .containsOnlyOnce(1)
                    .doesNotContain(2);
        }
    }

    @Test
    void theCrossoverReplansTheStopsOfTheMatesBestRoute() {
        // The mate's "3" costs 2 a stop, and its "1 2 4" over 20. Only 3 moves, to where it costs nothing.
        Network network = Examples.network(3, 0, 30, 10, 0, 1, 0, 0, 20);
        Solution child = BestCostRouteCrossover.OF_BEST_ROUTE.child(
                plan(network, "1 3 4", "2"), plan(network, "1 2 4", "3"), new SeededRandom(1));
        assertThat(routesOf(child)).containsExactly("1 4", "3 2");
    }

    @Test
    void oneInterchangeExchangesStopsWhenNeitherRouteHasRoom() {
        Solution crossed = plan(Examples.network(2, 10, 0, -10, 0, 11, 0, -11, 0), "1 2", "3 4");
        assertThat(new OneInterchange(5, false, Examples::neverStopped)
                        .apply(crossed, new SeededRandom(1))
                        .distance())
                .isEqualTo(22 + 22);
    }

    @Test
    void nearestFirstReordersARouteUnlessAWindowForbidsIt() {
        Problem open = Examples.problem(3, 1, 0, 2, 0, 3, 0);
        assertThat(routesOf(
                        new NearestNeighbourOrder(false).apply(plan(Network.of(open), "2 1 3"), new SeededRandom(1))))
                .containsExactly("1 2 3");
        List<Stop> stops = open.stops();
        Problem tight = open.withStops(
                List.of(stops.get(0).withService(5), stops.get(1).withWindow(new Window(0, 2)), stops.get(2)));
        assertThat(routesOf(
                        new NearestNeighbourOrder(false).apply(plan(Network.of(tight), "2 1 3"), new SeededRandom(1))))
                .containsExactly("2 1 3");
    }

    @Test
    void weightedGoalsSumThePenaltiesOfWhatLiesAboveTheAspirations() {
        // The deviations are (0, 1), (30, 0) and (100, 0): penalties of 50, 30 and 100.
        List<Individual> population = List.of(figures(900, 5, 0), figures(1030, 4, 0), figures(1100, 3, 0));

        assertThat(new WeightedGoals(new ParetoRanking(1000, 4), 1, 50).of(population))
                .containsExactly(-1, 0, -2);
    }

    @Test
    void uphillTheLeastHarmfulMoveIsMadeWhereNoneImproves() {
        // Both routes are full, so only exchanges are left: each gives 42 + 42 or 40 + 44.
        Solution best = plan(Examples.network(2, 10, 0, 11, 0, -10, 0, -11, 0), "1 2", "3 4");

        assertThat(new OneInterchange(1, false, Examples::neverStopped)
                        .apply(best, new SeededRandom(1))
                        .distance())
                .isEqualTo(44);
        assertThat(new OneInterchange(1, true, Examples::neverStopped)
                        .apply(best, new SeededRandom(1))
                        .distance())
                .isEqualTo(84);
    }

    @Test
    void uphillAFeasibleReorderingStaysThoughItIsLonger() {
        Solution shortest = plan(Examples.network(4, 1, 0, 4, 0, -1.5, 0, -8, 0), "1 2 3 4");

        // Nearest first zigzags from 1 to -1.5, 4 and -8: 29 long, against 24.
        assertThat(routesOf(new NearestNeighbourOrder(true).apply(shortest, new SeededRandom(1))))
                .containsExactly("1 3 2 4");
        assertThat(routesOf(new NearestNeighbourOrder(false).apply(shortest, new SeededRandom(1))))
                .containsExactly("1 2 3 4");
    }
}
