package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Stop;
import evenroute.model.internal.TransportRequest;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Says why a plan leaves each stop out, and what would serve it. */
public final class UnservedReasons {
    private UnservedReasons() {}

    /**
     * For each unserved stop's id, in the problem's order, whole sentences with figures. They are worked out once for
     * each plan.
     */
    public static Map<String, String> of(Judge judge, JudgedPlan plan) {
        return plan.unserved().isEmpty()
                ? Map.of()
                : plan.reasons().get(judge.problem(), judge.figures(), () -> inWords(judge, plan));
    }

    private static Map<String, String> inWords(Judge judge, JudgedPlan plan) {
        Explainer explainer = new Explainer(judge, plan);
        Map<String, String> ofCompanions = new HashMap<>();
        Map<String, String> reasons = new LinkedHashMap<>();
        for (Stop stop : plan.unserved()) {
            if (!ofCompanions.containsKey(stop.id())) {
                TransportRequest request = judge.requests().of(stop);
                Reason reason = explainer.explain(request);
                request.ids().forEach(id -> ofCompanions.put(id, reason.toldOf(id, request)));
            }
            reasons.put(stop.id(), Objects.requireNonNull(ofCompanions.remove(stop.id())));
        }
        return Collections.unmodifiableMap(reasons);
    }
}
