package evenroute.evaluation.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Plan;
import evenroute.model.Route;
import evenroute.testing.SmallProblems;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RouteMatchingTest {
    @Test
    void theLargestOverlapGivesWayIfThatKeepsMoreStops() {
        // 1 with 1 keeps a, b and c, and leaves 2 nothing. Crosswise keeps d and e, and f and g.
        assertThat(RouteMatching.successors(
                        SmallProblems.plan("a b c d e", "f g"), SmallProblems.plan("a b c f g", "d e")))
                .isEqualTo(Map.of("1", "2", "2", "1"));
    }

    @Test
    void onATieARouteStaysWithItsVehicle() {
        Plan later = new Plan(List.of(new Route("2", List.of("b", "d")), new Route("1", List.of("a", "c"))));

        assertThat(RouteMatching.successors(SmallProblems.plan("a b", "c d"), later))
                .isEqualTo(Map.of("1", "1", "2", "2"));
    }

    @Test
    void routesThatShareNothingAreNotPaired() {
        assertThat(RouteMatching.successors(SmallProblems.plan("a", "b"), SmallProblems.plan("c", "a", "d")))
                .isEqualTo(Map.of("1", "2"));
        assertThat(RouteMatching.successors(Plan.EMPTY, Plan.EMPTY)).isEmpty();
    }

    @Test
    void noOtherPairingKeepsMoreStops() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Plan earlier = randomPlan(random);
            Plan later = randomPlan(random);
            Map<String, String> successors = RouteMatching.successors(earlier, later);
            Map<String, String> now = later.vehicleByStop();
            long kept = earlier.vehicleByStop().entrySet().stream()
                    .filter(stop -> now.get(stop.getKey()).equals(successors.get(stop.getValue())))
                    .count();

            assertThat(successors.values()).doesNotHaveDuplicates();
            assertThat(kept).isEqualTo(mostKept(earlier.routes(), later.routes()));
        }
    }

    private static Plan randomPlan(Random random) {
        int vehicles = 1 + random.nextInt(5);
        Map<Integer, List<String>> routes = IntStream.range(0, 20)
                .mapToObj(Integer::toString)
                .collect(Collectors.groupingBy(stop -> random.nextInt(vehicles)));
        return new Plan(routes.entrySet().stream()
                .map(route -> new Route("v" + route.getKey(), route.getValue()))
                .toList());
    }

    /** Tries every partner for the first route, and none. */
    private static long mostKept(List<Route> earlier, List<Route> later) {
        if (earlier.isEmpty()) {
            return 0;
        }
        List<Route> rest = earlier.subList(1, earlier.size());
        long most = mostKept(rest, later);
        for (Route partner : later) {
            long shared = earlier.get(0).stops().stream()
                    .filter(partner.stops()::contains)
                    .count();
            most = Math.max(
                    most,
                    shared
                            + mostKept(
                                    rest,
                                    later.stream()
                                            .filter(other -> !other.equals(partner))
                                            .toList()));
        }
        return most;
    }
}
