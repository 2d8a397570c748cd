package evenroute.published.construction;

import static evenroute.published.Examples.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.model.Window;
import evenroute.published.Examples;
import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.testing.SmallProblems;
import org.junit.jupiter.api.Test;

class PushForwardInsertionTest {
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
    void pushForwardInsertionFillsTheFarthestStopsRouteFirst() {
        Solution plan =
                new PushForwardInsertion(Examples::neverStopped).plan(Examples.network(2, -5, 0, 20, 0, -6, 0, 19, 0));
        assertThat(plan.routes().get(0).stops()).containsExactlyInAnyOrder(2, 4);
        assertThat(plan.distance()).isEqualTo(40 + 12);
    }
}
