package evenroute.roads.basemap;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What OpenStreetMap's tags mean for the base map. */
final class BaseMapTags {
    private static final Pattern SPACING = Pattern.compile("[\\p{Cntrl}\\p{Z}]+");

    private BaseMapTags() {}

    static Optional<Layer> lineOf(Map<String, String> tags) {
        if (tags.containsKey("highway")) {
            return Optional.ofNullable("yes".equals(tags.get("area")) ? null : roadOf(valueOf("highway", tags)));
        }
        if (valueOf("natural", tags).equals("coastline")) {
            return Optional.of(Layer.COAST);
        }
        return switch (tags.containsKey("tunnel") ? "" : valueOf("waterway", tags)) {
            case "river", "canal" -> Optional.of(Layer.RIVER);
            case "stream" -> Optional.of(Layer.STREAM);
            default -> Optional.empty();
        };
    }

    private static @Nullable Layer roadOf(String highway) {
        return switch (highway) {
            case "motorway", "trunk" -> Layer.MOTORWAY;
            case "primary", "motorway_link", "trunk_link" -> Layer.MAIN_ROAD;
            case "secondary", "tertiary", "primary_link", "secondary_link", "tertiary_link" -> Layer.LOCAL_ROAD;
            case "residential", "unclassified", "living_street", "road" -> Layer.STREET;
            case "service", "track", "pedestrian" -> Layer.SERVICE_ROAD;
            case "footway", "path", "cycleway", "steps" -> Layer.PATH;
            default -> null;
        };
    }

    static Optional<Layer> placeOf(Map<String, String> tags) {
        return switch (tags.containsKey("name") ? valueOf("place", tags) : "") {
            case "city" -> Optional.of(Layer.CITY);
            case "town" -> Optional.of(Layer.TOWN);
            case "village", "borough" -> Optional.of(Layer.VILLAGE);
            case "suburb", "quarter" -> Optional.of(Layer.SUBURB);
            case "hamlet", "neighbourhood" -> Optional.of(Layer.HAMLET);
            default -> Optional.empty();
        };
    }

    static boolean isWater(Map<String, String> tags) {
        return valueOf("natural", tags).equals("water")
                || valueOf("landuse", tags).equals("reservoir")
                || Set.of("riverbank", "dock").contains(valueOf("waterway", tags));
    }

    static boolean isBorder(Map<String, String> tags) {
        return valueOf("boundary", tags).equals("administrative")
                && valueOf("admin_level", tags).equals("2");
    }

    /** On one line. A road that has no name goes by its number. */
    static String nameOf(Map<String, String> tags) {
        return SPACING.matcher(tags.getOrDefault("name", valueOf("ref", tags)))
                .replaceAll(" ")
                .strip();
    }

    private static String valueOf(String key, Map<String, String> tags) {
        return tags.getOrDefault(key, "");
    }
}
