package evenroute.published.localsearch;

import static evenroute.published.Examples.plan;
import static evenroute.published.Examples.routesOf;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.published.Examples;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import org.junit.jupiter.api.Test;

class ReplaceNextNeighbourTest {
    @Test
    void aStopGetsItsNearestNeighbourNextAndItsFormerTailIsRehomed() {
        Solution plan = plan(Examples.network(2, 10, 0, -10, 0, 11, 0, -11, 0), "1 2", "3 4");
        Solution changed = ReplaceNextNeighbour.after(1, plan.routes().get(0), plan, new SeededRandom(1));
        assertThat(routesOf(changed)).contains("1 3");
        assertThat(changed.distance()).isEqualTo(22 + 22);
    }

    @Test
    void theFormerTailGoesToOtherRoutesThoughItsOwnIsCheaper() {
        // 2 lies just past 1, but must leave it for the route of 4, on the far side.
        Solution plan = plan(Examples.network(3, 10, 0, 12, 0, 11, 0, -11, 0), "1 2", "3 4");

        Solution changed = ReplaceNextNeighbour.after(1, plan.routes().get(0), plan, new SeededRandom(1));

        assertThat(routesOf(changed)).hasSize(2).contains("1 3");
    }
}
