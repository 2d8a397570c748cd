package evenroute.roads;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.reader.osm.RestrictionTagParser;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.routing.ev.FerrySpeed;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.util.parsers.CarAverageSpeedParser;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PointList;
import evenroute.model.RoadVehicle;
import evenroute.roads.signs.NodeTags;
import evenroute.roads.signs.SignTable;
import evenroute.roads.signs.WayTags;
import java.util.List;
import java.util.Map;

/**
 * Reads an extract into a graph. GraphHopper cuts the ways into roads, and gives their speeds and banned turns. The signs
 * are read here, since its own parsers close streets for deliveries, round limits off and pass over most tags on nodes.
 */
final class RoadReader extends OSMReader {
    private final BaseGraph graph;
    private final RoadFacts facts;
    private final Map<RoadVehicle, SignTable> signs;
    private final PreparationMonitor preparation;

    RoadReader(BaseGraph graph, RoadFacts facts, Map<RoadVehicle, SignTable> signs, PreparationMonitor preparation) {
        super(graph, parsers(facts), new OSMReaderConfig().setParseWayNames(false));
        this.graph = graph;
        this.facts = facts;
        this.signs = signs;
        this.preparation = preparation;
    }

    private static OSMParsers parsers(RoadFacts facts) {
        return new OSMParsers()
                .addWayTagParser(new FerrySpeedCalculator(facts.values().getDecimalEncodedValue(FerrySpeed.KEY)))
                .addWayTagParser(new CarAverageSpeedParser(facts.values()))
                .addRestrictionTagParser(new RestrictionTagParser(
                        List.of("goods", "motorcar", "motor_vehicle", "vehicle"), facts.turnBan(RoadVehicle.VAN)))
                .addRestrictionTagParser(new RestrictionTagParser(
                        List.of("hgv", "motor_vehicle", "vehicle"), facts.turnBan(RoadVehicle.LORRY)));
    }

    @Override
    protected boolean acceptWay(ReaderWay way) {
        return way.getNodes().size() >= 2 && new WayTags(way.getTags()).isRoad();
    }

    /** GraphHopper makes a junction of such a node, and hands on its tags only if it has one that it knows. */
    @Override
    protected boolean isBarrierNode(ReaderNode node) {
        boolean restricts = new NodeTags(node.getTags()).restrictsAny();
        if (restricts && !node.hasTag("barrier")) {
            node.setTag("barrier", "");
        }
        return restricts;
    }

    @Override
    protected void addEdge(int from, int to, PointList points, ReaderWay way, List<Map<String, Object>> nodeTags) {
        preparation.stopIfCancelled();
        super.addEdge(from, to, points, way, nodeTags);
        WayTags tags = new WayTags(way.getTags());
        EdgeIteratorState road = graph.getEdgeIteratorState(graph.getEdges() - 1, to)
                .set(facts.halting(), tags.allowsHalting() && !way.hasTag("gh:barrier_edge"))
                .set(facts.rank(), tags.rank());
        signs.forEach((type, table) -> road.set(
                facts.signs(type), table.numberOf(tags.signs(type, false)), table.numberOf(tags.signs(type, true))));
        noteSignsAt(from, nodeTags.get(0));
        noteSignsAt(to, nodeTags.get(nodeTags.size() - 1));
    }

    private void noteSignsAt(int junction, Map<String, Object> tags) {
        if (!tags.isEmpty()) {
            signs.forEach((type, table) -> table.putAt(junction, new NodeTags(tags).signs(type)));
        }
    }
}
