package evenroute.roads;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Dijkstra's search up a contraction hierarchy, from a snapped point or towards it. It reaches few headings, and the best way
 * between two points passes one that both their searches reach.
 */
final class UpwardSearch {
    /** The best way between the point and the end of a heading. */
    record Reach(int heading, RoadSequence sequence) {}

    /** A way to a heading whose last arc has yet to be unpacked, since most are beaten first. */
    private record Label(int heading, double weight, RoadSequence before, int arc, int arcEnd)
            implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return Double.compare(weight, other.weight);
        }
    }

    private static final int NO_ARC = -1;

    /** More than GraphHopper's rounding of the weights along a way. */
    private static final double ROUNDING = 0.01;

    private static final List<Boolean> DIRECTIONS = List.of(false, true);

    private final DrivingRules rules;
    private final RoutingCHGraph hierarchy;

    private final IntObjectHashMap<UpwardArcs> arcsIn = new IntObjectHashMap<>();
    private final IntObjectHashMap<UpwardArcs> arcsOut = new IntObjectHashMap<>();

    /** By the hierarchy's arc and the heading that it leads to. */
    private final LongObjectHashMap<RoadSequence> unpacked = new LongObjectHashMap<>();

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
        PriorityQueue<Label> open = new PriorityQueue<>();
        IntObjectHashMap<Label> best = new IntObjectHashMap<>();
        for (Reach reach : first) {
            Label label = new Label(reach.heading(), reach.sequence().cost.weight(), reach.sequence(), NO_ARC, 0);
            if (label.weight < weightAt(reach.heading(), best)) {
                best.put(label.heading, label);
                open.add(label);
            }
        }
        List<Reach> reached = new ArrayList<>();
        while (!open.isEmpty()) {
            Label label = open.remove();
            int here = label.heading;
            if (best.get(here).weight < label.weight || isStalled(label, best, inbound)) {
                continue;
            }
            RoadSequence sequence = label.arc == NO_ARC
                    ? label.before
                    : new RoadSequence(label.before, sequence(label.arc, label.arcEnd));
            reached.add(new Reach(here, sequence));
            UpwardArcs arcs = arcsAbove(here, inbound);
            for (int i = 0; i < arcs.headings.length; i++) {
                int next = arcs.headings[i];
                double weight = label.weight + arcs.weights[i];
                if (weight < weightAt(next, best)) {
                    Label further = new Label(next, weight, sequence, arcs.numbers[i], inbound ? here : next);
                    best.put(next, further);
                    open.add(further);
                }
            }
        }
        return reached;
    }

    /** "Stall on demand": a heading that is reached more cheaply by coming down from above lies on no best way up. */
    private boolean isStalled(Label label, IntObjectHashMap<Label> best, boolean inbound) {
        UpwardArcs arcs = arcsAbove(label.heading, !inbound);
        for (int i = 0; i < arcs.headings.length; i++) {
            if (weightAt(arcs.headings[i], best) + arcs.weights[i] < label.weight - ROUNDING) {
                return true;
            }
        }
        return false;
    }

    private static double weightAt(int heading, IntObjectHashMap<Label> best) {
        Label label = best.get(heading);
        return label == null ? Double.POSITIVE_INFINITY : label.weight;
    }

    /** They are kept, since nearly every search passes the same high headings. */
    private UpwardArcs arcsAbove(int heading, boolean inbound) {
        IntObjectHashMap<UpwardArcs> known = inbound ? arcsIn : arcsOut;
        UpwardArcs arcs = known.get(heading);
        if (arcs == null) {
            arcs = new UpwardArcs(hierarchy, heading, inbound);
            known.put(heading, arcs);
        }
        return arcs;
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
