package evenroute.evaluation.internal.judge;

import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.Standing;
import evenroute.model.Depot;
import evenroute.model.HeldPlan;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.Commitments;
import evenroute.model.internal.Whereabouts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What is left on the drivers' sheets, and how a plan differs from that. It is counted as drivers would count it: a
 * change is a stop that is added, dropped, given to someone else or put elsewhere in the order, or a reload that is
 * added or dropped.
 */
public final class HeldRoutes {
    private final Commitments commitments;
    private final HeldPlan held;
    private final Set<String> depots;
    private final Map<String, List<String>> sheets = new LinkedHashMap<>();

    HeldRoutes(Problem problem, Commitments commitments, HeldPlan held) {
        this.commitments = commitments;
        this.held = held;
        depots = problem.depots().stream().map(Depot::id).collect(Collectors.toSet());
        Whereabouts goods = commitments.goods();
        Set<String> seen = new HashSet<>();
        for (Route route : held.plan().routes()) {
            // A driver needs no telling of a stop that has failed, nor of a reload once the vehicle has broken down.
            sheets.putIfAbsent(
                    route.vehicle(),
                    commitments.notDone(route).stream()
                            .filter(call -> depots.contains(call)
                                    ? !goods.isOutOfAction(route.vehicle())
                                    : (goods.isCancelled(call) || (!goods.isWithdrawn(call) && !hasFailed(call)))
                                            && seen.add(call))
                            .toList());
        }
    }

    /** False if it is the second try that the sheet has. */
    private boolean hasFailed(String stop) {
        return Precision.exceeds(
                commitments.goods().againFrom(stop), held.times().getOrDefault(stop, -Double.MAX_VALUE));
    }

    public HeldPlan plan() {
        return held;
    }

    /** By vehicle, the calls that its driver still expects to make. */
    public Map<String, List<String>> sheets() {
        return Collections.unmodifiableMap(sheets);
    }

    public List<String> sheetOf(String vehicle) {
        return sheets.getOrDefault(vehicle, List.of());
    }

    Plan carriedOn(List<Vehicle> fleet, Predicate<String> isStop) {
        List<Route> routes = new ArrayList<>();
        for (Vehicle vehicle : fleet) {
            List<String> calls = new ArrayList<>(commitments.doneBy(vehicle.id()));
            held.plan().routes().stream()
                    .filter(route -> route.vehicle().equals(vehicle.id())
                            && !commitments.goods().isOutOfAction(vehicle.id()))
                    .limit(1)
                    .forEach(route -> calls.addAll(commitments.ahead(route, isStop.and(stop -> !hasFailed(stop)))));
            routes.add(Route.calling(vehicle.id(), calls, depots::contains));
        }
        return new Plan(routes);
    }

    Standing standingOf(Plan plan, List<Stop> unserved) {
        Set<String> stops = new HashSet<>();
        int changes = 0;
        for (List<String> sheet : sheets.values()) {
            changes += note(sheet, stops);
        }
        for (Route route : plan.routes()) {
            List<String> calls = commitments.notDone(route);
            changes += note(calls, stops);
            changes -= kept(sheetOf(route.vehicle()), calls).stream()
                    .mapToInt(place -> weightOf(calls.get(place)))
                    .sum();
        }
        changes += stops.size();
        boolean isNoNews = changes == 0
                && unserved.stream()
                        .allMatch(stop -> held.leftOut().contains(stop.id())
                                || commitments.goods().isWithdrawn(stop.id()));
        return new Standing(changes, isNoNews);
    }

    /** Adds the stops to the set, and returns the number of reloads. */
    private int note(List<String> calls, Set<String> stops) {
        calls.stream().filter(call -> !depots.contains(call)).forEach(stops::add);
        return (int) calls.stream().filter(depots::contains).count();
    }

    /** A reload that stays is neither dropped nor added. */
    private int weightOf(String call) {
        return depots.contains(call) ? 2 : 1;
    }

    /** The indexes of the calls that stay as the sheet has them: the heaviest common subsequence. */
    public List<Integer> kept(List<String> sheet, List<String> calls) {
        int[][] most = new int[sheet.size() + 1][calls.size() + 1];
        for (int i = sheet.size() - 1; i >= 0; i--) {
            for (int j = calls.size() - 1; j >= 0; j--) {
                most[i][j] = sheet.get(i).equals(calls.get(j))
                        ? most[i + 1][j + 1] + weightOf(calls.get(j))
                        : Math.max(most[i + 1][j], most[i][j + 1]);
            }
        }
        List<Integer> kept = new ArrayList<>();
        for (int i = 0, j = 0; i < sheet.size() && j < calls.size(); ) {
            if (sheet.get(i).equals(calls.get(j))) {
                kept.add(j++);
                i++;
            } else if (most[i + 1][j] >= most[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
        return kept;
    }
}
