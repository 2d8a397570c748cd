package evenroute.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Travel looked up by the places' ids, so that stops can be dropped or reordered without touching the table. */
public final class TravelTable implements Travel {
    private final List<String> ids;
    private final Map<String, Integer> indexOfId = new HashMap<>();
    private final double[][] distances;
    private final double[][] times;
    private final boolean geographic;

    /**
     * Takes over the square tables, in which a row is an origin. They are too large to copy: leave them unchanged.
     *
     * @param geographic whether the places' positions, which only the map uses, are longitudes and latitudes
     */
    public TravelTable(List<String> ids, double[][] distances, double[][] times, boolean geographic) {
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
        int row = indexOf(from);
        int column = indexOf(to);
        return Double.isInfinite(other[row][column]) ? Double.POSITIVE_INFINITY : table[row][column];
    }

    private int indexOf(Place place) {
        return Objects.requireNonNull(indexOfId.get(place.id()), place.id());
    }

    @Override
    public boolean knows(Place place) {
        return indexOfId.containsKey(place.id());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TravelTable table
                && ids.equals(table.ids)
                && geographic == table.geographic
                && Arrays.deepEquals(distances, table.distances)
                && Arrays.deepEquals(times, table.times);
    }

    @Override
    public int hashCode() {
        return ids.hashCode();
    }
}
