package evenroute.roads;

import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.TravelTable;
import evenroute.model.internal.RoadSetup;
import evenroute.testing.TinyTown;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Days with stops at random spots on a map's through roads. */
public final class RoadsideDay {
    private RoadsideDay() {}

    /** Its legs have yet to be measured. */
    public static Problem on(PreparedMap map, RoadSetup setup, int places) {
        RoadNetwork network = map.networkFor(setup.usualKind(), setup);
        BaseGraph graph = map.graph().roads;
        Random random = new Random(1);
        List<Place> found = new ArrayList<>();
        while (found.size() < places) {
            EdgeIteratorState edge = graph.getEdgeIteratorState(random.nextInt(graph.getEdges()), Integer.MIN_VALUE);
            if (network.hierarchy.isThrough(edge.getEdge())
                    && edge.get(map.graph().facts.halting())) {
                PointList points = edge.fetchWayGeometry(FetchMode.ALL);
                int i = random.nextInt(points.size() - 1);
                double share = random.nextDouble(0.2, 0.8);
                found.add(Place.at(
                        Integer.toString(found.size()),
                        points.getLon(i) + share * (points.getLon(i + 1) - points.getLon(i)),
                        points.getLat(i) + share * (points.getLat(i + 1) - points.getLat(i))));
            }
        }
        return TinyTown.day(found.stream().skip(1).toArray(Place[]::new))
                .withPlace(found.get(0))
                .withTravel(TravelTable.unmeasured(setup));
    }
}
