package evenroute.model;

import evenroute.model.internal.AddressMatch;
import evenroute.model.internal.Internal;
import evenroute.model.internal.Require;
import evenroute.model.internal.RoadKind;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Travel looked up by the places' ids, so that stops can be dropped or reordered without touching the table. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public final class TravelTable implements Travel {
    private final List<String> ids;
    private final Map<String, Integer> indexOfId = new HashMap<>();
    private final double[][] distances;
    private final double[][] times;
    private final boolean geographic;
    private final @Nullable Roads roads;

    /** For the kinds of vehicle that have not been measured. */
    private @Nullable TravelTable noLegs;

    /**
     * Takes over the square tables, in which a row is an origin. They are too large to copy: leave them unchanged.
     *
     * @param geographic whether the places' positions, which only the map uses, are longitudes and latitudes
     */
    public TravelTable(List<String> ids, double[][] distances, double[][] times, boolean geographic) {
        this(ids, distances, times, geographic, null);
    }

    /**
     * The same for legs on roads. There is no way to or from a place that has been added or moved since.
     *
     * @hidden
     */
    @Internal
    public TravelTable(List<String> ids, double[][] distances, double[][] times, Roads roads) {
        this(ids, distances, times, true, roads);
    }

    /**
     * A table of roads that has yet to be measured.
     *
     * @hidden
     */
    @Internal
    public static TravelTable unmeasured(RoadSetup setup) {
        return new TravelTable(List.of(), new double[0][], new double[0][], Roads.unmeasured(setup));
    }

    private TravelTable(
            List<String> ids, double[][] distances, double[][] times, boolean geographic, @Nullable Roads roads) {
        Require.that(
                roads == null || roads.measuredAt().keySet().equals(Set.copyOf(ids)),
                "The roads were measured for other places than the table has.");
        this.roads = roads;
        this.ids = List.copyOf(ids);
        for (String id : ids) {
            Require.that(indexOfId.put(id, indexOfId.size()) == null, "The table lists \"%s\" twice.", id);
        }
        this.distances = checked(distances);
        this.times = checked(times);
        this.geographic = geographic;
    }

    private double[][] checked(double[][] table) {
        Require.that(table.length == ids.size(), "The table has %d rows for %d places.", table.length, ids.size());
        for (double[] row : table) {
            Require.that(row.length == ids.size(), "A row has %d cells for %d places.", row.length, ids.size());
            Require.that(Arrays.stream(row).allMatch(leg -> leg >= 0), "The table has a leg below 0.");
        }
        return table;
    }

    public List<String> ids() {
        return ids;
    }

    public boolean isGeographic() {
        return geographic;
    }

    /**
     * Present if the legs are measured on roads.
     *
     * @hidden
     */
    @Internal
    public Optional<Roads> roads() {
        return Optional.ofNullable(roads);
    }

    /**
     * The same legs, with other matches of addresses.
     *
     * @hidden
     */
    @Internal
    public TravelTable withAddresses(Map<String, AddressMatch> matches) {
        return describedBy(roads().orElseThrow().withAddresses(matches));
    }

    /**
     * The same legs, with more or less known beside them.
     *
     * @hidden
     */
    @Internal
    public TravelTable describedBy(Roads other) {
        return new TravelTable(ids, distances, times, other);
    }

    /**
     * This table, then those of the other kinds of vehicle.
     *
     * @hidden
     */
    @Internal
    public List<TravelTable> ofEveryKind() {
        return Stream.concat(Stream.of(this), roads().stream().flatMap(known -> known.others().stream()))
                .toList();
    }

    /** Until its kind is measured, a vehicle has the legs of a larger one, which pass no limit, or else none. */
    TravelTable drivenBy(Vehicle vehicle) {
        if (roads == null || ids.isEmpty()) {
            return this;
        }
        RoadKind kind = roads.setup().kindOf(vehicle);
        TravelTable table = tableOf(roads, kind::equals);
        table = table == null ? tableOf(roads, kind::isNoLargerThan) : table;
        return table == null ? noLegs(roads.setup()) : table;
    }

    private @Nullable TravelTable tableOf(Roads known, Predicate<RoadKind> wanted) {
        for (RoadKind kind : known.kinds()) {
            if (wanted.test(kind)) {
                return this;
            }
        }
        for (TravelTable other : known.others()) {
            if (other.tableOf(Objects.requireNonNull(other.roads), wanted) != null) {
                return other;
            }
        }
        return null;
    }

    private synchronized TravelTable noLegs(RoadSetup setup) {
        if (noLegs == null) {
            noLegs = unmeasured(setup);
        }
        return noLegs;
    }

    /**
     * Whether the two hold one copy of the legs between them.
     *
     * @hidden
     */
    @Internal
    public boolean sharesLegsWith(TravelTable other) {
        return distances == other.distances && times == other.times;
    }

    /**
     * A place for each id, as it was when the table was made.
     *
     * @hidden
     */
    @Internal
    public List<Place> places() {
        return ids.stream()
                .map(id -> new Place(
                        id, "", "", roads == null ? null : roads.measuredAt().get(id)))
                .toList();
    }

    @Override
    public double distance(Place from, Place to) {
        return leg(distances, times, from, to);
    }

    @Override
    public double time(Place from, Place to) {
        return leg(times, distances, from, to);
    }

    /** A gap in either table closes the way. */
    private double leg(double[][] table, double[][] other, Place from, Place to) {
        if (roads != null && !(roads.hasMeasured(from) && roads.hasMeasured(to))) {
            return from.id().equals(to.id()) ? 0 : Double.POSITIVE_INFINITY;
        }
        int row = indexOf(from);
        int column = indexOf(to);
        return Double.isInfinite(other[row][column]) ? Double.POSITIVE_INFINITY : table[row][column];
    }

    private int indexOf(Place place) {
        return Objects.requireNonNull(indexOfId.get(place.id()), place.id());
    }

    @Override
    public boolean knows(Place place) {
        return roads != null || indexOfId.containsKey(place.id());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TravelTable table
                && ids.equals(table.ids)
                && geographic == table.geographic
                && Objects.equals(roads, table.roads)
                && Arrays.deepEquals(distances, table.distances)
                && Arrays.deepEquals(times, table.times);
    }

    @Override
    public int hashCode() {
        return ids.hashCode();
    }
}
