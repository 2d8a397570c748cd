package evenroute.roads.signs;

import evenroute.model.RoadVehicle;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a node's tags mean to a van or a lorry that would pass it. */
public record NodeTags(Map<String, Object> tags) {
    /** Any other barrier, such as a gate or a toll booth, is taken to open. */
    private static final Set<String> OBSTACLES = Set.of(
            "block",
            "bollard",
            "bus_trap",
            "cycle_barrier",
            "debris",
            "fence",
            "full-height_turnstile",
            "jersey_barrier",
            "kissing_gate",
            "log",
            "motorcycle_barrier",
            "planter",
            "stile",
            "sump_buster",
            "turnstile",
            "wall");

    public boolean restrictsAny() {
        return !tags.isEmpty()
                && Stream.of(RoadVehicle.values()).anyMatch(type -> !signs(type).equals(Signs.NONE));
    }

    public Signs signs(RoadVehicle type) {
        TagReader reader = new TagReader(tags, type, "");
        return reader.signs(access(reader));
    }

    private Access access(TagReader reader) {
        String barrier = String.valueOf(tags.getOrDefault("barrier", ""));
        if (barrier.isEmpty() && (tags.containsKey("crossing") || "crossing".equals(tags.get("highway")))) {
            // Its tags are about the path that crosses.
            return Access.OPEN;
        }
        boolean isShut = OBSTACLES.contains(barrier) || "yes".equals(tags.get("locked"));
        return reader.access()
                .orElseGet(() -> !isShut ? Access.OPEN : reader.isSometimesOpen() ? Access.FOR_ACCESS : Access.CLOSED);
    }
}
