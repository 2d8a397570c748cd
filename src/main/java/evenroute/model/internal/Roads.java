package evenroute.model.internal;

import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.TravelTable;
import evenroute.model.Vehicle;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a table that was measured on roads knows beside its legs. Every map here is by the places' ids.
 *
 * @param measuredAt where each place of the table was when it was measured
 * @param stranded why a place has no legs though it was measured, as whole sentences
 * @param addresses for places whose position was looked up
 * @param kinds of vehicle that drive these legs
 * @param others the tables of the fleet's other kinds, for the same places; these have no others of their own
 */
public record Roads(
        RoadSetup setup,
        Map<String, Position> measuredAt,
        Map<String, String> stranded,
        RoadPaths paths,
        Map<String, AddressMatch> addresses,
        List<RoadKind> kinds,
        List<TravelTable> others) {

    public Roads {
        // It is asked for every leg, and Map.copyOf is slow on ids that count up.
        measuredAt = Collections.unmodifiableMap(new HashMap<>(measuredAt));
        stranded = Collections.unmodifiableMap(new TreeMap<>(stranded));
        addresses = Collections.unmodifiableMap(new TreeMap<>(addresses));
        kinds = List.copyOf(kinds);
        others = List.copyOf(others);
        for (TravelTable table : others) {
            Roads other = table.roads().orElse(null);
            Require.that(
                    other != null
                            && other.others.isEmpty()
                            && other.setup.equals(setup)
                            && other.measuredAt.equals(measuredAt),
                    "The legs of another kind of vehicle were not measured on the same roads, for the same places.");
        }
    }

    public static Roads unmeasured(RoadSetup setup) {
        return new Roads(setup, Map.of(), Map.of(), RoadPaths.NONE, Map.of(), List.of(setup.usualKind()), List.of());
    }

    public Roads withAddresses(Map<String, AddressMatch> matches) {
        return new Roads(setup, measuredAt, stranded, paths, matches, kinds, others);
    }

    /** The same roads, for these kinds, beside the tables of the other kinds. */
    public Roads drivenBy(List<RoadKind> drivers, List<TravelTable> tables) {
        return new Roads(setup, measuredAt, stranded, paths, addresses, drivers, tables);
    }

    /** These, then those of the other kinds. */
    public List<Roads> ofEveryKind() {
        return Stream.concat(Stream.of(this), others.stream().flatMap(table -> table.roads().stream()))
                .toList();
    }

    /** False for a kind of vehicle that has joined the fleet since. */
    public boolean hasMeasured(Vehicle vehicle) {
        RoadKind kind = setup.kindOf(vehicle);
        return ofEveryKind().stream().anyMatch(roads -> roads.kinds.contains(kind));
    }

    /** False for a place that has been added or moved since. */
    public boolean hasMeasured(Place place) {
        return place.position() != null && place.position().equals(measuredAt.get(place.id()));
    }

    /** Absent if the place's address has changed since it was looked up. */
    public Optional<AddressMatch> matchOf(Place place) {
        return Optional.ofNullable(addresses.get(place.id()))
                .filter(match -> match.asked().equals(place.address()));
    }

    /** Why no road leads any kind of vehicle to or from the place, with the remedy. */
    public Optional<String> whyOffRoad(Place place) {
        if (place.position() == null) {
            return Optional.of(whyUnplaced(place));
        }
        return hasMeasured(place)
                ? whyStranded(place)
                        .filter(why -> ofEveryKind().stream()
                                .allMatch(roads -> roads.whyStranded(place).isPresent()))
                : Optional.of("It was added or moved after the roads were measured, and the map is not on this"
                        + " computer. Choose " + setup.map() + " again.");
    }

    /** Why these kinds of vehicle have no road near the place. Others may have one. */
    public Optional<String> whyStranded(Place place) {
        return Optional.ofNullable(stranded.get(place.id()));
    }

    /** Why no vehicle can leave a depot whose address is still open. */
    public Optional<String> whyUnplaced(Depot depot) {
        return Optional.of(depot.place())
                .filter(place -> place.position() == null)
                .map(place -> "The depot \"" + place.id() + "\" has no position. " + whyUnplaced(place));
    }

    private String whyUnplaced(Place place) {
        if (place.address().isBlank()) {
            return "It has no position and no address. Give it one of them.";
        }
        String address = "Its address \"" + place.address() + "\" ";
        return matchOf(place)
                .map(match -> match.position().isEmpty()
                        ? address + "was not found in " + setup.map()
                                + ". Correct it, or give its latitude and longitude."
                        : address + "may be " + match.found() + " (" + match.doubt()
                                + "). Confirm it in the window, or give its latitude and longitude.")
                .orElse(address + "was not looked up, since the map is not on this computer. Choose " + setup.map()
                        + " again.");
    }
}
