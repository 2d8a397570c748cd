package evenroute.format.csv;

import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.Route;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of one vehicle in a schedule, which their sequence numbers put in order. */
final class RouteRows {
    /**
     * A call at a depot.
     *
     * @param followsStop whether it has no number of its own, and comes after the stop that has this one
     * @param isReload whether it says so, and is therefore not the route's start or end
     */
    private record DepotRow(BigDecimal sequence, boolean followsStop, boolean isReload, String depot, int line) {}

    private final Text text;
    private final String vehicle;
    private final NavigableMap<BigDecimal, String> stops = new TreeMap<>();
    private final List<DepotRow> depots = new ArrayList<>();
    private @Nullable BigDecimal lastRead;

    RouteRows(Text text, String vehicle) {
        this.text = text;
        this.vehicle = vehicle;
    }

    void addStop(BigDecimal sequence, String stop, int line) {
        String earlier = stops.put(sequence, stop);
        if (earlier != null) {
            throw sameNumber("stops " + earlier + " and " + stop, line);
        }
        lastRead = sequence;
    }

    void addDepot(BigDecimal sequence, boolean isReload, String depot, int line) {
        depots.add(new DepotRow(sequence, false, isReload, depot, line));
    }

    /** People number the stops, and often leave the depot's rows without. */
    void addDepotAfterLastRead(String depot, int line) {
        if (lastRead != null) {
            depots.add(new DepotRow(lastRead, true, false, depot, line));
        }
    }

    boolean hasStops() {
        return !stops.isEmpty();
    }

    /** A depot between stops is a reload. Before the first and after the last, it is where the route starts and ends. */
    Route route() {
        List<BigDecimal> numbers = List.copyOf(stops.keySet());
        List<Route.DepotCall> reloads = new ArrayList<>();
        depots.sort(Comparator.comparing(DepotRow::sequence));
        for (DepotRow row : depots) {
            int found = Collections.binarySearch(numbers, row.sequence());
            if (found < 0 || row.followsStop()) {
                reloads.add(new Route.DepotCall(Math.abs(found + 1), row.depot()));
            } else if (row.isReload() || (found > 0 && found < numbers.size() - 1)) {
                throw sameNumber("stop " + stops.get(row.sequence()) + " and the reload at " + row.depot(), row.line());
            }
        }
        return new Route(vehicle, List.copyOf(stops.values()))
                .withReloads(reloads)
                .keeping(stop -> true);
    }

    private BadInputException sameNumber(String two, int line) {
        return text.error(
                line,
                two + " of vehicle " + vehicle
                        + " have the same sequence number. Give each its own; 2.5 goes between 2 and 3.");
    }
}
