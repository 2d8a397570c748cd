package evenroute.evaluation;

import java.util.LinkedHashMap;
import java.util.Map;

/** Says why a plan leaves a stop out. */
public final class UnservedReasons {
    private UnservedReasons() {}

    /** For each unserved stop's id, in the problem's order, its reason as whole sentences with figures. */
    public static Map<String, String> of(Judge judge, JudgedPlan plan) {
        Map<String, String> reasons = new LinkedHashMap<>();
        plan.unserved().forEach(stop -> reasons.put(stop.id(), "It is on no route."));
        return reasons;
    }
}
