package evenroute.roads;

import static evenroute.testing.TinyTown.BLOCK_KM;
import static evenroute.testing.TinyTown.at;
import static evenroute.testing.TinyTown.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.roads.RoadMaps;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.RoadVehicle;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.internal.RoadPaths;
import evenroute.model.internal.RoadPaths.Stretch;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import evenroute.testing.SmallProblems;
import evenroute.testing.TinyTown;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixBuilderTest {
    private static final Place DEPOT = place("0", 0, 0);
    private static final Place UPPER = place("upper", 1, 0.75);
    private static final Place LOWER = place("lower", 1, 0.25);
    private static final Place EAST = place("east", 1.8, 1);
    private static final Place SOUTH = place("south", 1.8, -0.1);

    private static PreparedMap map;
    private static RoadMaps maps;

    @BeforeAll
    static void prepare(@TempDir Path folder) {
        map = new RoadCache(folder.resolve("maps")).prepare(TinyTown.writeIn(folder), PreparationMonitor.UNWATCHED);
        maps = new RoadMaps(folder.resolve("maps"));
    }

    private static Problem measured(RoadVehicle profile, double slowdown, Place... stops) {
        return map.measured(TinyTown.day(stops)
                .withTravel(TravelTable.unmeasured(new RoadSetup("tiny", map.fingerprint(), profile, slowdown))));
    }

    private static void assertBlocks(Problem day, Place from, Place to, double blocks) {
        assertThat(day.travel().distance(from, to)).isCloseTo(blocks * BLOCK_KM, within(0.002));
    }

    @Test
    void theWayBackUpAOneWayStreetGoesRoundTheBlock() {
        Problem day = measured(RoadVehicle.VAN, 1, UPPER, LOWER);

        assertBlocks(day, UPPER, LOWER, 0.5);
        assertBlocks(day, LOWER, UPPER, 3.5);
        assertBlocks(day, DEPOT, LOWER, 2.75);
        assertBlocks(day, LOWER, DEPOT, 1.25);
    }

    @Test
    void aLorryGoesRoundALowBridge() {
        assertBlocks(measured(RoadVehicle.VAN, 1, EAST, SOUTH), SOUTH, EAST, 1.4);
        assertBlocks(measured(RoadVehicle.LORRY, 1, EAST, SOUTH), SOUTH, EAST, 4.6);
    }

    @Test
    void timesFollowTheSpeedTheVehicleAndTheSlowdown() {
        double minutes = 1.8 * BLOCK_KM / 36 * 60;

        assertThat(measured(RoadVehicle.VAN, 1, SOUTH).travel().time(DEPOT, SOUTH))
                .isCloseTo(minutes, within(0.005));
        assertThat(measured(RoadVehicle.VAN, 1.5, SOUTH).travel().time(DEPOT, SOUTH))
                .isCloseTo(1.5 * minutes, within(0.005));
        assertThat(measured(RoadVehicle.LORRY, 1, SOUTH).travel().time(DEPOT, SOUTH))
                .isCloseTo(minutes / 0.9, within(0.005));
    }

    @Test
    void aLegHasTheShapeOfItsRoads() {
        List<Position> path = measured(RoadVehicle.VAN, 1, LOWER).pathBetween(DEPOT, LOWER);

        assertThat(path.stream()
                        .map(point -> Math.round((point.x() - 10) * 1e4) + " " + Math.round(point.y() * 1e4))
                        .distinct())
                .containsExactly("0 0", "0 100", "100 100", "100 25");
    }

    @Test
    void eachStopWithoutARoadGetsItsOwnReason() {
        Problem day = measured(
                RoadVehicle.VAN,
                1,
                SOUTH,
                place("island", 5.2, 1),
                place("island too", 5.8, 1),
                place("quarry", 2.9, 0),
                place("field", 4, 0.5),
                place("abroad", 300, 0));
        day = day.withStops(Stream.concat(day.stops().stream(), Stream.of(Stop.at(Place.withoutPosition("nowhere"))))
                .toList());
        Judge judge = new Judge(day);

        Map<String, String> reasons = UnservedReasons.of(judge, judge.judge(SmallProblems.plan("south")));

        assertThat(reasons).hasSize(6);
        assertThat(reasons.get("island")).startsWith("No road leads to it from depot 0.");
        assertThat(reasons.get("quarry")).startsWith("No road leads from it to depot 0.");
        assertThat(reasons.get("field")).startsWith("No road that a van may use is within 500 m of 0.005, 10.04.");
        assertThat(reasons.get("abroad")).startsWith("At 0, 13 it is off the map tiny.");
        assertThat(reasons.get("nowhere")).startsWith("It has no position and no address.");
    }

    @Test
    void anAddedStopGetsItsRowAndColumnAndTheOtherLegsAreNotMeasuredAgain() {
        Problem day = measured(RoadVehicle.VAN, 1, UPPER);
        double[][] marked = {{0, 77}, {88, 0}};
        Problem grown = map.measured(day.withTravel(new TravelTable(
                        List.of("0", "upper"), marked, marked, day.roads().orElseThrow()))
                .withStops(List.of(Stop.at(LOWER), Stop.at(UPPER))));

        assertThat(grown.travel().distance(DEPOT, UPPER)).isEqualTo(77);
        assertThat(grown.travel().time(UPPER, DEPOT)).isEqualTo(88);
        assertBlocks(grown, UPPER, LOWER, 0.5);
        assertBlocks(grown, LOWER, UPPER, 3.5);
    }

    @Test
    void legsFromAnEarlierVersionStayUntilSomethingMustBeMeasured() {
        Problem day = measured(RoadVehicle.VAN, 1, UPPER);
        Roads now = day.roads().orElseThrow();
        List<Stretch> unnumbered = now.paths().stretches().stream()
                .map(road -> new Stretch(
                        Stretch.UNNUMBERED, road.from(), road.to(), road.forward(), road.backward(), road.shape()))
                .toList();
        RoadPaths paths = new RoadPaths(unnumbered, Map.of(), now.paths().kerbs());
        double[][] marked = {{0, 77}, {88, 0}};
        Scenario old = Scenario.of(day.withTravel(new TravelTable(
                List.of("0", "upper"),
                marked,
                marked,
                new Roads(now.setup(), now.measuredAt(), Map.of(), paths, Map.of(), now.kinds(), List.of()))));

        assertThat(maps.measured(old)).isSameAs(old);
        Scenario grown = old.withProblem(old.problem().withStops(List.of(Stop.at(LOWER), Stop.at(UPPER))));
        assertBlocks(maps.measured(grown).problem(), DEPOT, UPPER, 2.25);
    }

    @Test
    void aMovedStopHasNoLegsUntilItIsMeasuredAgain() {
        Place moved = UPPER.withPosition(at(0.5, 0));
        Problem day = measured(RoadVehicle.VAN, 1, UPPER).withPlace(moved);

        assertThat(day.travel().distance(DEPOT, moved)).isInfinite();
        assertBlocks(map.measured(day), DEPOT, moved, 0.5);
    }
}
