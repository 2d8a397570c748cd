package evenroute.roads;

import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.TravelTable;
import evenroute.model.internal.RoadPaths;
import evenroute.model.internal.RoadPaths.Kerb;
import evenroute.model.internal.RoadPaths.Stretch;
import evenroute.model.internal.Roads;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures a problem's legs on the roads. Those between places that have not moved are taken over from its table. */
final class MatrixBuilder {
    private final Problem problem;
    private final RoadNetwork network;
    private final Roads before;
    private final Map<String, Position> positions = new LinkedHashMap<>();
    private final Map<String, SnappedPoint> snapped = new LinkedHashMap<>();
    private final Map<String, String> stranded = new LinkedHashMap<>();
    private final BitSet driven = new BitSet();

    MatrixBuilder(Problem problem, RoadNetwork network) {
        this.problem = problem;
        this.network = network;
        before = problem.roads().orElseThrow();
        for (Place place : problem.places()) {
            Position position = place.position();
            if (position != null) {
                positions.put(place.id(), position);
                network.snap(position)
                        .ifPresentOrElse(
                                point -> snapped.put(place.id(), point),
                                () -> stranded.put(place.id(), network.whyNotSnapped(position)));
            }
        }
    }

    /** To the metre, or the thousandth of a minute, which keeps saved tables short. */
    static double rounded(double figure) {
        return Math.rint(figure * 1000) / 1000;
    }

    Map<String, String> stranded() {
        return stranded;
    }

    TravelTable table() {
        List<Place> places = problem.places().stream()
                .filter(place -> positions.containsKey(place.id()))
                .toList();
        boolean sameGraph = before.paths().stretches().stream().allMatch(network::has);
        Map<Boolean, List<Integer>> byBeingKnown = IntStream.range(0, places.size())
                .boxed()
                .filter(index -> snapped.containsKey(places.get(index).id()))
                .collect(Collectors.partitioningBy(index -> sameGraph && before.hasMeasured(places.get(index))));
        List<Integer> known = byBeingKnown.getOrDefault(true, List.of());
        List<Integer> fresh = byBeingKnown.getOrDefault(false, List.of());

        Legs legs = new Legs(places);
        legs.takeOver(known);
        legs.measure(fresh, Stream.concat(known.stream(), fresh.stream()).toList());
        legs.measure(known, fresh);

        RoadPaths paths = paths(known.isEmpty() ? List.of() : before.paths().stretches());
        return new TravelTable(
                List.copyOf(positions.keySet()),
                legs.km,
                legs.minutes,
                new Roads(before.setup(), positions, stranded, paths, before.addresses()));
    }

    private RoadPaths paths(List<Stretch> earlier) {
        Map<Stretch, Integer> indexes = new LinkedHashMap<>();
        Function<Stretch, Integer> listed = stretch -> indexes.computeIfAbsent(stretch, unused -> indexes.size());
        Stream.concat(earlier.stream(), driven.stream().mapToObj(network::stretch))
                .forEach(stretch -> indexes.putIfAbsent(stretch, indexes.size()));
        Map<String, Kerb> kerbs = new HashMap<>();
        snapped.forEach((id, point) ->
                kerbs.put(id, new Kerb(listed.apply(network.stretch(point.road().edge())), point.along())));
        return new RoadPaths(List.copyOf(indexes.keySet()), kerbs);
    }

    /** The tables being filled in. Rows and columns are given by index among the places. */
    private final class Legs {
        private final List<Place> places;
        private final UpwardSearch upward = new UpwardSearch(network);
        private final double[][] km;
        private final double[][] minutes;

        Legs(List<Place> places) {
            this.places = places;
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

        void takeOver(List<Integer> known) {
            for (int row : known) {
                for (int column : known) {
                    km[row][column] = problem.travel().distance(places.get(row), places.get(column));
                    minutes[row][column] = problem.travel().time(places.get(row), places.get(column));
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
                    minutes[row][columns.get(target)] = rounded(costs[target].minutes());
                }
            }
        }

        private SnappedPoint snappedPointOf(int index) {
            return Objects.requireNonNull(snapped.get(places.get(index).id()));
        }
    }
}
