package evenroute.engine.archive;

import evenroute.engine.route.Draft;
import evenroute.evaluation.internal.Precision;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * For each number of changes to the drivers' sheets, the cheapest plan met so far, if no plan with fewer is as cheap.
 * All have the least shortfall met. They may have detours, since removing one is a change.
 */
public final class ChangesArchive {
    private final TreeMap<Integer, ArchivedPlan> byChanges = new TreeMap<>();
    private int[] shortfall = {Integer.MAX_VALUE};

    public void offer(Draft draft, Archive figures) {
        int order = Arrays.compare(draft.shortfall(), shortfall);
        if (order < 0) {
            shortfall = draft.shortfall().clone();
            byChanges.clear();
        }
        int changes = draft.changes();
        Map.Entry<Integer, ArchivedPlan> rival = byChanges.floorEntry(changes);
        if (order <= 0 && (rival == null || Precision.exceeds(rival.getValue().cost(), draft.cost()))) {
            byChanges.tailMap(changes).values().removeIf(other -> !Precision.exceeds(draft.cost(), other.cost()));
            byChanges.put(changes, figures.archivedFrom(draft));
        }
    }

    /** Fewest changes first. */
    public List<ArchivedPlan> plans() {
        return List.copyOf(byChanges.values());
    }
}
