package evenroute.roads.signs;

import evenroute.model.RoadVehicle;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a way's tags mean to a van or a lorry. */
public record WayTags(Map<String, Object> tags) {
    /** From the most important. */
    private static final List<String> ROADS = List.of(
            "motorway",
            "trunk",
            "primary",
            "secondary",
            "tertiary",
            "unclassified",
            "residential",
            "living_street",
            "road",
            "service",
            "track");

    /** Closed to vehicles unless their tags open them. */
    private static final Set<String> PATHS = Set.of("pedestrian", "footway", "path", "cycleway", "busway");

    private static final Set<String> FIRM_TRACKS = Set.of("", "grade1", "grade2", "grade3");
    private static final Set<String> NO_THROUGH_ROADS = Set.of("parking_aisle", "driveway", "drive-through");
    private static final Set<String> ALONG = Set.of("yes", "true", "1");
    private static final Set<String> AGAINST = Set.of("-1", "reverse");

    /** Whether it belongs on a map for driving, though signs may close it. */
    public boolean isRoad() {
        if (!isFerry() && !PATHS.contains(highway())) {
            return ROADS.contains(highway());
        }
        return Stream.of(RoadVehicle.values())
                .anyMatch(type -> signs(type, false).access() != Access.CLOSED
                        || signs(type, true).access() != Access.CLOSED);
    }

    /** 0 for a motorway, and more for each lesser class. */
    public int rank() {
        return ROADS.contains(highway()) ? ROADS.indexOf(highway()) : ROADS.size();
    }

    /** A house may stand under a bridge, over a tunnel or beside a motor road, and is not served from there. */
    public boolean allowsHalting() {
        return !isFerry()
                && !highway().equals("motorway")
                && Stream.of("bridge", "tunnel", "motorroad", "expressway")
                        .allMatch(key -> tag(key).isEmpty() || tag(key).equals("no"));
    }

    public Signs signs(RoadVehicle type, boolean backward) {
        TagReader reader = new TagReader(tags, type, backward ? ":backward" : ":forward");
        return reader.signs(isImpassable() || isAgainstOneWay(reader, backward) ? Access.CLOSED : access(reader));
    }

    private Access access(TagReader reader) {
        Optional<Access> stated = reader.access();
        if (isFerry()) {
            boolean forWalkers = tags.containsKey("foot") || tags.containsKey("bicycle");
            return stated.orElse(forWalkers ? Access.CLOSED : Access.OPEN);
        }
        if (PATHS.contains(highway())) {
            // There, "access=yes" speaks to walkers.
            return stated.filter(access -> reader.namesVehicles()
                            || (access == Access.FOR_ACCESS && highway().equals("pedestrian")))
                    .orElse(reader.isSometimesOpen() ? Access.FOR_ACCESS : Access.CLOSED)
                    .orStricter(Access.FOR_ACCESS);
        }
        if (tag("service").equals("emergency_access")) {
            return stated.filter(access -> reader.namesVehicles()).orElse(Access.CLOSED);
        }
        return NO_THROUGH_ROADS.contains(tag("service"))
                ? stated.orElse(Access.OPEN).orStricter(Access.FOR_ACCESS)
                : stated.orElse(Access.OPEN);
    }

    private boolean isImpassable() {
        return (highway().equals("track") && !FIRM_TRACKS.contains(tag("tracktype")))
                || tag("impassable").equals("yes")
                || tag("status").equals("impassable")
                || tag("smoothness").equals("impassable");
    }

    private boolean isAgainstOneWay(TagReader reader, boolean backward) {
        boolean implied = tag("highway").equals("motorway")
                || Set.of("roundabout", "circular").contains(tag("junction"));
        String oneWay = Stream.concat(reader.modes().stream().map(mode -> "oneway:" + mode), Stream.of("oneway"))
                .map(this::tag)
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(implied ? "yes" : "no");
        return (backward ? ALONG : AGAINST).contains(oneWay);
    }

    private boolean isFerry() {
        return highway().isEmpty()
                && Set.of("ferry", "shuttle_train").contains(tag("route"))
                && !tag("ferry").equals("no");
    }

    /** A slip road is of its road's class. */
    private String highway() {
        return tag("highway").replace("_link", "");
    }

    private String tag(String key) {
        return String.valueOf(tags.getOrDefault(key, ""));
    }
}
