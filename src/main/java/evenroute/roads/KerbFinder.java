package evenroute.roads;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import evenroute.evaluation.internal.Figures;
import evenroute.model.GreatCircles;
import evenroute.model.Position;
import evenroute.model.internal.Keywords;
import evenroute.roads.signs.Access;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where one kind of vehicle halts for a place. */
final class KerbFinder {
    /** A place further from a road than this is not served from it. */
    private static final double LONGEST_WALK_METRES = 500;

    /** A nearer road that is cut off, such as a yard behind a gate, gives way to a through road this much further. */
    private static final double ACROSS_A_YARD_METRES = 100;

    private final StoredGraph graph;
    private final DrivingRules rules;
    private final Hierarchy hierarchy;
    private final BooleanEncodedValue halting;
    private final String mapName;

    KerbFinder(StoredGraph graph, DrivingRules rules, Hierarchy hierarchy, String mapName) {
        this.graph = graph;
        this.rules = rules;
        this.hierarchy = hierarchy;
        this.mapName = mapName;
        halting = graph.facts.halting();
    }

    /** Absent if no road is within a walk. */
    Optional<SnappedPoint> snap(Position place) {
        Optional<Snap> nearest = nearest(place, this::allowsHalting);
        return nearest.map(any -> isThrough(any.getClosestEdge())
                        ? any
                        : nearest(place, edge -> allowsHalting(edge) && isThrough(edge))
                                .filter(through ->
                                        through.getQueryDistance() <= any.getQueryDistance() + ACROSS_A_YARD_METRES)
                                .orElse(any))
                .map(this::pointAt);
    }

    String whyNotSnapped(Position place) {
        String where = Figures.number(place.y(), 5) + ", " + Figures.number(place.x(), 5);
        return graph.roads.getBounds().contains(place.y(), place.x())
                ? "No road that a " + Keywords.of(rules.kind.type()) + " may use is within " + (int) LONGEST_WALK_METRES
                        + " m of " + where + ". Check its position, or move it to the road that it is served from."
                : "At " + where + " it is off the map " + mapName + ". Check its position, or choose a larger extract.";
    }

    private Optional<Snap> nearest(Position place, EdgeFilter filter) {
        return Optional.of(graph.index.findClosest(place.y(), place.x(), filter))
                .filter(snap -> snap.isValid() && snap.getQueryDistance() <= LONGEST_WALK_METRES);
    }

    private boolean allowsHalting(EdgeIteratorState edge) {
        return edge.get(halting) && accessOf(edge.getEdge()) != Access.CLOSED;
    }

    private Access accessOf(int road) {
        return Collections.min(List.of(
                rules.access(DrivingRules.heading(road, false)), rules.access(DrivingRules.heading(road, true))));
    }

    private boolean isThrough(EdgeIteratorState edge) {
        return hierarchy.isThrough(edge.getEdge());
    }

    private SnappedPoint pointAt(Snap snap) {
        if (snap.getSnappedPosition() == Snap.Position.TOWER) {
            return pointAt(snap.getClosestNode());
        }
        EdgeIteratorState edge = snap.getClosestEdge();
        List<Position> shape = StoredGraph.shapeOf(edge);
        List<Position> before = new ArrayList<>(shape.subList(0, snap.getWayIndex() + 1));
        before.add(new Position(snap.getSnappedPoint().lon, snap.getSnappedPoint().lat));
        double share = Math.min(1, kmAlong(before) / Math.max(kmAlong(shape), Double.MIN_NORMAL));
        int original = Collections.min(rules.copiesOf(edge.getEdge()));
        boolean forward = edge.getBaseNode() == rules.startOf(DrivingRules.heading(original, false));
        return new SnappedPoint(original, Math.rint(1e6 * (forward ? share : 1 - share)) / 1e6);
    }

    /** A vehicle stands on one of a junction's roads: the most public, and of those the one with the most ways on. */
    private SnappedPoint pointAt(int junction) {
        int heading = rules.entering(junction).stream()
                .filter(any -> allowsHalting(graph.roads.getEdgeIteratorStateForKey(any)))
                .min(Comparator.<Integer, Access>comparing(any -> accessOf(DrivingRules.roadOf(any)))
                        .thenComparingLong(any -> -waysOn(any))
                        .thenComparingInt(any -> any))
                .orElseThrow();
        int road = DrivingRules.roadOf(heading);
        return new SnappedPoint(road, heading == DrivingRules.heading(road, false) ? 1 : 0);
    }

    /** Back along the same road included. */
    private long waysOn(int heading) {
        return rules.leaving(rules.endOf(heading)).stream()
                .filter(next -> DrivingRules.roadOf(next) == DrivingRules.roadOf(heading)
                        ? rules.drive(next).isOpen()
                        : rules.turn(heading, next).isOpen())
                .count();
    }

    private static double kmAlong(List<Position> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> GreatCircles.kmBetween(line.get(i - 1), line.get(i)))
                .sum();
    }
}
