package evenroute.published.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.published.Examples;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import java.util.List;
import org.junit.jupiter.api.Test;

class SwapAndReinsertTest {
    @Test
    void theSwapExchangesOneStopOfEachOfTwoRoutes() {
        Solution swapped = SwapAndReinsert.swap(
                Examples.plan(Examples.network(2, 1, 0, 2, 0, 3, 0), "1 2", "3"), new SeededRandom(1));
        assertThat(Examples.routesOf(swapped)).isIn(List.of("3 2", "1"), List.of("1 3", "2"));
    }
}
