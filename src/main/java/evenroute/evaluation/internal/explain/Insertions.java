package evenroute.evaluation.internal.explain;

import evenroute.evaluation.internal.moves.RouteCalls;
import evenroute.model.Stop;
import evenroute.model.internal.TransportRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lists the places for a request in a route whose other stops keep their order and their trips. */
final class Insertions {
    /** For each end of a shipment, so many of the likeliest gaps are paired. */
    private static final int MOST_PAIRED = 24;

    /** Less of a guess is likelier to fit. */
    record Insertion(Host host, double guess, Supplier<RouteCalls> calls) {}

    private final Host host;
    private final TransportRequest request;
    private final int[] gaps;

    Insertions(Host host, TransportRequest request) {
        this.host = host;
        this.request = request;
        gaps = host.gapsFor(request);
    }

    /** A visit's lines are tried both ways round, since one may make room for what another collects. */
    static List<List<Stop>> rowsOf(TransportRequest request) {
        if (!request.isVisit()) {
            return List.of(request.stops());
        }
        List<Stop> reversed = new ArrayList<>(request.stops());
        Collections.reverse(reversed);
        return List.of(request.stops(), reversed);
    }

    boolean listsEveryPlace() {
        return request.shipment().isEmpty() || gaps.length <= MOST_PAIRED;
    }

    Stream<Insertion> onItsTrips() {
        if (request.shipment().isPresent()) {
            return pairs();
        }
        List<List<Stop>> rows = rowsOf(request);
        return Arrays.stream(gaps).boxed().flatMap(gap -> {
            double guess = guess(0, gap, false);
            return rows.stream()
                    .map(row -> new Insertion(host, guess, () -> host.calls().with(gap, row)));
        });
    }

    Stream<Insertion> onNewTrips() {
        if (!host.mayReloadAgain()) {
            return Stream.empty();
        }
        List<Insertion> insertions = new ArrayList<>();
        for (int gap : Arrays.stream(gaps).filter(host.calls()::isBetweenTrips).toArray()) {
            for (String depot : host.vehicle().reloadDepots()) {
                for (List<Stop> row : rowsOf(request)) {
                    insertions.add(new Insertion(
                            host, guess(0, gap, true), () -> host.calls().withNewTrip(gap, row, depot)));
                }
            }
        }
        return insertions.stream();
    }

    private Stream<Insertion> pairs() {
        List<Stop> pickup = request.stops().subList(0, 1);
        List<Stop> delivery = request.stops().subList(1, 2);
        Map<Integer, Double> deliveries = likeliestGaps(1);
        List<Insertion> insertions = new ArrayList<>();
        likeliestGaps(0).forEach((first, guess) -> {
            Map<Integer, Double> later = new TreeMap<>(deliveries).tailMap(first);
            later.computeIfAbsent(first, gap -> guess(1, gap, false));
            later.forEach((second, more) -> insertions.add(new Insertion(
                    host,
                    guess + more,
                    () -> host.calls().with(second, delivery).with(first, pickup))));
        });
        return insertions.stream();
    }

    private Map<Integer, Double> likeliestGaps(int stop) {
        Map<Integer, Double> likeliest = new TreeMap<>();
        Arrays.stream(gaps)
                .mapToObj(gap -> Map.entry(gap, guess(stop, gap, false)))
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_PAIRED)
                .forEach(gap -> likeliest.put(gap.getKey(), gap.getValue()));
        return likeliest;
    }

    private double guess(int stop, int gap, boolean isNewTrip) {
        return host.headroom().guess(request.stops().get(stop), gap, isNewTrip);
    }
}
