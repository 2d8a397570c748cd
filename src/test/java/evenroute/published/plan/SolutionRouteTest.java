package evenroute.published.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.evaluation.JudgedRoute;
import evenroute.model.Resource;
import evenroute.published.Examples;
import evenroute.testing.SmallProblems;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SolutionRouteTest {
    @Test
    void figuresAndVerdictsAreTheJudges() {
        for (long seed = 0; seed < 300; seed++) {
            Network network = Network.of(Examples.anyProblem(seed));
            SeededRandom random = new SeededRandom(seed);
            SolutionRoute route = SolutionRoute.of(
                    network,
                    Arrays.stream(random.permutation(network.stopCount()))
                            .limit(1 + random.below(4))
                            .map(i -> i + 1)
                            .toArray());
            JudgedRoute judged = Examples.driven(route);
            assertThat(route.isFeasible()).as("seed %d", seed).isEqualTo(judged.isValid());
            for (Resource resource : judged.isValid() ? Resource.values() : new Resource[0]) {
                assertThat(route.workload(resource))
                        .as("%s, seed %d", resource, seed)
                        .isCloseTo(judged.workload(resource), within(1e-9));
            }
        }
    }

    @Test
    void theTimesOfAGrowingRouteAdmitAStopExactlyWhereTheJudgeWould() {
        for (long seed = 0; seed < 200; seed++) {
            Network network = Network.of(Examples.anyProblem(seed));
            RouteTimes times = SolutionRoute.of(network).times().copy();
            for (int stop = 1; stop <= network.stopCount(); stop++) {
                double shortest = Double.POSITIVE_INFINITY;
                for (int after = 0; after <= times.size(); after++) {
                    JudgedRoute judged = Examples.driven(times.route().with(stop, after));
                    assertThat(times.admits(stop, after)).as("seed %d", seed).isEqualTo(judged.isValid());
                    shortest = judged.isValid() ? Math.min(shortest, judged.distance()) : shortest;
                }
                int place = times.cheapestPlace(stop, Double.POSITIVE_INFINITY);
                assertThat(place != SolutionRoute.NOWHERE).isEqualTo(Double.isFinite(shortest));
                if (place != SolutionRoute.NOWHERE) {
                    times.insert(stop, place);
                    assertThat(times.route().distance()).isCloseTo(shortest, within(1e-9));
                }
            }
        }
    }

    @Test
    void insertingLeavesTheSharedTimesAsTheyWere() {
        SolutionRoute shared = Examples.route(Examples.network(2, 1, 0, 2, 0), "1");
        shared.times().copy().insert(2, 1);
        assertThat(shared.times().route().stops()).containsExactly(1);
        assertThat(shared.admits(2, 1)).isTrue();
    }

    @Test
    void aTenthAndTwoTenthsFitACapacityOfThreeTenths() {
        Network network = Network.of(SmallProblems.problem(
                SmallProblems.VAN.withCapacity(0.3),
                2,
                SmallProblems.stop("1", 1, 0).withDemand(0.1),
                SmallProblems.stop("2", 2, 0).withDemand(0.2)));
        assertThat(Examples.route(network, "1").admits(2, 1)).isTrue();
        assertThat(Examples.route(network, "1 2").isFeasible()).isTrue();
    }
}
