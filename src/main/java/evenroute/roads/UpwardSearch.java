package evenroute.roads;

import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Dijkstra's search up a contraction hierarchy, from a snapped point or towards it. It reaches few headings, and the best way
 * between two points passes one that both their searches reach.
 */
final class UpwardSearch {
    /** The best way between the point and the end of a heading. */
    record Reach(int heading, RoadSequence sequence) {}

    private static final List<Boolean> DIRECTIONS = List.of(false, true);

    private final DrivingRules rules;
    private final RoutingCHGraph hierarchy;

    /** By the hierarchy's arc and the heading that it leads to. */
    private final Map<Long, RoadSequence> unpacked = new HashMap<>();

    UpwardSearch(RoadNetwork network) {
        rules = network.rules;
        hierarchy = network.hierarchy.graph;
    }

    /** A vehicle may leave a stop either way. */
    Collection<Reach> from(SnappedPoint point) {
        List<Reach> starts = new ArrayList<>();
        for (boolean backward : DIRECTIONS) {
            int heading = DrivingRules.heading(point.road(), backward);
            DrivingCost rest = rules.drive(heading).times(1 - point.behind(backward));
            starts.add(new Reach(heading, new RoadSequence(point.road(), rest)));
        }
        return search(starts, false);
    }

    Collection<Reach> towards(SnappedPoint point) {
        List<Reach> ends = new ArrayList<>();
        if (point.isAtJunction()) {
            int junction = rules.endOf(DrivingRules.heading(point.road(), point.along() == 0));
            rules.entering(junction)
                    .forEach(heading -> ends.add(new Reach(heading, new RoadSequence(point.road(), DrivingCost.NONE))));
            return search(ends, true);
        }
        for (int road : rules.copiesOf(point.road())) {
            for (boolean backward : DIRECTIONS) {
                int last = DrivingRules.heading(road, backward);
                DrivingCost part = rules.drive(last).times(point.behind(backward));
                for (int before : rules.entering(rules.startOf(last))) {
                    ends.add(new Reach(
                            before,
                            new RoadSequence(road, rules.turn(before, last).plus(part))));
                }
            }
        }
        return search(ends, true);
    }

    /** Closed unless both are on one road, which may be driven from the one to the other. */
    DrivingCost alongOneRoad(SnappedPoint start, SnappedPoint end) {
        return start.road() == end.road()
                ? rules.drive(DrivingRules.heading(start.road(), end.along() < start.along()))
                        .times(Math.abs(end.along() - start.along()))
                : DrivingCost.CLOSED;
    }

    private Collection<Reach> search(List<Reach> first, boolean inbound) {
        PriorityQueue<Reach> open = new PriorityQueue<>(
                Comparator.comparingDouble(reach -> reach.sequence().cost.weight()));
        first.stream().filter(reach -> reach.sequence().cost.isOpen()).forEach(open::add);
        RoutingCHEdgeExplorer explorer = inbound ? hierarchy.createInEdgeExplorer() : hierarchy.createOutEdgeExplorer();
        Map<Integer, Reach> settled = new LinkedHashMap<>();
        while (!open.isEmpty()) {
            Reach reach = open.remove();
            int here = reach.heading();
            if (settled.putIfAbsent(here, reach) == null) {
                for (RoutingCHEdgeIterator edge = explorer.setBaseNode(here); edge.next(); ) {
                    int next = edge.getAdjNode();
                    if (hierarchy.getLevel(next) >= hierarchy.getLevel(here) && !settled.containsKey(next)) {
                        RoadSequence step = sequence(edge.getEdge(), inbound ? here : next);
                        open.add(new Reach(next, new RoadSequence(reach.sequence(), step)));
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
            return new RoadSequence(
                    DrivingRules.roadOf(to), rules.turn(edge.getBaseNode(), to).plus(rules.drive(to)));
        }
        boolean inOrder = hierarchy.getEdgeIteratorState(edge.getSkippedEdge2(), to) != null;
        int first = inOrder ? edge.getSkippedEdge1() : edge.getSkippedEdge2();
        int last = inOrder ? edge.getSkippedEdge2() : edge.getSkippedEdge1();
        return new RoadSequence(
                sequence(first, hierarchy.getEdgeIteratorState(last, to).getBaseNode()), sequence(last, to));
    }
}
