package evenroute.evaluation.internal.compare;

import evenroute.model.Plan;
import evenroute.model.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Pairs the routes of two plans so that as many stops as possible stay within a pair. */
public final class RouteMatching {
    private RouteMatching() {}

    /**
     * For each vehicle of the earlier plan, the one that takes over its route. Routes that share no stop are never
     * paired. Of pairings that are equally good, the one that leaves most routes with their own vehicle wins.
     */
    public static Map<String, String> successors(Plan earlier, Plan later) {
        List<Route> from = earlier.routes();
        List<Route> to = later.routes();
        int size = Math.max(from.size(), to.size());
        Map<String, Integer> routeOfStop = new HashMap<>();
        for (int i = 0; i < from.size(); i++) {
            for (String stop : from.get(i).stops()) {
                routeOfStop.putIfAbsent(stop, i);
            }
        }
        long[][] worth = new long[size][size];
        for (int j = 0; j < to.size(); j++) {
            for (String stop : to.get(j).stops()) {
                Integer i = routeOfStop.get(stop);
                if (i != null) {
                    boolean isFirstOfOwn = worth[i][j] == 0
                            && from.get(i).vehicle().equals(to.get(j).vehicle());
                    // One stop outweighs all the vehicles together.
                    worth[i][j] += size + 1 + (isFirstOfOwn ? 1 : 0);
                }
            }
        }
        int[] partners = HungarianMethod.best(worth);
        Map<String, String> successors = new HashMap<>();
        for (int j = 0; j < to.size(); j++) {
            if (worth[partners[j]][j] > 0) {
                successors.put(from.get(partners[j]).vehicle(), to.get(j).vehicle());
            }
        }
        return successors;
    }
}
