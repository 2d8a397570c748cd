package evenroute.published.mutation;

import static evenroute.published.Examples.plan;
import static evenroute.published.Examples.routesOf;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.published.Examples;
import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.testing.SmallProblems;
import org.junit.jupiter.api.Test;

class SequenceBasedMutationTest {
    @Test
    void sequenceBasedMutationRepairsAsInThePapersExample() {
        // a to h are 1 to 8: g and h join the new route and leave their old one, and d and e find new places.
        Network network = Examples.network(5, 0, 1, 0, 2, 0, 3, 1, 0, 2, 0, 3, 0, 0, 4, 0, 5);
        Solution child = plan(network, "1 2 3 4 5", "6 7 8");
        Solution mutated =
                SequenceBasedMutation.joined(child, child.routes().get(0), 3, Examples.route(network, "1 6 7 8"), 3);
        assertThat(routesOf(mutated)).containsExactly("4 5 6", "1 2 3 7 8");
    }

    @Test
    void aMutationThatLeavesAStopWithNoPlaceIsDiscarded() {
        Network network = Network.of(SmallProblems.problem(
                SmallProblems.VAN.withCapacity(3),
                2,
                SmallProblems.stop("1", 1, 0).withDemand(1),
                SmallProblems.stop("2", 2, 0).withDemand(2),
                SmallProblems.stop("3", 3, 0).withDemand(1),
                SmallProblems.stop("4", 4, 0).withDemand(2)));
        Solution child = plan(network, "1 2", "3 4");
        assertThat(SequenceBasedMutation.joined(child, child.routes().get(0), 1, Examples.route(network, "3"), 1))
                .isSameAs(child);
    }
}
