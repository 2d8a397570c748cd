package evenroute.published.savings;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionRoute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Liu's second kind of re-initialisation: plans each cluster of routes afresh by savings, and keeps what is better. */
public record ClusterRebuild(SavingsConstruction savings, int routesInCluster, BooleanSupplier interrupted)
        implements Operators.Mutation {
    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        List<SolutionRoute> ungrouped = new ArrayList<>(plan.routes());
        List<SolutionRoute> result = new ArrayList<>();
        while (!ungrouped.isEmpty() && !interrupted.getAsBoolean()) {
            List<SolutionRoute> cluster = takeCluster(ungrouped, random);
            int[] stops = cluster.stream()
                    .flatMapToInt(route -> Arrays.stream(route.stops()))
                    .toArray();
            Solution rebuilt = savings.plan(plan.network(), stops);
            boolean better = rebuilt.routes().size() <= cluster.size()
                    && rebuilt.improvesOn(new Solution(plan.network(), cluster, List.of()))
                    && rebuilt.unserved().isEmpty();
            result.addAll(better ? rebuilt.routes() : cluster);
        }
        result.addAll(ungrouped);
        return new Solution(plan.network(), result, plan.unserved());
    }

    /** Any route, and those nearest to it. */
    private List<SolutionRoute> takeCluster(List<SolutionRoute> ungrouped, SeededRandom random) {
        SolutionRoute centre = random.oneOf(ungrouped);
        Map<SolutionRoute, Double> separations = new HashMap<>();
        ungrouped.forEach(route -> separations.put(route, route.equals(centre) ? -1 : meanDistance(centre, route)));
        List<SolutionRoute> cluster = ungrouped.stream()
                .sorted(Comparator.comparingDouble(route -> separations.getOrDefault(route, 0.0)))
                .limit(routesInCluster)
                .toList();
        ungrouped.removeAll(cluster);
        return cluster;
    }

    private static double meanDistance(SolutionRoute one, SolutionRoute other) {
        double total = 0;
        for (int p = 1; p <= one.size(); p++) {
            for (int q = 1; q <= other.size(); q++) {
                total += one.network().distance(one.at(p), other.at(q));
            }
        }
        return total / one.size() / other.size();
    }
}
