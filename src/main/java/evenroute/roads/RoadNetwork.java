package evenroute.roads;

import static evenroute.roads.DrivingRules.heading;
import static evenroute.roads.DrivingRules.roadOf;

import evenroute.model.internal.Polyline;
import evenroute.model.internal.RoadKind;
import evenroute.model.internal.RoadPaths;
import evenroute.model.internal.RoadPaths.Kerb;
import evenroute.model.internal.RoadPaths.Stretch;
import evenroute.model.internal.RoadPaths.Turn;
import evenroute.model.internal.RoadSetup;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A map's roads as one kind of vehicle drives them. For one thread. */
final class RoadNetwork {
    final DrivingRules rules;
    final Hierarchy hierarchy;
    final KerbFinder kerbs;

    private final StoredGraph graph;
    private final RoadSetup setup;

    RoadNetwork(StoredGraph graph, Hierarchy hierarchy, RoadKind kind, RoadSetup setup) {
        this.graph = graph;
        this.hierarchy = hierarchy;
        this.setup = setup;
        rules = new DrivingRules(graph, kind);
        kerbs = new KerbFinder(graph, rules, hierarchy, setup.map());
    }

    double slowdown() {
        return setup.slowdown();
    }

    /** What a day keeps, to draw its legs without the map: the roads that are driven or halted on, and their turns. */
    RoadPaths paths(BitSet driven, Map<String, SnappedPoint> halts) {
        int[] roads = IntStream.concat(driven.stream(), halts.values().stream().mapToInt(SnappedPoint::road))
                .sorted()
                .distinct()
                .toArray();
        Map<String, Kerb> kerbsById = new HashMap<>();
        halts.forEach((id, halt) -> kerbsById.put(id, new Kerb(Arrays.binarySearch(roads, halt.road()), halt.along())));
        return new RoadPaths(IntStream.of(roads).mapToObj(this::stretch).toList(), unusualTurns(roads), kerbsById);
    }

    private Map<Turn, Double> unusualTurns(int[] roads) {
        Map<Turn, Double> turns = new LinkedHashMap<>();
        for (int index = 0; index < roads.length; index++) {
            for (int from : List.of(heading(roads[index], false), heading(roads[index], true))) {
                int junction = rules.endOf(from);
                for (int into : rules.leaving(junction)) {
                    Turn turn = new Turn(index, junction, Arrays.binarySearch(roads, roadOf(into)));
                    if (turn.to() >= 0 && rules.drive(into).isOpen()) {
                        turns.put(turn, rules.turn(from, into).weight());
                        turns.remove(turn, turn.usualCost());
                    }
                }
            }
        }
        return turns;
    }

    private Stretch stretch(int road) {
        int forward = heading(road, false);
        return new Stretch(
                road,
                rules.startOf(forward),
                rules.endOf(forward),
                MatrixBuilder.rounded(rules.drive(forward).weight()),
                MatrixBuilder.rounded(rules.drive(heading(road, true)).weight()),
                Polyline.of(StoredGraph.shapeOf(graph.roads.getEdgeIteratorStateForKey(forward))));
    }

    /** False if it was saved from a map that was prepared otherwise, as before an upgrade. */
    boolean has(Stretch saved) {
        return saved.road() >= 0 && saved.road() < graph.roads.getEdges() && saved.equals(stretch(saved.road()));
    }
}
