package evenroute.published.savings;

import evenroute.evaluation.internal.Score;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.published.plan.RouteLimits;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Liu's third phase: chooses the working limits for the next round of construction and improvement. A lower limit takes
 * work from the busiest route, and is raised again if it costs a vehicle. The paper does this for load; here it is done
 * for whichever resource is furthest outside its tolerance.
 */
public final class BalancingPhase {
    private static final List<Resource> LIMITED =
            List.of(Resource.LOAD, Resource.DURATION, Resource.DISTANCE, Resource.STOPS);

    /** Once so many rounds have needed another vehicle, one more is allowed. */
    private static final int PATIENCE = 40;

    /** The most that one raise gives back of what has been taken off a limit. */
    private static final double LARGEST_RAISE = 0.5;

    private final Goal goal;
    private final Solution unbalanced;
    private RouteLimits working;
    private int failures;

    public BalancingPhase(Goal goal, Solution unbalanced) {
        this.goal = goal;
        this.unbalanced = unbalanced;
        working = unbalanced.network().limits();
    }

    /** The limits to try next; none once there is nothing left to balance. */
    public Optional<RouteLimits> after(Solution plan, SeededRandom random) {
        if (plan.routes().size() > allowedVehicles()
                || plan.unserved().size() > unbalanced.unserved().size()) {
            failures++;
            LIMITED.forEach(resource -> raise(resource, random));
            return Optional.of(working);
        }
        Optional<Resource> uneven = furthestOutsideTolerance(plan).or(() -> objectiveLeft(plan));
        uneven.ifPresent(resource -> lower(RouteLimits.measuring(resource), plan, random));
        return uneven.map(unused -> working);
    }

    private int allowedVehicles() {
        int idle = Math.max(
                0, unbalanced.network().fleetSize() - unbalanced.routes().size());
        return unbalanced.routes().size() + Math.min(idle, failures / PATIENCE);
    }

    private Optional<Resource> furthestOutsideTolerance(Solution plan) {
        ToDoubleFunction<Map.Entry<Resource, Double>> excess =
                tolerance -> Score.excess(plan.balance(tolerance.getKey(), Measure.GAP), tolerance.getValue());
        return goal.tolerances().entrySet().stream()
                .filter(tolerance -> excess.applyAsDouble(tolerance) > 0)
                .max(Comparator.comparingDouble(excess))
                .map(Map.Entry::getKey);
    }

    /** With balance as an objective, the rounds go on within the tolerances, to fill the front. */
    private Optional<Resource> objectiveLeft(Solution plan) {
        return Optional.of(goal.balance().resource())
                .filter(resource -> goal.has(Objective.BALANCE) && plan.balance(resource, Measure.GAP) > 0);
    }

    /** To anywhere between the largest workload and the mean. */
    private void lower(Resource resource, Solution plan, SeededRandom random) {
        DoubleSummaryStatistics workloads = plan.routes().stream()
                .mapToDouble(route -> route.workload(resource))
                .summaryStatistics();
        working = working.with(
                resource, workloads.getMax() - random.fraction() * (workloads.getMax() - workloads.getAverage()));
    }

    private void raise(Resource resource, SeededRandom random) {
        double real = unbalanced.network().limits().on(resource);
        double ample = Double.isFinite(real) ? real : 1.1 * unbalanced.balance(resource, Measure.LARGEST);
        double limit = working.on(resource);
        if (limit < ample) {
            working = working.with(resource, limit + random.fraction() * LARGEST_RAISE * (ample - limit));
        }
    }
}
