package evenroute.model.internal;

import evenroute.model.Position;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The roads that are driven between any two of a day's places. They are far fewer than the legs, and give the shape of
 * any leg without the map.
 */
public final class RoadPaths {
    /**
     * A road between two junctions, which are known by number.
     *
     * @param road its number in the prepared map, or {@link #UNNUMBERED}
     * @param forward what it costs to drive, in any unit; infinite against a one-way street
     */
    public record Stretch(int road, int from, int to, double forward, double backward, Polyline shape) {
        /** As in version 1 of the files. */
        public static final int UNNUMBERED = -1;

        public Stretch {
            Require.that(forward >= 0 && backward >= 0, "A road's cost is below 0.");
        }

        /** A road is there more than once if the turns at its end depend on how it was entered. */
        boolean isCopyOf(Stretch other) {
            return from == other.from && to == other.to && shape.equals(other.shape);
        }
    }

    /** From one stretch into another, or back into the same, by their indexes. */
    public record Turn(int from, int junction, int to) {
        /** Unless another is listed. */
        public double usualCost() {
            return from == to ? Double.POSITIVE_INFINITY : 0;
        }
    }

    /**
     * Where a vehicle halts for a place.
     *
     * @param stretch its index among the stretches
     * @param along the share of its length from its start
     */
    public record Kerb(int stretch, double along) {
        public Kerb {
            Require.that(along >= 0 && along <= 1, "A share of a road's length must be from 0 to 1, not %s.", along);
        }
    }

    private record Leg(Kerb from, Kerb to) {}

    static final RoadPaths NONE = new RoadPaths(List.of(), Map.of(), Map.of());

    /** Enough for the legs of several plans of the largest day. */
    private static final int MOST_REMEMBERED = 20_000;

    private final List<Stretch> stretches;
    private final Map<Turn, Double> turns;
    private final Map<String, Kerb> kerbs;
    private final Map<Leg, Optional<List<Position>>> remembered = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable PathSearch search;

    public RoadPaths(List<Stretch> stretches, Map<Turn, Double> turns, Map<String, Kerb> kerbs) {
        this.stretches = List.copyOf(stretches);
        this.turns = Collections.unmodifiableMap(new LinkedHashMap<>(turns));
        turns.forEach((turn, cost) -> Require.that(
                cost >= 0 && Math.max(turn.from(), turn.to()) < stretches.size(),
                "The turn from road %d into road %d, of %d, costs %s.",
                turn.from(),
                turn.to(),
                stretches.size(),
                cost));
        this.kerbs = Collections.unmodifiableMap(new TreeMap<>(kerbs));
        kerbs.forEach((id, kerb) -> Require.that(
                kerb.stretch() >= 0 && kerb.stretch() < stretches.size(),
                "\"%s\" lies on road %d, of %d.",
                id,
                kerb.stretch(),
                stretches.size()));
    }

    public List<Stretch> stretches() {
        return stretches;
    }

    /** Those that do not have their usual cost. A banned one costs infinitely much. */
    public Map<Turn, Double> turns() {
        return turns;
    }

    /** By the places' ids. */
    public Map<String, Kerb> kerbs() {
        return kerbs;
    }

    /** From kerb to kerb. Absent if there is no way. */
    public synchronized Optional<List<Position>> between(String from, String to) {
        Kerb start = kerbs.get(from);
        Kerb end = kerbs.get(to);
        if (start == null || end == null) {
            return Optional.empty();
        }
        if (remembered.size() >= MOST_REMEMBERED) {
            remembered.remove(remembered.keySet().iterator().next());
        }
        return remembered.computeIfAbsent(new Leg(start, end), leg -> search().cheapest(start, end));
    }

    private PathSearch search() {
        if (search == null) {
            search = new PathSearch(stretches, turns);
        }
        return search;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RoadPaths paths
                && kerbs.equals(paths.kerbs)
                && stretches.equals(paths.stretches)
                && turns.equals(paths.turns);
    }

    @Override
    public int hashCode() {
        return kerbs.hashCode();
    }
}
