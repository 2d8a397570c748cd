package evenroute.evaluation.internal.explain;

import evenroute.evaluation.internal.explain.Insertions.Insertion;
import evenroute.model.Stop;
import evenroute.model.internal.TransportRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * What came of trying a request in a plan.
 *
 * @param all closest to fitting first
 * @param areAllPlaces false if the effort ran out, or a fit made the rest needless
 */
record Trials(List<Trial> all, boolean areAllPlaces) {
    /** So many gaps are guessed at for the effort of driving one call. */
    private static final int GUESSES_A_CALL = 2;

    /** Where not all places can be tried, those beyond so many of the likeliest hardly ever fit. */
    private static final int MOST_OF_A_SAMPLE = 60;

    /** What is looked for. */
    enum Aim {
        ANY_PLACE,
        CHEAPEST_PLACE,
        NEW_TRIP
    }

    /** Idle vehicles are always tried. Then the likeliest places come first, while the effort lasts. */
    static Trials of(TransportRequest request, List<Host> hosts, Aim aim, Effort effort) {
        List<Insertions> places = likeliest(hosts, request, effort).stream()
                .map(host -> new Insertions(host, request))
                .toList();
        List<Insertion> insertions = places.stream()
                .flatMap(host ->
                        aim == Aim.NEW_TRIP ? host.onNewTrips() : Stream.concat(host.onItsTrips(), host.onNewTrips()))
                .sorted(Comparator.comparingDouble(Insertion::guess))
                .toList();
        boolean areAll = places.size() == hosts.size() && places.stream().allMatch(Insertions::listsEveryPlace);
        areAll &= effort.affords(
                insertions.stream().mapToInt(each -> each.host().calls().size()).sum());
        List<Trial> trials = new ArrayList<>();
        for (Insertion insertion : insertions) {
            Host host = insertion.host();
            boolean isWorthIt = areAll || trials.size() < MOST_OF_A_SAMPLE;
            if (!host.isIdle() && !(isWorthIt && effort.spend(host.calls().size()))) {
                areAll = false;
                continue;
            }
            Trial trial = Trial.of(host, insertion.calls().get());
            if (trial.fits() && aim != Aim.CHEAPEST_PLACE) {
                return new Trials(List.of(trial), false);
            }
            trials.add(trial);
        }
        trials.sort(Trial.CLOSEST_FIRST);
        return new Trials(trials, areAll);
    }

    private static List<Host> likeliest(List<Host> hosts, TransportRequest request, Effort effort) {
        Stop stop = request.stops().get(0);
        PriorityQueue<Map.Entry<Host, Double>> queue = new PriorityQueue<>(Map.Entry.comparingByValue());
        List<Host> likeliest = new ArrayList<>();
        for (Host host : hosts) {
            if (host.isIdle()) {
                likeliest.add(host);
            } else if (effort.affords(host.calls().size())) {
                queue.add(Map.entry(host, host.headroom().guess(stop, host.mayReloadAgain())));
            }
        }
        int guesses = GUESSES_A_CALL * effort.left();
        while (guesses > 0 && !queue.isEmpty()) {
            Host host = queue.remove().getKey();
            likeliest.add(host);
            guesses -= host.calls().size();
        }
        return likeliest;
    }

    Optional<Trial> closest() {
        return all.stream().findFirst();
    }

    Optional<Trial> fit() {
        return closest().filter(Trial::fits);
    }
}
