package evenroute.evaluation.internal.fairness;

import evenroute.evaluation.JudgedPlan;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Resource;
import java.util.DoubleSummaryStatistics;

/** What a gap is held against, to say whether it is small or large. */
public final class Yardstick {
    private Yardstick() {}

    /** What a share is a share of; any other resource itself. */
    public static Resource amountOf(Resource resource) {
        return switch (resource) {
            case LOAD_SHARE -> Resource.LOAD;
            case SHIFT_SHARE -> Resource.DURATION;
            case WORK_SHARE -> Resource.WORK;
            case DURATION, DISTANCE, LOAD, STOPS, WORK, WAITING -> resource;
        };
    }

    /** Whether the goal says how wide a gap is fair enough. A limit on hours on duty says so for work too, and the reverse. */
    static boolean isSetByTolerance(Goal goal) {
        Resource balanced = familyOf(goal.balance().resource());
        return goal.tolerances().keySet().stream().anyMatch(limited -> familyOf(limited) == balanced);
    }

    private static Resource familyOf(Resource resource) {
        return amountOf(resource) == Resource.WORK ? Resource.DURATION : amountOf(resource);
    }

    /** Today's workloads of the firm's own routes. Waiting is held against the whole day, since there may be next to none. */
    static DoubleSummaryStatistics workloads(JudgedPlan plan, Resource resource) {
        return plan.routes().stream()
                .filter(route -> route.vehicle().isOwn())
                .mapToDouble(route -> route.workload(resource == Resource.WAITING ? Resource.DURATION : resource))
                .summaryStatistics();
    }

    /** With nobody to compare, a gap of zero says nothing. */
    public static boolean comparesNobody(JudgedPlan plan, Balance balance) {
        return balance.measure() != Measure.LARGEST
                && plan.workloads(balance.resource()).size() < 2;
    }
}
