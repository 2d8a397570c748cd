package evenroute.engine.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartitionTest {
    /** Of the plans with two routes, 0 and 1 make 20, 2 and 3 make 17, and 4 and 5 make 21. */
    private static final int[][] ROUTES = {{0, 1}, {2, 3}, {0, 2}, {1, 3}, {0}, {1, 2, 3}};

    private static final double[] DISTANCES = {10, 10, 8, 9, 3, 18};

    private static int[] solve(SetPartitioning task, boolean isStopped) {
        EffortBudget effort = new EffortBudget(() -> isStopped);
        effort.allow(10_000_000);
        return new BranchAndBound(task, LpDuals.of(task, effort), effort).solve();
    }

    private static SetPartitioning ofOneKind(int vehicles, double distanceToBeat) {
        return new SetPartitioning(4, ROUTES, DISTANCES, new int[6], new int[] {4}, vehicles, distanceToBeat);
    }

    @Test
    void itChoosesTheShortestRoutesThatServeEachStopOnce() {
        assertThat(solve(ofOneKind(2, 20), false)).containsExactlyInAnyOrder(2, 3);
    }

    @Test
    void itChoosesNothingIfNoPlanIsShorterOrNoneHasThatManyRoutes() {
        assertThat(solve(ofOneKind(2, 17), false)).isEmpty();
        assertThat(solve(ofOneKind(3, 100), false)).isEmpty();
    }

    @Test
    void itUsesNoMoreVehiclesOfAKindThanThereAre() {
        int[] kinds = {0, 0, 1, 1, 0, 0};
        SetPartitioning task = new SetPartitioning(4, ROUTES, DISTANCES, kinds, new int[] {2, 1}, 2, 100);
        assertThat(solve(task, false)).containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void itGivesUpWhenTheRunIsStopped() {
        assertThat(solve(ofOneKind(2, 20), true)).isEmpty();
    }

    @Test
    void itAgreesWithEnumerationOnRandomPools() {
        for (int seed = 0; seed < 100; seed++) {
            SetPartitioning task = randomTask(new Random(seed));
            int[] chosen = solve(task, false);
            assertThat(Arrays.stream(chosen)
                            .flatMap(route -> Arrays.stream(task.routes()[route]))
                            .sorted())
                    .containsExactlyElementsOf(
                            IntStream.range(0, task.stops()).boxed().toList());
            assertThat(Arrays.stream(chosen)
                            .mapToDouble(route -> task.costs()[route])
                            .sum())
                    .as("seed %d", seed)
                    .isCloseTo(shortest(task, 0, 0, task.vehicles()), within(1e-6));
        }
    }

    /** The routes of twenty random plans of nine stops and three vehicles. */
    private static SetPartitioning randomTask(Random random) {
        List<Integer> stops = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
        List<int[]> routes = new ArrayList<>();
        for (int plan = 0; plan < 20; plan++) {
            Collections.shuffle(stops, random);
            int[] cuts = {0, 2 + random.nextInt(2), 5 + random.nextInt(3), 9};
            for (int i = 0; i < 3; i++) {
                routes.add(stops.subList(cuts[i], cuts[i + 1]).stream()
                        .mapToInt(stop -> stop)
                        .toArray());
            }
        }
        double[] distances = random.doubles(routes.size(), 10, 30).toArray();
        return new SetPartitioning(
                9, routes.toArray(int[][]::new), distances, new int[routes.size()], new int[] {3}, 3, 90);
    }

    private static double shortest(SetPartitioning task, int firstRoute, int served, int vehicles) {
        if (vehicles == 0) {
            return Integer.bitCount(served) == task.stops() ? 0 : Double.POSITIVE_INFINITY;
        }
        double shortest = Double.POSITIVE_INFINITY;
        for (int route = firstRoute; route < task.routes().length; route++) {
            int stops =
                    Arrays.stream(task.routes()[route]).map(stop -> 1 << stop).sum();
            if ((stops & served) == 0) {
                shortest = Math.min(
                        shortest, task.costs()[route] + shortest(task, route + 1, served | stops, vehicles - 1));
            }
        }
        return shortest;
    }
}
