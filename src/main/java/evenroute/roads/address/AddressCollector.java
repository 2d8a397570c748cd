package evenroute.roads.address;

import evenroute.model.Position;
import evenroute.roads.PreparationMonitor;
import evenroute.roads.osm.FeatureSink;
import evenroute.roads.osm.OsmFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers an extract's houses, streets and towns while it is read, and writes them for a {@link Gazetteer}. */
public final class AddressCollector implements FeatureSink {
    /** Tagged as highways, and often named after a street, though they are none. */
    private static final Set<String> NOT_STREETS =
            Set.of("bus_stop", "platform", "proposed", "construction", "elevator", "raceway", "services", "rest_area");

    private final TownFinder towns = new TownFinder();
    private final List<StreetJoiner.Way> ways = new ArrayList<>();
    private final List<TaggedHouse> houses = new ArrayList<>();

    /** A city repeats a few thousand words a million times. */
    private final Map<String, String> texts = new HashMap<>();

    @Override
    public boolean wants(Map<String, String> tags) {
        return isHouse(tags) || isStreet(tags) || TownFinder.wants(tags);
    }

    private static boolean isHouse(Map<String, String> tags) {
        return tags.containsKey("addr:street") || tags.containsKey("addr:place");
    }

    private static boolean isStreet(Map<String, String> tags) {
        String highway = tags.get("highway");
        return (highway == null ? "square".equals(tags.get("place")) : !NOT_STREETS.contains(highway))
                && (tags.containsKey("name") || tags.containsKey("ref"));
    }

    @Override
    public void add(OsmFeature feature) {
        Map<String, String> tags = feature.tags();
        List<List<Position>> lines =
                feature.lines().stream().filter(line -> !line.isEmpty()).toList();
        if (lines.isEmpty()) {
            return;
        }
        Position middle = Centroids.ofBox(lines);
        if (isHouse(tags)) {
            addHouse(tags, middle);
        }
        // A highway that is one point is a junction or a crossing.
        if (isStreet(tags) && (lines.get(0).size() > 1 || !tags.containsKey("highway"))) {
            lines.forEach(line -> StreetJoiner.Way.of(tags, line).ifPresent(ways::add));
        }
        if (TownFinder.wants(tags)) {
            towns.add(tags, lines, middle);
        }
    }

    private void addHouse(Map<String, String> tags, Position position) {
        String street = text(tags, tags.containsKey("addr:street") ? "addr:street" : "addr:place");
        for (String number : text(tags, "addr:housenumber").split("[;,](?=\\s*\\d+\\s?\\p{L}?\\s*($|[;,]))", -1)) {
            houses.add(new TaggedHouse(
                    street,
                    texts.computeIfAbsent(number.strip(), same -> same),
                    text(tags, "addr:city"),
                    text(tags, "addr:suburb"),
                    text(tags, "addr:postcode"),
                    text(tags, "addr:country"),
                    position));
        }
    }

    private String text(Map<String, String> tags, String key) {
        return texts.computeIfAbsent(TaggedNames.tidy(tags.getOrDefault(key, "")), same -> same);
    }

    /** Call it once the extract has been read. */
    public void writeTo(Path folder, PreparationMonitor preparation) throws IOException {
        towns.settleCountry(houses);
        List<Street> streets = new StreetJoiner(towns).join(ways, houses, preparation);
        AddressFile.write(new AddressBook(towns.all(), streets), folder);
    }
}
