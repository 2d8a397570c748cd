package evenroute.evaluation.internal.moves;

import evenroute.evaluation.JudgedRoute;
import evenroute.model.Objective;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.TransportRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts one stop in one route, and the rest of its visit or shipment with it. */
final class Placement {
    /** Of a shipment: for so many places of the stop, every place of its other end is tried. */
    private static final int MOST_PAIRED = 6;

    private final RouteCalls others;
    private final Stop stop;
    private final TransportRequest request;
    private final Comparator<JudgedRoute> bestFirst;

    /** The stops that go in a row, in the order that they have if they are on the route already. */
    private final List<Stop> row;

    Placement(RouteCalls route, Stop stop, Objective minimised) {
        this.stop = stop;
        others = route.without(List.of(stop.id()));
        request = route.judge().requests().of(stop);
        bestFirst = bestFirst(minimised);
        row = request.isVisit()
                ? request.stops().stream()
                        .sorted(Comparator.comparingInt(line -> route.indexOf(line.id())))
                        .toList()
                : request.stops();
    }

    static Comparator<JudgedRoute> bestFirst(Objective minimised) {
        return Comparator.<JudgedRoute>comparingInt(route -> route.violations().size())
                .thenComparingDouble(route -> route.total(minimised))
                .thenComparingDouble(JudgedRoute::distance);
    }

    /** The route once the move is made. */
    RouteCalls after(Move move) {
        int gap = others.outsideVisits(Math.min(move.position(), others.size()));
        if (request.shipment().isPresent() && move.newTrip().isEmpty()) {
            return withOtherEnd(others.with(gap, List.of(stop)));
        }
        RouteCalls rest = others.without(request.ids());
        int restGap = gap
                - (int) request.ids().stream()
                        .mapToInt(others::indexOf)
                        .filter(index -> index >= 0 && index < gap)
                        .count();
        return move.newTrip()
                .map(depot -> rest.withNewTrip(restGap, row, depot))
                .orElseGet(() -> rest.with(restGap, row))
                .withoutEmptyTrips();
    }

    /** The places worth trying on the trips that the route has. */
    Stream<Move> onItsTrips() {
        Stream<Integer> gaps = others.openGaps(request).boxed();
        if (request.shipment().isPresent()) {
            gaps = gaps.map(gap -> Map.entry(
                            gap,
                            others.with(gap, List.of(stop)).withoutEmptyTrips().drive()))
                    .sorted(Map.Entry.comparingByValue(bestFirst))
                    .limit(MOST_PAIRED)
                    .map(Map.Entry::getKey);
        }
        return gaps.map(gap -> Move.to(stop.id(), others.vehicle().id(), gap));
    }

    /** Before, between and after its trips, from each depot where the vehicle may reload. */
    Stream<Move> onNewTrips() {
        if (others.without(request.ids()).withoutEmptyTrips().size() == 0) {
            return Stream.empty();
        }
        Vehicle vehicle = others.vehicle();
        // The end of the day comes first, so that in a tie no other stop is put off.
        return others.openGaps(request)
                .filter(others::isBetweenTrips)
                .boxed()
                .sorted(Comparator.reverseOrder())
                .flatMap(gap -> vehicle.reloadDepots().stream()
                        .map(depot -> Move.toNewTrip(stop.id(), vehicle.id(), gap, depot)));
    }

    /** It stays if it is on the route already and on the right side, so that each end can be placed by hand. */
    private RouteCalls withOtherEnd(RouteCalls route) {
        boolean isPickup = request.stops().get(0).equals(stop);
        Stop other = request.stops().get(isPickup ? 1 : 0);
        int now = route.indexOf(other.id());
        if (now >= 0 && (now > route.indexOf(stop.id())) == isPickup) {
            return route.withoutEmptyTrips();
        }
        RouteCalls rest = route.without(List.of(other.id()));
        int at = rest.indexOf(stop.id());
        JudgedRoute best = IntStream.concat(IntStream.of(isPickup ? at + 1 : at), rest.openGaps(request))
                .filter(gap -> (gap > at) == isPickup)
                .distinct()
                .mapToObj(gap ->
                        rest.with(gap, List.of(other)).withoutEmptyTrips().drive())
                .min(bestFirst)
                .orElseThrow();
        return RouteCalls.of(route.judge(), best);
    }
}
