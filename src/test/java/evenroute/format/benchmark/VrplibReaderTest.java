package evenroute.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Scenario;
import evenroute.model.Shipment;
import evenroute.model.StraightLines;
import evenroute.model.TravelTable;
import evenroute.model.Vehicle;
import evenroute.testing.SmallProblems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrplibReaderTest {
    private static final String FILE = """
            NAME : tiny
            TYPE : CVRP
            DIMENSION : 3
            CAPACITY : 10
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 3 4
            3 1 1
            DEMAND_SECTION
            1 0
            2 7
            3 6
            DEPOT_SECTION
            1
            -1
            EOF
            """;

    private static Scenario read(String content) {
        return VrplibReader.read(new Text("tiny.vrp", content));
    }

    private static Problem withKeys(String keys) {
        return read(FILE.replace("NODE_COORD_SECTION", keys + "\nNODE_COORD_SECTION"))
                .problem();
    }

    @Test
    void nodesAreNumberedFromZeroAndLegsAreWhole() {
        Problem problem = read(FILE).problem();

        assertThat(problem.stops())
                .containsExactly(
                        SmallProblems.stop("1", 3, 4).withDemand(7),
                        SmallProblems.stop("2", 1, 1).withDemand(6));
        assertThat(problem.travel()).isEqualTo(new StraightLines(Rounding.WHOLE, 1));
        assertThat(problem.hasUnlimitedFleet()).isTrue();
    }

    /** Between four nodes, the leg from a to b is written "ab", smaller first. */
    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
        "LOWER_ROW, 12 13 23 14 24 34",
        "UPPER_COL, 12 13 23 14 24 34",
        "UPPER_ROW, 12 13 14 23 24 34",
        "LOWER_COL, 12 13 14 23 24 34",
        "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0"
    })
    void everyLayoutOfATableGivesTheSameLegs(String layout, String cells) {
        Problem problem = read("DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout
                        + "\nEDGE_WEIGHT_SECTION\n" + cells + "\nEOF")
                .problem();
        double[][] legs = {{0, 12, 13, 14}, {12, 0, 23, 24}, {13, 23, 0, 34}, {14, 24, 34, 0}};

        assertThat(problem.travel()).isEqualTo(new TravelTable(List.of("0", "1", "2", "3"), legs, legs, false));
    }

    @Test
    void theDistanceLimitCountsServiceTime() {
        Problem problem = withKeys("DISTANCE : 12\nSERVICE_TIME : 3");
        JudgedPlan plan = new Judge(problem).judge(SmallProblems.plan("1", "2"));

        // 5 + 3 + 5 is over 12, and 1 + 3 + 1 is not.
        assertThat(plan.violations())
                .extracting(Violation::vehicle, Violation::rule)
                .containsExactly(tuple("1", Violation.Rule.DURATION));
    }

    @Test
    void anOpenProblemsRoutesEndAtTheirLastStop() {
        Problem problem = read(FILE.replace("CVRP", "OVRP")).problem();

        assertThat(new Judge(problem).judge(SmallProblems.plan("1", "2")).distance())
                .isEqualTo(5 + 1);
    }

    @Test
    void aPrizeIsAFeeAndDistanceThenCostsOne() {
        Problem problem = withKeys("PRIZE_SECTION\n1 0\n2 8\n3 0");
        JudgedPlan plan = new Judge(problem).judge(SmallProblems.plan("2"));

        assertThat(plan.cost()).isEqualTo(1 + 1 + 8);
        assertThat(problem.stops().get(1).fee()).isEmpty();
    }

    @Test
    void aDepotsNumberInASolutionIsAReloadThatWaitsForTheRelease() throws IOException {
        Problem problem =
                withKeys("VEHICLES : 1\nVEHICLES_RELOAD_DEPOT_SECTION\n1 1\nRELEASE_TIME_SECTION\n1 0\n2 0\n3 50");
        String solution = "Route #1: 1 0 2\nCost 12\n";
        JudgedPlan plan = new Judge(problem)
                .judge(SolutionReader.read(new Text("tiny.sol", solution), problem)
                        .plans()
                        .get(0)
                        .plan());
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        SolutionWriter.write(problem, plan, Goal.DEFAULT, written);

        assertThat(plan.violations()).isEmpty();
        assertThat(plan.routes().get(0).finish()).isEqualTo(50 + 1 + 1);
        assertThat(written.toString(StandardCharsets.US_ASCII)).isEqualTo(solution);
    }

    @Test
    void eachColumnOfTheDemandsIsAKindOfLoad() {
        String file = FILE.replace("1 0\n2 7\n3 6", "1 0 0\n2 7 1\n3 6 2\nBACKHAUL_SECTION\n1 0 0\n2 0 3\n3 0 0");
        Problem problem = read(file.replace(": 10", ": 10 4")).problem();

        assertThat(problem.stops().get(0))
                .isEqualTo(SmallProblems.stop("1", 3, 4).withDemand(7, 1).withPickup(0, 3));
        assertThat(problem.vehicles().get(0).capacity()).containsExactly(10.0, 4.0);
        assertThatThrownBy(() -> read(file)).hasMessageContaining("line 4: \"10\" has 1 value, but needs 2");
    }

    @Test
    void aTravellingSalesmanHasOneVehicle() {
        assertThat(read(FILE.replace("CVRP", "TSP")).problem().vehicles()).hasSize(1);
    }

    @Test
    void inAPdptwFileTheLastColumnsPairNodes() {
        Problem problem = read(FILE.replace("CVRP", "PDPTW")
                        .replace(
                                "DEMAND_SECTION\n1 0\n2 7\n3 6",
                                "PICKUP_AND_DELIVERY_SECTION\n1 0 0 99 0 0 0\n2 -7 0 99 1 3 0\n3 7 0 99 1 0 2"))
                .problem();

        assertThat(problem.shipments()).containsExactly(new Shipment("2", "1", List.of(7.0)));
    }

    @Test
    void theDepotNeedNotBeTheFirstNode() {
        Problem problem =
                read(FILE.replace("3 6", "3 0").replace("1\n-1", "3\n-1")).problem();

        assertThat(problem.places()).extracting(Place::id).containsExactly("2", "0", "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EOF           | STATION_SECTION;1 0;EOF       | not support STATION_SECTION (line 17)
            NAME : tiny   | ENERGY_CAPACITY : 2           | not support ENERGY_CAPACITY (line 1)
            CVRP          | VRPB                          | not support TYPE VRPB (line 2)
            CVRP          | MTVRP                         | no VEHICLES_RELOAD_DEPOT_SECTION
            CVRP          | PDPTW                         | no PICKUP_AND_DELIVERY_SECTION
            EOF           | LINEHAUL_SECTION;1 0;EOF      | line 17: LINEHAUL_SECTION and DEMAND_SECTION give the same
            EOF           | PRIZE_SECTION;1 5;2 5;3 5;EOF | line 15: node 1 is a depot
            EUC_2D        | GEO                           | not support EDGE_WEIGHT_TYPE GEO
            EUC_2D        | FLOOR_2D;SCALE : 100          | not support EDGE_WEIGHT_TYPE FLOOR_2D with SCALE 100
            EUC_2D        | EUC_2D;SCALE : 100            | not support EDGE_WEIGHT_TYPE EUC_2D with SCALE 100
            CVRP          | VRPTW                         | no TIME_WINDOW_SECTION
            NAME : tiny   | CAPACITY : 5                  | line 4: CAPACITY is given twice
            2 7           | 2 7 1                         | line 12: "2 7 1" has 3 values, but needs 2
            2 7           | 3 7                           | line 13: node 3 is already on line 12
            DIMENSION : 3 | DIMENSION : 4                 | line 9: NODE_COORD_SECTION ends after 3 of 4 nodes
            -1            | 2                             | line 16: node 2 is a depot
            """)
    void whatCannotBeReadIsRefusedByName(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FILE.replace(good, bad.replace(';', '\n'))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFileCutAnywhereIsRefusedOrIsWholeAndWarnedOf() {
        for (int length = 1; length < FILE.length() - 1; length++) {
            try {
                Scenario cut = read(FILE.substring(0, length));
                assertThat(cut.problem()).isEqualTo(read(FILE).problem());
                assertThat(cut.warnings()).singleElement().asString().contains("no EOF");
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageContaining("line ");
            }
        }
    }

    @Test
    void aUnitOfDistanceCostsOneBesideAFixedCost() {
        Problem problem = withKeys("VEHICLES : 1\nVEHICLES_FIXED_COST : 7");

        assertThat(new Judge(problem).judge(SmallProblems.plan("1")).cost()).isEqualTo(7 + 5 + 5);
    }

    @Test
    void aFileWithNoDemandsHasStopsThatTakeNoLoad() {
        Scenario read = read(FILE.replace("DEMAND_SECTION\n1 0\n2 7\n3 6\n", ""));

        assertThat(read.warnings()).singleElement().asString().contains("no DEMAND_SECTION");
        assertThat(read.problem().stops()).extracting(stop -> stop.demand(0)).containsExactly(0.0, 0.0);
    }

    @Test
    void vehiclesWithNoDepotOfTheirOwnStartAtTheFirst() {
        String file =
                FILE.replace("2 7", "2 0").replace("1\n-1", "1\n2\n-1").replace("CAPACITY", "VEHICLES : 1\nCAPACITY");
        Problem problem = read(file).problem();

        assertThat(read(file).warnings()).singleElement().asString().contains("the first depot");
        assertThat(problem.vehicles()).extracting(Vehicle::start).containsExactly("0");
    }
}
