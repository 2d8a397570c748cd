package evenroute.model.internal;

import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a table that was measured on roads knows beside its legs. Every map here is by the places' ids.
 *
 * @param measuredAt where each place of the table was when it was measured
 * @param stranded why a place has no legs though it was measured, as whole sentences
 * @param addresses for places whose position was looked up
 */
public record Roads(
        RoadSetup setup,
        Map<String, Position> measuredAt,
        Map<String, String> stranded,
        RoadPaths paths,
        Map<String, AddressMatch> addresses) {

    public Roads {
        // It is asked for every leg, and Map.copyOf is slow on ids that count up.
        measuredAt = Collections.unmodifiableMap(new HashMap<>(measuredAt));
        stranded = Collections.unmodifiableMap(new TreeMap<>(stranded));
        addresses = Collections.unmodifiableMap(new TreeMap<>(addresses));
    }

    public static Roads unmeasured(RoadSetup setup) {
        return new Roads(setup, Map.of(), Map.of(), RoadPaths.NONE, Map.of());
    }

    public Roads withAddresses(Map<String, AddressMatch> matches) {
        return new Roads(setup, measuredAt, stranded, paths, matches);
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

    /** Why no road leads to or from the place, with the remedy. */
    public Optional<String> whyOffRoad(Place place) {
        if (place.position() == null) {
            return Optional.of(whyUnplaced(place));
        }
        return hasMeasured(place)
                ? Optional.ofNullable(stranded.get(place.id()))
                : Optional.of("It was added or moved after the roads were measured, and the map is not on this"
                        + " computer. Choose " + setup.map() + " again.");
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
