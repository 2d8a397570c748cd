package evenroute.drawing.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.drawing.Point;
import evenroute.model.Depot;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MapLayoutTest {
    private static Problem onTheGlobe(Place depot, Place... places) {
        return new Problem(
                "globe",
                List.of(new Depot(depot, Window.ALWAYS)),
                Stream.of(places).map(Stop::at).toList(),
                List.of(),
                new GreatCircles(2),
                Units.METRIC);
    }

    private static Problem fromTable(double[][] table) {
        List<String> ids =
                IntStream.range(0, table.length).mapToObj(Integer::toString).toList();
        return new Problem(
                "table",
                List.of(new Depot(Place.withoutPosition("0"), Window.ALWAYS)),
                ids.stream()
                        .skip(1)
                        .map(id -> Stop.at(Place.withoutPosition(id)))
                        .toList(),
                List.of(),
                new TravelTable(ids, table, table, false),
                Units.METRIC);
    }

    private static double between(MapLayout layout, Object one, Object other) {
        return layout.pointOf(one.toString()).distanceTo(layout.pointOf(other.toString()));
    }

    @Test
    void northIsUp() {
        MapLayout layout = MapLayout.of(SmallProblems.problem(SmallProblems.VAN, 1, SmallProblems.stop("north", 0, 5)));

        assertThat(layout.pointOf("north").y()).isLessThan(layout.pointOf("0").y());
        assertThat(layout.isSketch()).isFalse();
    }

    @Test
    void atSixtyDegreesNorthADegreeOfLongitudeIsHalfAsWide() {
        MapLayout layout = MapLayout.of(
                onTheGlobe(Place.at("0", 10, 60), Place.at("east", 10.1, 60), Place.at("north", 10, 60.1)));

        // A tenth of a degree of latitude is 11.12 km, and cos 60° is a half.
        assertThat(between(layout, "0", "north")).isCloseTo(11.12, within(0.02));
        assertThat(between(layout, "0", "east")).isCloseTo(5.56, within(0.02));
    }

    @Test
    void placesOnBothSidesOfTheDateLineStayTogether() {
        MapLayout layout = MapLayout.of(onTheGlobe(Place.at("0", 179.95, 0), Place.at("over", -179.95, 0)));

        assertThat(layout.pointOf("over").x() - layout.pointOf("0").x()).isCloseTo(11.12, within(0.02));
    }

    @Test
    void aSketchOfDistancesFromAPlaneGivesThemBack() {
        for (int seed = 0; seed < 10; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Point> points = Stream.generate(() -> new Point(random.nextDouble(100), random.nextDouble(100)))
                    .limit(12)
                    .toList();
            double[][] table = points.stream()
                    .map(from -> points.stream().mapToDouble(from::distanceTo).toArray())
                    .toArray(double[][]::new);

            MapLayout layout = MapLayout.of(fromTable(table));

            assertThat(layout.isSketch()).isTrue();
            for (int i = 0; i < table.length; i++) {
                for (int j = 0; j < i; j++) {
                    assertThat(between(layout, i, j)).isCloseTo(table[i][j], within(0.1));
                }
            }
        }
    }

    @Test
    void aSketchCopesWithClosedWaysAndPlacesAtOneSpot() {
        double closed = Double.POSITIVE_INFINITY;
        for (double[][] table :
                List.of(new double[][] {{0, 3, closed}, {closed, 0, 4}, {closed, 4, 0}}, new double[3][3])) {
            assertThat(MapLayout.of(fromTable(table)).points())
                    .allMatch(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()));
        }
    }
}
