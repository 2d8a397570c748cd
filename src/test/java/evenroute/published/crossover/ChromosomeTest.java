package evenroute.published.crossover;

import static evenroute.published.Examples.plan;
import static evenroute.published.Examples.routesOf;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.published.Examples;
import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChromosomeTest {
    /** Eight stops on a line, at 1 to 8. */
    private static Network line(double capacity) {
        return Examples.network(capacity, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0);
    }

    @Test
    void theChromosomeIsThatOfThePapersFirstFigure() {
        Chromosome chromosome = Chromosome.of(plan(line(3), "1 5 4", "2 8", "7 6 3"));
        assertThat(chromosome).hasToString("1 5 4 2 8 7 6 3 0 3 2 3");
        assertThat(routesOf(chromosome.decode(line(3), List.of()).solution())).containsExactly("1 5 4", "2 8", "7 6 3");
    }

    @Test
    void aChildHasTheParentsGenesBeforeTheCutAndTheRestInTheMatesOrder() {
        Chromosome parent = Chromosome.of(plan(line(4), "1 5 4", "2 8", "7 6 3"));
        Chromosome mate = Chromosome.of(plan(line(4), "8 7 1", "5 4", "6 3 2"));
        assertThat(parent.crossedAt(3, mate)).hasToString("1 5 4 8 7 6 3 2 0 3 2 3");
        // A cut within a route: 2 is followed by what is left of the mate's first route.
        assertThat(parent.crossedAt(4, mate)).hasToString("1 5 4 2 8 7 6 3 0 3 3 2");
    }

    @Test
    void aGeneThatBreaksARuleWaitsForAnotherPlace() {
        Solution decoded = Chromosome.of(plan(line(4), "1 2 3 4", "5 6 7 8"))
                .decode(line(3), List.of())
                .solution();
        assertThat(routesOf(decoded)).containsExactly("1 2 3", "5 6 7");
        assertThat(decoded.unserved()).containsExactly(4, 8);
    }
}
