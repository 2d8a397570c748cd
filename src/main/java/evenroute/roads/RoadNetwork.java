package evenroute.roads;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import evenroute.evaluation.internal.Figures;
import evenroute.model.GreatCircles;
import evenroute.model.Position;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.Polyline;
import evenroute.model.internal.RoadPaths.Stretch;
import evenroute.model.internal.RoadSetup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A map's roads as one kind of vehicle drives them. */
final class RoadNetwork {
    /** A place further from a road than this is not served from it. */
    private static final double LONGEST_WALK_METRES = 500;

    /** A nearer road that is cut off, such as a yard behind a gate, gives way to a through road this much further. */
    private static final double ACROSS_A_YARD_METRES = 100;

    private final StoredGraph graph;
    private final RoadSetup setup;
    private final RoutingCHGraph hierarchy;
    private final Weighting weighting;
    private final BooleanEncodedValue cutOff;
    private final EnumEncodedValue<RoadClass> roadClass;
    private final EnumEncodedValue<RoadEnvironment> environment;

    RoadNetwork(StoredGraph graph, RoadSetup setup) {
        String profile = Keywords.of(setup.profile());
        this.graph = graph;
        this.setup = setup;
        hierarchy = graph.hierarchyFor(setup.profile());
        weighting = hierarchy.getWeighting();
        cutOff = graph.values.getBooleanEncodedValue(Subnetwork.key(profile));
        roadClass = graph.values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        environment = graph.values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
    }

    RoutingCHGraph hierarchy() {
        return hierarchy;
    }

    /** Absent if no road is within a walk. */
    Optional<SnappedPoint> snap(Position place) {
        Optional<Snap> nearest = nearest(place, this::allowsStopping);
        return nearest.map(any -> !any.getClosestEdge().get(cutOff)
                        ? any
                        : nearest(place, edge -> allowsStopping(edge) && !edge.get(cutOff))
                                .filter(through ->
                                        through.getQueryDistance() <= any.getQueryDistance() + ACROSS_A_YARD_METRES)
                                .orElse(any))
                .map(this::pointAt);
    }

    String whyNotSnapped(Position place) {
        String where = Figures.number(place.y(), 5) + ", " + Figures.number(place.x(), 5);
        return graph.roads.getBounds().contains(place.y(), place.x())
                ? "No road that a " + Keywords.of(setup.profile()) + " may use is within " + (int) LONGEST_WALK_METRES
                        + " m of " + where + ". Check its position, or move it to the road that it is served from."
                : "At " + where + " it is off the map " + setup.map()
                        + ". Check its position, or choose a larger extract.";
    }

    private Optional<Snap> nearest(Position place, EdgeFilter filter) {
        return Optional.of(graph.index.findClosest(place.y(), place.x(), filter))
                .filter(snap -> snap.isValid() && snap.getQueryDistance() <= LONGEST_WALK_METRES);
    }

    /** A house may stand right over a tunnel, or beside a motorway. */
    private boolean allowsStopping(EdgeIteratorState edge) {
        RoadEnvironment setting = edge.get(environment);
        return setting != RoadEnvironment.TUNNEL
                && setting != RoadEnvironment.FERRY
                && edge.get(roadClass) != RoadClass.MOTORWAY
                && (cost(edge, false).isOpen() || cost(edge, true).isOpen());
    }

    private SnappedPoint pointAt(Snap snap) {
        EdgeIteratorState edge = snap.getClosestEdge();
        Road road = road(edge.getEdge());
        if (snap.getSnappedPosition() == Snap.Position.TOWER) {
            return new SnappedPoint(road, snap.getClosestNode() == road.from() ? 0 : 1);
        }
        List<Position> shape = shapeOf(edge);
        List<Position> before = new ArrayList<>(shape.subList(0, snap.getWayIndex() + 1));
        before.add(new Position(snap.getSnappedPoint().lon, snap.getSnappedPoint().lat));
        double share = Math.min(1, kmAlong(before) / Math.max(kmAlong(shape), Double.MIN_NORMAL));
        return new SnappedPoint(road, Math.rint(1e6 * (edge.getBaseNode() == road.from() ? share : 1 - share)) / 1e6);
    }

    private static double kmAlong(List<Position> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> GreatCircles.kmBetween(line.get(i - 1), line.get(i)))
                .sum();
    }

    Road road(int edge) {
        EdgeIteratorState state = edge(edge);
        return new Road(edge, state.getBaseNode(), state.getAdjNode(), cost(state, false), cost(state, true));
    }

    private DrivingCost cost(EdgeIteratorState edge, boolean backward) {
        double weight = weighting.calcEdgeWeight(edge, backward);
        return Double.isFinite(weight)
                ? new DrivingCost(
                        weight,
                        edge.getDistance() / 1000,
                        setup.slowdown() * weighting.calcEdgeMillis(edge, backward) / 60_000)
                : DrivingCost.CLOSED;
    }

    Stretch stretch(int edge) {
        Road road = road(edge);
        return new Stretch(
                road.from(),
                road.to(),
                MatrixBuilder.rounded(road.forward().weight()),
                MatrixBuilder.rounded(road.backward().weight()),
                Polyline.of(shapeOf(edge(edge))));
    }

    /** False if it was saved from a map whose junctions are numbered otherwise, as after an upgrade. */
    boolean has(Stretch stretch) {
        List<Position> points = stretch.shape().points();
        return isAt(stretch.from(), points.get(0)) && isAt(stretch.to(), points.get(points.size() - 1));
    }

    private boolean isAt(int junction, Position position) {
        NodeAccess nodes = graph.roads.getNodeAccess();
        return junction >= 0
                && junction < graph.roads.getNodes()
                && Math.abs(nodes.getLat(junction) - position.y()) < 1e-5
                && Math.abs(nodes.getLon(junction) - position.x()) < 1e-5;
    }

    private EdgeIteratorState edge(int edge) {
        return graph.roads.getEdgeIteratorState(edge, Integer.MIN_VALUE);
    }

    private static List<Position> shapeOf(EdgeIteratorState edge) {
        PointList points = edge.fetchWayGeometry(FetchMode.ALL);
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Position(points.getLon(i), points.getLat(i)))
                .toList();
    }
}
