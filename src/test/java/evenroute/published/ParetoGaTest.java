package evenroute.published;

import evenroute.model.Balance;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.published.crossover.Chromosome;
import evenroute.published.genetic.ParetoRanking;
import evenroute.published.genetic.PlusSelection;
import evenroute.published.localsearch.FairDescent;
import evenroute.published.mutation.Migration;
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

import static evenroute.published.Examples.figures;
import static evenroute.published.Examples.plan;
import static evenroute.published.Examples.toursOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ParetoGaTest {
    /** Eight stops on a line, at 1 to 8. */
    private static Network line(double capacity) {
        return Examples.network(capacity, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0);
    }

    @Test
    void theChromosomeIsThatOfThePapersFirstFigure() {
        Chromosome chromosome = Chromosome.of(plan(line(3), "1 5 4", "2 8", "7 6 3"));
        assertThat(chromosome).hasToString("1 5 4 2 8 7 6 3 0 3 2 3");
        assertThat(toursOf(chromosome.decode(line(3), List.of()).solution())).containsExactly("1 5 4", "2 8", "7 6 3");
    }

    @Test
    void aChildHasTheParentsGenesBeforeTheCutAndTheRestInTheMatesOrder() {
        Chromosome parent = Chromosome.of(plan(line(4), "1 5 4", "2 8", "7 6 3"));
        Chromosome mate = Chromosome.of(plan(line(4), "8 7 1", "5 4", "6 3 2"));
        assertThat(parent.crossedAt(3, mate)).hasToString("1 5 4 8 7 6 3 2 0 3 2 3");
        // A cut within a tour: 2 is followed by what is left of the mate's first tour.
        assertThat(parent.crossedAt(4, mate)).hasToString("1 5 4 2 8 7 6 3 0 3 3 2");
    }

    @Test
    void aGeneThatBreaksARuleWaitsForAnotherPlace() {
        Solution decoded = Chromosome.of(plan(line(4), "1 2 3 4", "5 6 7 8"))
                .decode(line(3), List.of())
                .solution();
        assertThat(toursOf(decoded)).containsExactly("1 2 3", "5 6 7");
        assertThat(decoded.unserved()).containsExactly(4, 8);
    }

    @Test
    void migrationDrawsAgainUntilAStopCanMove() {
        // Only the stops of the full tour have somewhere to go.
        Solution plan = plan(Examples.network(3, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0), "1 2 3", "4 5");
        for (long seed = 0; seed < 20; seed++) {
            assertThat(new Migration(50).apply(plan, new SeededRandom(seed)).tours())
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
        // Four stops at one place: every plan of two tours is 20 long, and two stops a tour is the even one.
        Network together = Examples.network(3, 5, 0, 5, 0, 5, 0, 5, 0);
        Solution uneven = plan(together, "1 2 3", "4");
        for (long seed = 0; seed < 10; seed++) {
            Solution even = new FairDescent(Balance.gapOf(Resource.STOPS)).apply(uneven, new SeededRandom(seed));
            assertThat(even.tours()).extracting(SolutionRoute::size).containsExactly(2, 2);
            assertThat(even.distance()).isEqualTo(20);
        }
        assertThat(toursOf(uneven)).containsExactly("1 2 3", "4");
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
