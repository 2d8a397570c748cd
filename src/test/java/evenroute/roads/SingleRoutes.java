package evenroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.routing.Dijkstra;
import com.graphhopper.routing.Path;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.querygraph.VirtualEdgeIteratorState;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.internal.RoadPaths;
import evenroute.model.internal.RoadSetup;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds our tables and shapes to GraphHopper's edge-based Dijkstra, one leg at a time, under the same rules. */
final class SingleRoutes {
    private SingleRoutes() {}

    static void assertAgreeOn(PreparedMap map, RoadSetup setup, int places) {
        Problem all = RoadsideDay.on(map, setup, places);
        // In two goes, so that the added rows and columns are compared too.
        Problem day = map.measured(
                map.measured(all.withStops(all.stops().subList(0, places / 2))).withStops(all.stops()));
        StoredGraph graph = map.graph();
        DrivingRules rules = new DrivingRules(graph, setup.usualKind());
        for (Place from : day.places()) {
            for (Place to : day.places()) {
                if (!from.equals(to)) {
                    compare(day, from, to, route(graph, rules, day, from, to));
                }
            }
        }
    }

    private static Path route(StoredGraph graph, DrivingRules rules, Problem day, Place from, Place to) {
        RoadPaths paths = day.roads().orElseThrow().paths();
        List<Snap> ends = Stream.of(from, to)
                .map(place -> {
                    int road = paths.stretches()
                            .get(paths.kerbs().get(place.id()).stretch())
                            .road();
                    return graph.index.findClosest(
                            place.position().y(), place.position().x(), edge -> edge.getEdge() == road);
                })
                .toList();
        QueryGraph query = QueryGraph.create(graph.roads, ends);
        return new Dijkstra(query, query.wrapWeighting(new Rules(rules)), TraversalMode.EDGE_BASED)
                .calcPath(ends.get(0).getClosestNode(), ends.get(1).getClosestNode());
    }

    private static void compare(Problem day, Place from, Place to, Path single) {
        double km = day.travel().distance(from, to);
        if (!single.isFound()) {
            assertThat(km).as("%s to %s", from, to).isInfinite();
            return;
        }
        assertThat(km).as("%s to %s", from, to).isCloseTo(single.getDistance() / 1000, within(0.003));
        assertThat(day.travel().time(from, to)).isCloseTo(single.getTime() / 60_000.0, within(0.01));
        assertThat(kmAlong(day.pathBetween(from, to))).isCloseTo(km, within(0.005 + km / 200));
    }

    static double kmAlong(List<Position> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> GreatCircles.kmBetween(path.get(i - 1), path.get(i)))
                .sum();
    }

    private record Rules(DrivingRules rules) implements Weighting {
        private DrivingCost drive(EdgeIteratorState edge, boolean backward) {
            EdgeIteratorState fixed = edge.detach(backward);
            int heading =
                    fixed instanceof VirtualEdgeIteratorState part ? part.getOriginalEdgeKey() : fixed.getEdgeKey();
            DrivingCost whole = rules.drive(heading);
            return whole.isOpen() ? whole.times(edge.getDistance() / 1000 / whole.km()) : whole;
        }

        private DrivingCost turn(int in, int junction, int out) {
            if (in < 0 || out < 0) {
                return DrivingCost.NONE;
            }
            return rules.turn(
                    DrivingRules.heading(in, rules.endOf(DrivingRules.heading(in, false)) != junction),
                    DrivingRules.heading(out, rules.startOf(DrivingRules.heading(out, false)) != junction));
        }

        @Override
        public double calcEdgeWeight(EdgeIteratorState edge, boolean backward) {
            return drive(edge, backward).weight();
        }

        @Override
        public long calcEdgeMillis(EdgeIteratorState edge, boolean backward) {
            return Math.round(60_000 * drive(edge, backward).minutes());
        }

        @Override
        public double calcTurnWeight(int in, int junction, int out) {
            return turn(in, junction, out).weight();
        }

        @Override
        public long calcTurnMillis(int in, int junction, int out) {
            return Math.round(60_000 * turn(in, junction, out).minutes());
        }

        @Override
        public double calcMinWeightPerDistance() {
            return 0;
        }

        @Override
        public boolean hasTurnCosts() {
            return true;
        }

        @Override
        public String getName() {
            return "rules";
        }
    }
}
