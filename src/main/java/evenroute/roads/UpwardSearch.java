package evenroute.roads;

import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Dijkstra's search up a contraction hierarchy, from a snapped point or towards it. It reaches few junctions, and the best way
 * between two points passes one that both their searches reach.
 */
final class UpwardSearch {
    /** The best way between the point and a junction. */
    record Reach(int junction, RoadSequence sequence) {}

    private final RoadNetwork network;
    private final RoutingCHGraph hierarchy;

    /** By the hierarchy's edge and the junction driven to. */
    private final Map<Long, RoadSequence> unpacked = new HashMap<>();

    UpwardSearch(RoadNetwork network) {
        this.network = network;
        hierarchy = network.hierarchy();
    }

    Collection<Reach> from(SnappedPoint point) {
        return search(point, false);
    }

    Collection<Reach> towards(SnappedPoint point) {
        return search(point, true);
    }

    private Collection<Reach> search(SnappedPoint point, boolean inbound) {
        PriorityQueue<Reach> open = new PriorityQueue<>(
                Comparator.comparingDouble(reach -> reach.sequence().cost.weight()));
        Road road = point.road();
        for (int end = 0; end <= 1; end++) {
            DrivingCost cost = inbound ? road.between(end, point.along()) : road.between(point.along(), end);
            if (cost.isOpen()) {
                open.add(new Reach(end == 0 ? road.from() : road.to(), new RoadSequence(road, cost)));
            }
        }
        RoutingCHEdgeExplorer explorer = inbound ? hierarchy.createInEdgeExplorer() : hierarchy.createOutEdgeExplorer();
        Map<Integer, Reach> settled = new LinkedHashMap<>();
        while (!open.isEmpty()) {
            Reach reach = open.remove();
            int here = reach.junction();
            if (settled.putIfAbsent(here, reach) == null) {
                for (RoutingCHEdgeIterator edge = explorer.setBaseNode(here); edge.next(); ) {
                    int next = edge.getAdjNode();
                    if (hierarchy.getLevel(next) >= hierarchy.getLevel(here) && !settled.containsKey(next)) {
                        RoadSequence step = sequence(edge.getEdge(), inbound ? here : next);
                        if (step.cost.isOpen()) {
                            open.add(new Reach(next, new RoadSequence(reach.sequence(), step)));
                        }
                    }
                }
            }
        }
        return settled.values();
    }

    private RoadSequence sequence(int edge, int to) {
        long key = (long) edge * hierarchy.getNodes() + to;
        RoadSequence sequence = unpacked.get(key);
        if (sequence == null) {
            sequence = unpack(hierarchy.getEdgeIteratorState(edge, to), to);
            unpacked.put(key, sequence);
        }
        return sequence;
    }

    /** A shortcut stands for two edges, in either order. */
    private RoadSequence unpack(RoutingCHEdgeIteratorState edge, int to) {
        if (!edge.isShortcut()) {
            Road road = network.road(edge.getOrigEdge());
            return new RoadSequence(road, road.to() == to ? road.forward() : road.backward());
        }
        boolean inOrder = hierarchy.getEdgeIteratorState(edge.getSkippedEdge2(), to) != null;
        int first = inOrder ? edge.getSkippedEdge1() : edge.getSkippedEdge2();
        int last = inOrder ? edge.getSkippedEdge2() : edge.getSkippedEdge1();
        return new RoadSequence(
                sequence(first, hierarchy.getEdgeIteratorState(last, to).getBaseNode()), sequence(last, to));
    }
}
