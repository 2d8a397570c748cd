package evenroute.app.roads;

import evenroute.model.BadInputException;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.TravelTable;
import evenroute.model.internal.AddressMatch;
import evenroute.model.internal.AddressMatch.Certainty;
import evenroute.model.internal.Roads;
import evenroute.roads.PreparedMap;
import evenroute.roads.address.Gazetteer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Gives positions to the places that have only an address. Nothing but a sure or a confirmed match gives one. */
public final class Geocoding {
    /** A place whose address was looked up. */
    public record Entry(Place place, AddressMatch match) {
        Optional<AddressMatch> confirmed() {
            return Optional.of(match).filter(known -> known.certainty() == Certainty.CONFIRMED);
        }
    }

    private Geocoding() {}

    /** The depots first. */
    public static List<Entry> of(Problem problem) {
        return problem.roads().stream()
                .flatMap(roads -> problem.places().stream()
                        .flatMap(place -> roads.matchOf(place).map(match -> new Entry(place, match)).stream()))
                .toList();
    }

    /** Such as "12 addresses: 8 sure, 3 doubtful, 1 not found". */
    public static String summary(List<Entry> entries) {
        List<String> counts = new ArrayList<>();
        for (Certainty certainty : Certainty.values()) {
            long count = entries.stream()
                    .filter(entry -> entry.match.certainty() == certainty)
                    .count();
            if (count > 0) {
                counts.add(count + " " + certainty.words());
            }
        }
        return count(entries.size()) + ": " + String.join(", ", counts);
    }

    public static String count(int addresses) {
        return addresses + (addresses == 1 ? " address" : " addresses");
    }

    /** Refuses a day that could not start, for those who cannot be asked to confirm. */
    public static void requireDepots(Problem problem) {
        for (Depot depot : problem.depots()) {
            problem.roads().flatMap(roads -> roads.whyUnplaced(depot)).ifPresent(why -> {
                throw new BadInputException(why);
            });
        }
    }

    /** Puts places where they were confirmed to be. The matches are by the places' ids. */
    public static Problem confirming(Problem problem, Map<String, AddressMatch> confirmed) {
        Map<String, AddressMatch> matches =
                new HashMap<>(problem.roads().orElseThrow().addresses());
        matches.putAll(confirmed);
        return placed(problem, matches, UnaryOperator.identity());
    }

    /** Looks up what is new, changed or still open. The map is asked for only if there is any such. */
    static Problem located(Problem problem, AddressMemory memory, Function<Problem, Optional<PreparedMap>> maps) {
        if (problem.roads().isEmpty()) {
            return problem;
        }
        Roads roads = problem.roads().get();
        Function<Place, Optional<AddressMatch>> remembered = memory.recall();
        Optional<Gazetteer> gazetteer = problem.places().stream()
                        .anyMatch(place -> unlessReaddressed(place, roads).position() == null)
                ? maps.apply(problem).map(PreparedMap::gazetteer)
                : Optional.empty();
        Map<String, AddressMatch> matches = new HashMap<>();
        for (Place place : problem.places()) {
            Optional<AddressMatch> before = roads.matchOf(place);
            Position given = unlessReaddressed(place, roads).position();
            Optional<AddressMatch> now = Optional.empty();
            if (given != null) {
                now = before.map(match -> match.settled().equals(Optional.of(given))
                        ? match
                        : AddressMatch.byHand(place.address(), given));
            } else if (!place.address().isBlank()) {
                // The memory is not asked twice, or it would confirm again what Undo has just taken back.
                now = (before.isPresent() ? before.filter(AddressMatch::isSettled) : remembered.apply(place))
                        .or(() -> gazetteer.map(map -> map.likeliest(place.address())))
                        .or(() -> before);
            }
            now.ifPresent(match -> matches.put(place.id(), match));
        }
        return matches.isEmpty() && roads.addresses().isEmpty()
                ? problem
                : placed(problem, matches, place -> unlessReaddressed(place, roads));
    }

    /** A position that came from an address goes when that changes. */
    private static Place unlessReaddressed(Place place, Roads roads) {
        AddressMatch match = roads.addresses().get(place.id());
        boolean stale = match != null
                && !place.address().isBlank()
                && !match.asked().equals(place.address())
                && match.settled().equals(Optional.ofNullable(place.position()));
        return stale ? place.withPosition(null) : place;
    }

    private static Problem placed(Problem problem, Map<String, AddressMatch> matches, UnaryOperator<Place> first) {
        Function<Place, Place> move = first.andThen(place -> Optional.ofNullable(matches.get(place.id()))
                .flatMap(AddressMatch::settled)
                .map(place::withPosition)
                .orElse(place));
        return problem.withPlaces(
                        problem.depots().stream()
                                .map(depot -> new Depot(move.apply(depot.place()), depot.hours()))
                                .toList(),
                        problem.stops().stream()
                                .map(stop -> stop.withPlace(move.apply(stop.place())))
                                .toList())
                .withTravel(((TravelTable) problem.travel()).withAddresses(matches));
    }
}
