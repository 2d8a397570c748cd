package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RouteHead;
import java.util.Objects;

/** Holds a tour against its driver's sheet, as {@link HeldRoutes} counts changes. */
final class SheetMatch {
    private SheetMatch() {}

    /** Against a plan that drops every held call: each that stays saves a change, and each new call costs one. */
    static int changesSaved(Tour tour, Instance instance) {
        RouteHead head = Objects.requireNonNull(tour.kind.head);
        boolean[] isHeld = Objects.requireNonNull(instance.underWay).isHeld;
        int[] sheet = head.sheet;
        // [j]: the heaviest common subsequence of the calls so far and the sheet's first j.
        int[] kept = new int[sheet.length + 1];
        int added = 0;
        for (int i = head.done + 1; i <= tour.size; i++) {
            int node = tour.nodes[i];
            int weight = instance.isStop(node) ? 1 : 2;
            added += instance.isStop(node) && isHeld[node] ? 0 : 1;
            int diagonal = 0;
            for (int j = 1; j <= sheet.length; j++) {
                int above = kept[j];
                kept[j] = sheet[j - 1] == node ? diagonal + weight : Math.max(above, kept[j - 1]);
                diagonal = above;
            }
        }
        return kept[sheet.length] - added;
    }
}
