package evenroute.roads;

import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.TravelTable;
import evenroute.model.internal.RoadPaths;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the legs between some places for one kind of vehicle. */
final class MatrixBuilder {
    private final List<Place> places;
    private final RoadNetwork network;
    private final Map<String, Position> positions = new LinkedHashMap<>();
    private final Map<String, SnappedPoint> snapped = new LinkedHashMap<>();
    private final Map<String, String> stranded = new LinkedHashMap<>();
    private final BitSet driven = new BitSet();

    MatrixBuilder(List<Place> all, RoadNetwork network) {
        this.network = network;
        places = all.stream().filter(place -> place.position() != null).toList();
        for (Place place : places) {
            Position position = Objects.requireNonNull(place.position());
            positions.put(place.id(), position);
            network.kerbs
                    .snap(position)
                    .ifPresentOrElse(
                            point -> snapped.put(place.id(), point),
                            () -> stranded.put(place.id(), network.kerbs.whyNotSnapped(position)));
        }
    }

    /** To the metre, or the thousandth of a minute, which keeps saved tables short. */
    static double rounded(double figure) {
        return Math.rint(figure * 1000) / 1000;
    }

    Map<String, String> stranded() {
        return stranded;
    }

    /** The legs between places that have not moved are taken over. The table names no kinds and no addresses. */
    TravelTable table(TravelTable earlier) {
        Roads before = earlier.roads().orElseThrow();
        boolean sameGraph = before.paths().stretches().stream().allMatch(network::has);
        if (sameGraph
                && before.measuredAt().equals(positions)
                && before.stranded().equals(stranded)) {
            return earlier.describedBy(roadsWith(before.setup(), before.paths()));
        }
        Map<Boolean, List<Integer>> byBeingKnown = IntStream.range(0, places.size())
                .boxed()
                .filter(index -> snapped.containsKey(places.get(index).id()))
                .collect(Collectors.partitioningBy(index -> sameGraph
                        && before.hasMeasured(places.get(index))
                        && before.whyStranded(places.get(index)).isEmpty()));
        List<Integer> known = byBeingKnown.getOrDefault(true, List.of());
        List<Integer> fresh = byBeingKnown.getOrDefault(false, List.of());

        Legs legs = new Legs();
        legs.takeOver(known, earlier);
        legs.measure(fresh, Stream.concat(known.stream(), fresh.stream()).toList());
        legs.measure(known, fresh);
        if (!known.isEmpty()) {
            before.paths().stretches().forEach(stretch -> driven.set(stretch.road()));
        }
        return new TravelTable(
                List.copyOf(positions.keySet()),
                legs.km,
                legs.minutes,
                roadsWith(before.setup(), network.paths(driven, snapped)));
    }

    private Roads roadsWith(RoadSetup setup, RoadPaths paths) {
        return new Roads(setup, positions, stranded, paths, Map.of(), List.of(), List.of());
    }

    /** The tables being filled in. Rows and columns are given by index among the places. */
    private final class Legs {
        private final UpwardSearch upward = new UpwardSearch(network);
        private final double[][] km;
        private final double[][] minutes;

        Legs() {
            km = noWays(places.size());
            minutes = noWays(places.size());
        }

        private static double[][] noWays(int size) {
            double[][] table = new double[size][size];
            for (int row = 0; row < size; row++) {
                Arrays.fill(table[row], Double.POSITIVE_INFINITY);
                table[row][row] = 0;
            }
            return table;
        }

        void takeOver(List<Integer> known, TravelTable earlier) {
            for (int row : known) {
                for (int column : known) {
                    km[row][column] = earlier.distance(places.get(row), places.get(column));
                    minutes[row][column] = earlier.time(places.get(row), places.get(column));
                }
            }
        }

        void measure(List<Integer> rows, List<Integer> columns) {
            if (rows.isEmpty() || columns.isEmpty()) {
                return;
            }
            ManyToManySearch search = new ManyToManySearch(
                    upward, columns.stream().map(this::snappedPointOf).toList(), driven);
            for (int row : rows) {
                DrivingCost[] costs = search.legsFrom(snappedPointOf(row));
                for (int target = 0; target < costs.length; target++) {
                    km[row][columns.get(target)] = rounded(costs[target].km());
                    minutes[row][columns.get(target)] = rounded(network.slowdown() * costs[target].minutes());
                }
            }
        }

        private SnappedPoint snappedPointOf(int index) {
            return Objects.requireNonNull(snapped.get(places.get(index).id()));
        }
    }
}
