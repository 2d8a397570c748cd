package evenroute.ui.state.work;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.solver.Trace;
import java.util.Map;
import java.util.Optional;

/**
 * A plan that can be selected, and where it comes from.
 *
 * @param name empty for a plan that a run found
 * @param statedDurations by vehicle, the durations that a baseline's source gives
 */
public record ShownPlan(Kind kind, String name, JudgedPlan judged, Map<String, Double> statedDurations) {
    /** Where a plan comes from. */
    public enum Kind {
        FOUND,
        BASELINE,
        SHORTLISTED,
        /** Adjusted by hand. */
        EDITED,
        /** The one that the drivers hold, as it will now go. */
        HELD,
        /** A step on a method's way. */
        PHASE
    }

    public static ShownPlan found(JudgedPlan plan) {
        return new ShownPlan(Kind.FOUND, "", plan, Map.of());
    }

    public static ShownPlan after(Trace.Phase phase) {
        return new ShownPlan(Kind.PHASE, phase.name(), phase.plan(), Map.of());
    }

    /** Absent unless the drivers hold a plan. */
    static Optional<ShownPlan> heldIn(Judge judge) {
        return judge.held().map(held -> new ShownPlan(Kind.HELD, "", judge.judge(judge.carriedOn()), Map.of()));
    }
}
