package evenroute.roads;

import static evenroute.testing.TinyTown.BLOCK_KM;
import static evenroute.testing.TinyTown.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.open.Opening;
import evenroute.app.roads.RoadMaps;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.RoadVehicle;
import evenroute.model.Travel;
import evenroute.model.internal.RoadSetup;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignedRoadsTest {
    private static final Place WEST = place("0", 0.5, 0);
    private static final Place EAST = place("east", 1.52, 0);

    /** In blocks, by the short cut and round it. */
    private static final double THROUGH = 1.02;

    private static final double ROUND = 7.02;

    @TempDir
    Path folder;

    private static Path file(String name) throws URISyntaxException {
        return Path.of(SignedRoadsTest.class.getResource("signed/" + name).toURI());
    }

    @ParameterizedTest
    @CsvSource({
        "near, delivery-street, VAN, 2.00",
        "near, delivery-street-control, VAN, 2.00",
        // 0.0235 degrees at 50 north, there and back.
        "sac, pedestrian-with-access, VAN, 3.36",
        "sac, lorries-only, LORRY, 3.36",
        "two, private-gate, VAN, 12.15",
        "two, customers-only, VAN, 12.15",
        "two, private-road-control, VAN, 12.15",
        "two, height-13ft, LORRY, 12.15",
        "two, height-13ft, VAN, 4.15",
        "two, height-barrier, LORRY, 12.15",
        "two, height-barrier, VAN, 4.15",
        "two, hgv-agricultural, LORRY, 12.15",
        "two, hgv-private, LORRY, 12.15",
        "two, hgv-two-values, LORRY, 12.15",
        "two, hgv-two-values, VAN, 4.15",
        "two, hgv-one-direction, LORRY, 8.15",
        "two, maxweight-hgv, LORRY, 12.15",
        "two, van-low-bridge, VAN, 12.15",
        "snap, under-viaduct, VAN, 1.43"
    })
    void theRoundTripKeepsToTheSigns(String stops, String extract, RoadVehicle type, double km)
            throws URISyntaxException {
        RoadMaps maps = new RoadMaps(folder);
        RoadSetup setup = maps.prepare(file(extract + ".osm"), PreparationMonitor.UNWATCHED)
                .drivenBy(type, 1);

        Problem day = maps.onRoads(Opening.open(file(stops + ".csv")), setup).problem();

        Travel legs = day.travel();
        Place depot = day.places().get(0);
        Place stop = day.places().get(1);
        assertThat(legs.distance(depot, stop) + legs.distance(stop, depot)).isCloseTo(km, within(0.01));
    }

    /** A short cut of 22 m, from node 2 by node 3 to node 4, beside a way round of 6.7 km. */
    private static SketchMap shortCut(String wayTags, String nodeTags) {
        return new SketchMap()
                .node(1, 0, 0)
                .node(2, 1, 0)
                .node(3, 1.01, 0, nodeTags)
                .node(4, 1.02, 0)
                .node(5, 2, 0)
                .node(6, 1, 3)
                .node(7, 1.02, 3)
                .node(8, 1.01, -1)
                .way(1, "", 1, 2)
                .way(2, wayTags, 2, 3, 4)
                .way(3, "", 4, 5)
                .way(4, "", 2, 6, 7, 4);
    }

    private void assertBlocks(SketchMap map, RoadVehicle type, Place from, Place to, double blocks) {
        Problem day = map.measured(folder, type, from, to);

        assertThat(day.travel().distance(from, to)).isCloseTo(blocks * BLOCK_KM, within(0.003));
        assertThat(SingleRoutes.kmAlong(day.pathBetween(from, to))).isCloseTo(blocks * BLOCK_KM, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"access=customers", "motor_vehicle=delivery", "highway=service|service=parking_aisle"})
    void aRoadForAccessIsNoShortCutHoweverShortItIs(String tags) {
        assertBlocks(shortCut(tags, ""), RoadVehicle.VAN, WEST, EAST, ROUND);
    }

    @Test
    void norIsItFromTheJunctionAtItsMouth() {
        assertBlocks(shortCut("access=private", ""), RoadVehicle.VAN, place("0", 1, 0), EAST, ROUND - 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxheight=3.9", "maxweight=7.5", "hgv=no", "barrier=lift_gate|hgv=destination"})
    void aSignOnANodeBindsALorryAndNotAVan(String tags) {
        assertBlocks(shortCut("", tags), RoadVehicle.LORRY, WEST, EAST, ROUND);
        assertBlocks(shortCut("", tags), RoadVehicle.VAN, WEST, EAST, THROUGH);
    }

    @Test
    void aStopBehindAPrivateGateIsServed() {
        SketchMap map = new SketchMap()
                .node(1, 0, 0)
                .node(2, 1, 0, "barrier=gate|access=private")
                .node(3, 2, 0)
                .way(1, "", 1, 2, 3);

        assertBlocks(map, RoadVehicle.VAN, WEST, EAST, THROUGH);
    }

    @Test
    void onAJunctionALimitBindsAllAndAGateOnlyTheSideRoad() {
        assertBlocks(shortCut("", "maxheight=3").way(5, "highway=service", 3, 8), RoadVehicle.LORRY, WEST, EAST, ROUND);
        assertBlocks(
                shortCut("", "barrier=gate|access=no").way(5, "highway=service", 3, 8),
                RoadVehicle.VAN,
                WEST,
                EAST,
                THROUGH);
        assertBlocks(shortCut("", "barrier=gate|access=private").way(5, "", 3, 8), RoadVehicle.VAN, WEST, EAST, ROUND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge=yes", "tunnel=yes", "highway=trunk|motorroad=yes", "highway=motorway_link"})
    void aStopBesideARoadWithNoHaltingIsServedFromTheStreet(String tags) {
        SketchMap map = new SketchMap()
                .node(1, 0, 0)
                .node(2, 2, 0)
                .node(3, 0, 0.1)
                .node(4, 2, 0.1)
                .way(1, "", 3, 1, 2, 4)
                .way(2, tags, 3, 4);
        Place beside = place("beside", 1.5, 0.09);

        assertThat(map.measured(folder, RoadVehicle.VAN, WEST, beside).travel().distance(WEST, beside))
                .isCloseTo(BLOCK_KM, within(0.003));
    }
}
