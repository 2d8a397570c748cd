package evenroute.roads.address;

import evenroute.model.GreatCircles;
import evenroute.model.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Says which towns a position is in: by a house's own tags, by boundaries, and else by the towns that are nearest. */
final class TownFinder {
    /** The values of the tag "place", with how far from its middle such a place may reach, in km. */
    private enum Size {
        CITY(15),
        TOWN(5),
        VILLAGE(2),
        HAMLET(0.7),
        BOROUGH(4),
        SUBURB(2),
        QUARTER(1),
        NEIGHBOURHOOD(0.5);

        private final double reach;

        Size(double reach) {
            this.reach = reach;
        }

        static Optional<Size> of(Map<String, String> tags) {
            return Stream.of(values())
                    .filter(size -> size.name().equalsIgnoreCase(tags.get("place")))
                    .findFirst();
        }

        boolean isPartOfAnother() {
            return compareTo(HAMLET) > 0;
        }
    }

    private record Settlement(int town, Size size, Position middle) {
        double remoteness(Position position) {
            return GreatCircles.kmBetween(middle, position) / size.reach;
        }
    }

    private static final double KM_A_DEGREE = 111;

    private final List<Town> towns = new ArrayList<>();
    private final STRtree settlements = new STRtree();
    private final Boundaries boundaries = new Boundaries();
    private final Map<String, Integer> tagged = new HashMap<>();
    private final Map<String, Integer> countries = new HashMap<>();
    private final Map<Locality, Locality> shared = new HashMap<>();
    private String usualCountry = "";

    static boolean wants(Map<String, String> tags) {
        return tags.containsKey("name")
                && (Boundaries.isOne(tags)
                        || (tags.containsKey("place") && Size.of(tags).isPresent()));
    }

    void add(Map<String, String> tags, List<List<Position>> lines, Position middle) {
        List<String> names = TaggedNames.current(tags);
        if (names.isEmpty()) {
            return;
        }
        if (Boundaries.isOne(tags)) {
            boundaries.add(numbered(new Town(names, Boundaries.isWide(tags))), tags, lines);
        }
        Size.of(tags).ifPresent(size -> {
            Envelope reach = new Envelope(middle.x(), middle.x(), middle.y(), middle.y());
            double degrees = size.reach / KM_A_DEGREE;
            reach.expandBy(degrees / Math.cos(Math.toRadians(middle.y())), degrees);
            settlements.insert(reach, new Settlement(numbered(new Town(names, false)), size, middle));
        });
    }

    /** Few houses are tagged with their country, and an extract cuts its border. If nearly all agree, that is it. */
    void settleCountry(List<TaggedHouse> houses) {
        Map<String, Long> counts = houses.stream()
                .filter(house -> !house.country().isEmpty())
                .collect(Collectors.groupingBy(TaggedHouse::country, Collectors.counting()));
        long all = counts.values().stream().mapToLong(Long::longValue).sum();
        counts.forEach((code, count) -> usualCountry = count >= 0.9 * all ? code : usualCountry);
    }

    List<Town> all() {
        return towns;
    }

    Locality of(Position position) {
        return of(new TaggedHouse("", "", "", "", "", "", position));
    }

    Locality of(TaggedHouse house) {
        List<Boundaries.Area> areas = boundaries.around(house.position());
        Optional<Boundaries.Area> municipality =
                areas.stream().filter(Boundaries.Area::isMunicipality).findFirst();
        List<Settlement> near = nearest(house.position(), municipality);
        Set<Integer> within = new TreeSet<>();
        areas.forEach(area -> within.add(area.town()));
        Optional<Settlement> named = near.stream()
                .filter(place -> towns.get(place.town).names().contains(house.city()))
                .findFirst();
        // What a house says of itself outweighs a town of the same size that happens to be near.
        Size stated = named.map(Settlement::size).orElse(Size.VILLAGE);
        near.stream()
                .filter(place -> house.city().isEmpty() || place.size.compareTo(stated) > 0)
                .forEach(place -> within.add(place.town));
        named.ifPresent(place -> within.add(place.town));
        Stream.of(house.city(), house.suburb())
                .filter(name -> !name.isEmpty())
                .forEach(name ->
                        within.add(tagged.computeIfAbsent(name, own -> numbered(new Town(List.of(own), false)))));
        String country = house.country().isEmpty() ? usualCountry : house.country();
        if (!country.isEmpty()) {
            within.add(countries.computeIfAbsent(country, code -> numbered(country(code))));
        }
        String shown = near.stream()
                .filter(place -> !place.size.isPartOfAnother())
                .min(Comparator.comparingDouble(place -> place.remoteness(house.position())))
                .map(Settlement::town)
                .or(() -> municipality.map(Boundaries.Area::town))
                .map(town -> towns.get(town).names().get(0))
                .orElse("");
        Locality found = new Locality(
                house.city().isEmpty() ? shown : house.city(),
                List.copyOf(within),
                house.postcode().isEmpty() ? List.of() : List.of(house.postcode()));
        return shared.computeIfAbsent(found, same -> same);
    }

    /** One of each size. Only a city reaches across a municipality's boundary, since it may be made of several. */
    private List<Settlement> nearest(Position position, Optional<Boundaries.Area> municipality) {
        Map<Size, Settlement> nearest = new EnumMap<>(Size.class);
        settlements.query(new Envelope(position.x(), position.x(), position.y(), position.y()), item -> {
            Settlement place = (Settlement) item;
            boolean beyond = place.size != Size.CITY
                    && municipality.filter(area -> !area.holds(place.middle)).isPresent();
            if (!beyond && place.remoteness(position) <= 1) {
                nearest.merge(
                        place.size,
                        place,
                        (one, other) -> one.remoteness(position) <= other.remoteness(position) ? one : other);
            }
        });
        return List.copyOf(nearest.values());
    }

    private static Town country(String code) {
        Locale country = new Locale("", code);
        Stream<String> names = Stream.of("en", "ca", "de", "es", "fr", "it", "nl", "pl", "pt")
                .map(language -> country.getDisplayCountry(Locale.forLanguageTag(language)));
        return new Town(Stream.concat(names, Stream.of(code)).distinct().toList(), true);
    }

    private int numbered(Town town) {
        towns.add(town);
        return towns.size() - 1;
    }
}
