package evenroute.published;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.published.crossover.BestCostRouteCrossover;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import java.util.List;
import org.junit.jupiter.api.Test;

class FitnessAggregatedGaTest {
    @Test
    void theCrossoverSavesAVehicleWhenTheRemovedStopsFitElsewhere() {
        Network network = Examples.network(3, 0, 10, 10, 10, 10, 0);
        Solution mate = new Solution(network, List.of(Examples.route(network, "2")), List.of(1, 3));
        Solution child = BestCostRouteCrossover.OF_ANY_ROUTE.child(
                Examples.plan(network, "1 3", "2"), mate, new SeededRandom(1));
        assertThat(Examples.routesOf(child)).containsExactly("1 2 3");
    }
}
