package evenroute.format;

import evenroute.model.Goal;
import evenroute.model.Resource;
import java.util.EnumSet;
import java.util.Set;

/** Which gaps a report on a plan lists. */
public final class ReportedGaps {
    private ReportedGaps() {}

    /** The five that every problem has, and a share only where the goal is about it. */
    public static Set<Resource> worthShowing(Goal goal) {
        Set<Resource> resources =
                EnumSet.of(Resource.WORK, Resource.DURATION, Resource.DISTANCE, Resource.LOAD, Resource.STOPS);
        resources.add(goal.balance().resource());
        resources.addAll(goal.tolerances().keySet());
        return resources;
    }
}
