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
 * Dijkstra's search up a contraction hierarchy, from a halt or towards it. It reaches few junctions, and the best way
 * between two halts passes one that both their climbs reach.
 */
final class UpwardSearch {
    /** The best trail between the halt and a junction. */
    record Reach(int junction, RoadSequence trail) {}

    private final RoadNetwork network;
    private final RoutingCHGraph hierarchy;

    /** By the hierarchy's edge and the junction driven to. */
    private final Map<Long, RoadSequence> unpacked = new HashMap<>();

    UpwardSearch(RoadNetwork network) {
        this.network = network;
        hierarchy = network.hierarchy();
    }

    Collection<Reach> from(SnappedPoint halt) {
        return search(halt, false);
    }

    Collection<Reach> towards(SnappedPoint halt) {
        return search(halt, true);
    }

    private Collection<Reach> search(SnappedPoint halt, boolean inbound) {
        PriorityQueue<Reach> open = new PriorityQueue<>(
                Comparator.comparingDouble(reach -> reach.trail().drive.weight()));
        Road road = halt.road();
        for (int end = 0; end <= 1; end++) {
            DrivingCost drive = inbound ? road.between(end, halt.along()) : road.between(halt.along(), end);
            if (drive.isOpen()) {
                open.add(new Reach(end == 0 ? road.from() : road.to(), new RoadSequence(road, drive)));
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
                        RoadSequence step = trail(edge.getEdge(), inbound ? here : next);
                        if (step.drive.isOpen()) {
                            open.add(new Reach(next, new RoadSequence(reach.trail(), step)));
                        }
                    }
                }
            }
        }
        return settled.values();
    }

    private RoadSequence trail(int edge, int to) {
        long key = (long) edge * hierarchy.getNodes() + to;
        RoadSequence trail = unpacked.get(key);
        if (trail == null) {
            trail = unpack(hierarchy.getEdgeIteratorState(edge, to), to);
            unpacked.put(key, trail);
        }
        return trail;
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
                trail(first, hierarchy.getEdgeIteratorState(last, to).getBaseNode()), trail(last, to));
    }
}
