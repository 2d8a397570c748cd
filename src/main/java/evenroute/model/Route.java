package evenroute.model;

import evenroute.model.internal.Internal;
import evenroute.model.internal.Require;
import evenroute.model.internal.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One vehicle's stops in order, by id, so that a plan outlives edits to its problem and can be judged again. Breaks
 * are no part of it: the judge places them.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public record Route(String vehicle, List<String> stops, Terms terms) {
    private static final Term<List<DepotCall>> RELOADS = Term.remark("reloads", List.of());

    /**
     * A reload between two trips.
     *
     * @param after how many of the route's stops come before it
     */
    public record DepotCall(int after, String depot) {}

    public Route {
        stops = List.copyOf(stops);
        for (DepotCall reload : terms.get(RELOADS)) {
            Require.that(
                    reload.after() >= 0 && reload.after() <= stops.size(),
                    "Vehicle %s cannot reload after %d of its %d stops.",
                    vehicle,
                    reload.after(),
                    stops.size());
        }
    }

    /** A single trip. */
    public Route(String vehicle, List<String> stops) {
        this(vehicle, stops, Terms.NONE);
    }

    /** From the ids of its stops, with that of a depot wherever it reloads. */
    public static Route calling(String vehicle, List<String> calls, Predicate<String> isDepot) {
        List<String> stops = new ArrayList<>();
        List<DepotCall> reloads = new ArrayList<>();
        for (String call : calls) {
            if (isDepot.test(call)) {
                reloads.add(new DepotCall(stops.size(), call));
            } else {
                stops.add(call);
            }
        }
        return new Route(vehicle, stops).withReloads(reloads);
    }

    /** In order. */
    public List<DepotCall> reloads() {
        return terms.get(RELOADS);
    }

    public Route withReloads(List<DepotCall> reloads) {
        List<DepotCall> inOrder = reloads.stream()
                .sorted(Comparator.comparingInt(DepotCall::after))
                .toList();
        return new Route(vehicle, stops, terms.with(RELOADS, inOrder));
    }

    public Route withVehicle(String vehicle) {
        return new Route(vehicle, stops, terms);
    }

    /** The ids of its stops, with that of a depot wherever it reloads. */
    public List<String> calls() {
        List<String> calls = new ArrayList<>(stops);
        for (DepotCall reload : reloads()) {
            calls.add(reload.after() + calls.size() - stops.size(), reload.depot());
        }
        return List.copyOf(calls);
    }

    /**
     * Without the reloads at any other depot.
     *
     * @hidden
     */
    @Internal
    public Route reloadingOnlyAt(Set<String> depots) {
        return withReloads(reloads().stream()
                .filter(reload -> depots.contains(reload.depot()))
                .toList());
    }

    /** With only these stops. A trip that is left with none goes, and so does its reload. */
    public Route keeping(Predicate<String> isKept) {
        List<String> kept = stops.stream().filter(isKept).toList();
        // Of reloads that now meet, the last has the goods for what follows.
        Map<Integer, DepotCall> byPlace = new HashMap<>();
        for (DepotCall reload : reloads()) {
            int after = (int)
                    stops.subList(0, reload.after()).stream().filter(isKept).count();
            if (after > 0 && after < kept.size()) {
                byPlace.put(after, new DepotCall(after, reload.depot()));
            }
        }
        return new Route(vehicle, kept).withReloads(List.copyOf(byPlace.values()));
    }
}
