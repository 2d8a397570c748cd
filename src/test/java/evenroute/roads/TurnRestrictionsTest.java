package evenroute.roads;

import static evenroute.testing.TinyTown.BLOCK_KM;
import static evenroute.testing.TinyTown.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.Methods;
import evenroute.app.saving.WorkFiles;
import evenroute.library.Evenroute;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.RoadVehicle;
import evenroute.model.Scenario;
import evenroute.model.internal.RoadSetup;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TurnRestrictionsTest {
    private static final Place WEST = place("0", 0.5, 0);
    private static final Place NORTH = place("north", 1, 0.5);
    private static final Place TOP = place("top", 0.5, 1);

    @TempDir
    Path folder;

    /**
     * Each way is named by its ends.
     *
     * <pre>
     *   4 -TOP-- 5 ----- 6
     *          NORTH     |
     *   1 -WEST- 2 ----- 3
     * </pre>
     */
    private static SketchMap block() {
        return new SketchMap()
                .node(1, 0, 0)
                .node(2, 1, 0)
                .node(3, 2, 0)
                .node(4, 0, 1)
                .node(5, 1, 1)
                .node(6, 2, 1)
                .way(12, "", 1, 2)
                .way(23, "", 2, 3)
                .way(25, "", 2, 5)
                .way(36, "", 3, 6)
                .way(45, "", 4, 5)
                .way(56, "", 5, 6);
    }

    private static void assertBlocks(Problem day, Place from, Place to, double blocks) {
        assertThat(day.travel().distance(from, to)).isCloseTo(blocks * BLOCK_KM, within(0.003));
        assertThat(SingleRoutes.kmAlong(day.pathBetween(from, to)))
                .as("the line that is drawn")
                .isCloseTo(blocks * BLOCK_KM, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "restriction=no_left_turn, 25, VAN, 4",
        "restriction=only_straight_on, 23, VAN, 4",
        "restriction=no_left_turn, 25, LORRY, 4",
        "restriction:hgv=no_left_turn, 25, LORRY, 4",
        "restriction:hgv=no_left_turn, 25, VAN, 1",
        "restriction=no_left_turn|except=psv;hgv, 25, LORRY, 1",
        "restriction=no_left_turn|except=psv;hgv, 25, VAN, 4"
    })
    void aBannedTurnSendsThoseThatItBindsRoundTheBlock(String tags, int into, RoadVehicle type, double blocks) {
        Problem day = block().restrictionAtNode(tags, 12, 2, into).measured(folder, type, WEST, NORTH);

        assertBlocks(day, WEST, NORTH, blocks);
        assertBlocks(day, NORTH, WEST, 1);
    }

    @Test
    void aBanAlongAWayLeavesThatWayOpenToThoseWhoStopOnIt() {
        Problem day = block().restrictionAlongWay("restriction=no_u_turn", 12, 25, 45)
                .measured(folder, RoadVehicle.VAN, WEST, NORTH, TOP);

        assertBlocks(day, WEST, TOP, 4);
        assertBlocks(day, WEST, NORTH, 1);
        assertBlocks(day, NORTH, TOP, 1);
        assertBlocks(day, TOP, WEST, 2);
    }

    @Test
    void withNoWayRoundAVehicleTurnsAtADeadEndAndNotInTheStreet() {
        Problem day = new SketchMap()
                .node(1, 0, 0)
                .node(2, 1, 0)
                .node(3, 1.1, 0)
                .node(4, 2, 0)
                .node(5, 1, 1)
                .way(12, "", 1, 2)
                .way(23, "", 2, 3)
                .way(34, "", 3, 4)
                .way(25, "", 2, 5)
                .restrictionAtNode("restriction=no_left_turn", 12, 2, 25)
                .measured(folder, RoadVehicle.VAN, WEST, NORTH);

        assertBlocks(day, WEST, NORTH, 3);
    }

    @Test
    void aStopOnTheJunctionIsReachedAndLeftByAnyRoad() {
        Place corner = place("corner", 1, 0);
        Problem day = block().restrictionAtNode("restriction=no_left_turn", 12, 2, 25)
                .measured(folder, RoadVehicle.VAN, WEST, NORTH, corner);

        assertBlocks(day, WEST, corner, 0.5);
        assertBlocks(day, corner, NORTH, 0.5);
        assertBlocks(day, NORTH, corner, 0.5);
        assertBlocks(day, corner, WEST, 0.5);
    }

    @Test
    void aSavedDayDrawsTheWayRoundWithoutTheMap() {
        Problem day = block().restrictionAtNode("restriction=no_left_turn", 12, 2, 25)
                .measured(folder, RoadVehicle.VAN, WEST, NORTH);
        Path file = folder.resolve("day.evenroute");
        WorkFiles.save(
                file,
                new Work(
                        Scenario.of(day),
                        Setup.defaultsOf(Methods.byDefault()),
                        List.of(),
                        Picks.NONE,
                        OnShow.NOTHING));

        assertBlocks(Evenroute.open(file).problem(), WEST, NORTH, 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void onRandomTownsTheTablesAndShapesAgreeWithDijkstra(int seed) {
        PreparedMap map = randomTown(new Random(seed)).preparedIn(folder);

        for (RoadVehicle type : RoadVehicle.values()) {
            SingleRoutes.assertAgreeOn(map, new RoadSetup("town", map.fingerprint(), type, 1), 16);
        }
    }

    /** A crooked grid. The way east from a node has twice its number, and the way north one more. */
    private static SketchMap randomTown(Random random) {
        int side = 7;
        List<String> streets =
                List.of("", "", "", "", "maxspeed=60", "oneway=yes", "oneway=-1", "hgv=no", "access=destination");
        SketchMap town = new SketchMap();
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int node = 1 + row * side + column;
                town.node(
                        node,
                        1 + column + random.nextDouble(0.4),
                        1 + row + random.nextDouble(0.4),
                        random.nextInt(25) == 0 ? "maxheight=3" : "");
                if (column < side - 1) {
                    town.way(2 * node, streets.get(random.nextInt(streets.size())), node, node + 1);
                }
                if (row < side - 1) {
                    town.way(2 * node + 1, streets.get(random.nextInt(streets.size())), node, node + side);
                }
                if (row > 0 && column > 0 && row < side - 1 && column < side - 1) {
                    List<Integer> ways = List.of(2 * node, 2 * node + 1, 2 * (node - 1), 2 * (node - side) + 1);
                    int from = random.nextInt(4);
                    String rule = random.nextInt(4) == 0 ? "restriction=only_straight_on" : "restriction=no_left_turn";
                    town.restrictionAtNode(rule, ways.get(from), node, ways.get((from + 1 + random.nextInt(3)) % 4));
                    if (random.nextInt(3) == 0) {
                        town.restrictionAlongWay(
                                "restriction=no_u_turn", 2 * (node - 1), 2 * node + 1, 2 * (node + side - 1));
                    }
                }
            }
        }
        return town;
    }
}
