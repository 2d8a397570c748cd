package evenroute.evaluation.internal.moves;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Call;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.TransportRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A vehicle's stops and reloads, to change and drive again. Gap {@code i} lies just before call {@code i}, and the last
 * gap after the last call.
 */
public record RouteCalls(Judge judge, Vehicle vehicle, List<Call> calls) {
    public static RouteCalls of(Judge judge, JudgedRoute route) {
        return new RouteCalls(judge, route.vehicle(), Call.of(route));
    }

    public static RouteCalls idle(Judge judge, Vehicle vehicle) {
        return new RouteCalls(judge, vehicle, List.of());
    }

    public JudgedRoute drive() {
        return judge.driveTo(vehicle, calls);
    }

    public int size() {
        return calls.size();
    }

    /** -1 if the route lacks the stop. */
    public int indexOf(String stop) {
        return IntStream.range(0, size())
                .filter(i -> calls.get(i).place().id().equals(stop))
                .findFirst()
                .orElse(-1);
    }

    public RouteCalls with(int gap, List<Stop> stops) {
        return replacing(gap, gap, stops.stream().map(Call::at).toList());
    }

    public RouteCalls withReload(int gap, String depot) {
        return replacing(gap, gap, List.of(Call.reloadAt(judge.problem().depot(depot))));
    }

    /** A reload parts the stops from the calls before them, or in gap 0 from those after them. */
    public RouteCalls withNewTrip(int gap, List<Stop> stops, String depot) {
        return with(gap, stops).withReload(gap == 0 ? stops.size() : gap, depot);
    }

    /** Every reload stays, even if its trip is left empty. */
    public RouteCalls without(Collection<String> stops) {
        return calling(calls.stream()
                .filter(call -> !stops.contains(call.place().id()))
                .toList());
    }

    RouteCalls withoutCall(int index) {
        return replacing(index, index + 1, List.of());
    }

    /** Of reloads that meet, the last has the goods for what follows. */
    public RouteCalls withoutEmptyTrips() {
        List<Call> kept = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (!isReload(i) || (!kept.isEmpty() && i + 1 < size() && !isReload(i + 1))) {
                kept.add(calls.get(i));
            }
        }
        return calling(kept);
    }

    /** Where the request may go: not into a visit, and not among locked stops unless it is one of them. */
    public IntStream openGaps(TransportRequest request) {
        List<String> fixed = judge.commitments().fixedOn(vehicle.id());
        int locked = (Collections.disjoint(fixed, request.ids())
                        ? fixed
                        : judge.commitments().doneBy(vehicle.id()))
                .size();
        return IntStream.rangeClosed(Math.min(locked, size()), size()).filter(gap -> !splitsAVisit(gap));
    }

    /** Whether a trip can be put in the gap without cutting another. */
    public boolean isBetweenTrips(int gap) {
        return gap == 0 || gap == size() || isReload(gap);
    }

    /** The gap itself, or the nearer end of the visit that it lies in. */
    int outsideVisits(int gap) {
        int before = edgeOfVisit(gap, -1);
        int after = edgeOfVisit(gap, 1);
        return gap - before <= after - gap ? before : after;
    }

    /** The first gap that splits no visit, from this one on in steps of 1 or -1. */
    int edgeOfVisit(int gap, int step) {
        return splitsAVisit(gap) ? edgeOfVisit(gap + step, step) : gap;
    }

    /** False for an index outside the route. */
    boolean isReload(int index) {
        return index >= 0 && index < size() && calls.get(index).isReload();
    }

    Route route() {
        Set<String> depots = calls.stream()
                .filter(Call::isReload)
                .map(call -> call.place().id())
                .collect(Collectors.toSet());
        return Route.calling(
                vehicle.id(), calls.stream().map(call -> call.place().id()).toList(), depots::contains);
    }

    private boolean splitsAVisit(int gap) {
        if (gap == 0
                || gap == size()
                || isReload(gap - 1)
                || isReload(gap)
                || !judge.requests().joinAnyStops()) {
            return false;
        }
        TransportRequest request = judge.requests().of(calls.get(gap).stop().orElseThrow());
        return request.isVisit()
                && request.ids().contains(calls.get(gap - 1).place().id());
    }

    private RouteCalls replacing(int from, int to, List<Call> others) {
        List<Call> changed = new ArrayList<>(calls);
        changed.subList(from, to).clear();
        changed.addAll(from, others);
        return calling(changed);
    }

    private RouteCalls calling(List<Call> others) {
        return new RouteCalls(judge, vehicle, others);
    }
}
