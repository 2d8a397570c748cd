package evenroute.model;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The plan that the drivers hold, against which changes are counted.
 *
 * @param times by stop, the start that its sheet gives; those that are missing are worked out
 * @param leftOut the stops that were known and not planned when it was sent out, and so are no news
 */
public record HeldPlan(Plan plan, Map<String, Double> times, Set<String> leftOut) {
    public HeldPlan {
        times = Collections.unmodifiableMap(new TreeMap<>(times));
        leftOut = Collections.unmodifiableSet(new TreeSet<>(leftOut));
    }

    /** Every stop that it lacks is news. */
    public static HeldPlan of(Plan plan) {
        return new HeldPlan(plan, Map.of(), Set.of());
    }
}
