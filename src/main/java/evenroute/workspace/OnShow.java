package evenroute.workspace;

import evenroute.model.Plan;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the dispatcher was looking at.
 *
 * @param run the number of the run whose front was shown
 */
public record OnShow(OptionalInt run, Optional<Selected> plan) {
    public static final OnShow NOTHING = new OnShow(OptionalInt.empty(), Optional.empty());

    /** Where a selected plan comes from. */
    public enum Origin {
        RUN,
        PHASE,
        BASELINE,
        SHORTLIST,
        EDITED
    }

    /**
     * The selected plan. It has its own routes, since a pick that a run has since beaten is in no list.
     *
     * @param name empty for a plan that a run found
     */
    public record Selected(Origin origin, String name, Plan plan) {}
}
