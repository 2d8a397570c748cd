package evenroute.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolomonReaderTest {
    private static final String FILE = """
            TINY

            VEHICLE
            NUMBER     CAPACITY
              2         50

            CUSTOMER
            CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

                0      10         10          0          0        200          0
                1      13         14         20          5         60         15
                2       4          2         35         30         90         15
            """;

    private static Scenario read(String content) {
        return SolomonReader.read(new Text("tiny.txt", content));
    }

    @Test
    void theFirstRowIsTheDepotAndTheRestAreStops() {
        Problem problem = read(FILE).problem();

        assertThat(problem.name()).isEqualTo("TINY");
        assertThat(problem.depots()).containsExactly(new Depot(Place.at("0", 10, 10), new Window(0, 200)));
        assertThat(problem.fleet()).containsExactly(new VehicleType(SmallProblems.VAN.withCapacity(50), 2));
        assertThat(problem.stops())
                .containsExactly(
                        SmallProblems.stop("1", 13, 14)
                                .withDemand(20)
                                .withWindow(new Window(5, 60))
                                .withService(15),
                        SmallProblems.stop("2", 4, 2)
                                .withDemand(35)
                                .withWindow(new Window(30, 90))
                                .withService(15));
    }

    @Test
    void theLayoutOfHeadingsAndLineEndsDoesNotMatter() {
        String other = FILE.replaceFirst("(?s)VEHICLE.*CUSTOMER", "VEHICLE NUMBER 2\nCAPACITY 50")
                .replaceAll(" +", "\t")
                .replace("\n", "\r\n");

        assertThat(read(other)).isEqualTo(read(FILE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20          5 | 2O 5   | line 11: the demand is "2O"
            20          5 | -2 5   | line 11: the demand is -2
            20          5 | NaN 5  | line 11: the demand is "NaN"
            20          5 | 20 70  | line 11: the window closes at 60, before it opens at 70
            20          5 | 20     | has 6 values, but needs 7
            2       4     | 1 4    | line 12: customer 1 is already on line 11
            2         50  | 2      | line 3: VEHICLE needs two numbers
            200          0| 200 5  | line 10: the first row is the depot
            """)
    void aBadValueIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FILE.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPublishedFileCutAnywhereIsRefusedOrWarnedOf() {
        String whole = FILE.replace("TINY", "R101");
        for (int length = 1; length < whole.length() - 1; length++) {
            try {
                assertThat(read(whole.substring(0, length)).warnings())
                        .singleElement()
                        .asString()
                        .contains("cut short");
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageContaining("tiny.txt, line ");
            }
        }
    }

    @Test
    void aCutInsideTheLastNumberIsRefusedButAMissingLineBreakIsNot() {
        assertThatThrownBy(() -> read(FILE.substring(0, FILE.length() - 2))).hasMessageContaining("cut short");
        assertThat(read(FILE.strip())).isEqualTo(read(FILE));
    }
}
