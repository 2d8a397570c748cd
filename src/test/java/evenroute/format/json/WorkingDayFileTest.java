package evenroute.format.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.testing.PublicData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingDayFileTest {
    private static final String FILE = """
            {"version": 2, "date": "2027-03-01", "loads": ["kg", "crates"], "margin": 5, "currency": "EUR",
             "depots": [{"id": "yard", "x": 0, "y": 0}, {"id": "hub", "x": 9, "y": 0}],
             "fleet": [{"id": "van", "depot": "yard", "from": "07:00", "to": "16:00", "cost_per_hour": 18,
               "breaks": [{"minutes": 45, "from": "11:30", "to": "13:30"}, {"minutes": 15, "after_driving": 120}],
               "reload": {"minutes": 20, "depots": ["hub"], "max": 2}, "slowdown": 1.5, "own": false, "carried": {"work": -35, "stops": 0},
               "overtime_after": 480, "cost_per_overtime_hour": 27, "paid_minutes": 240, "driver": "Ana", "plate": "X1"}],
             "stops": [
              {"id": "a", "x": 1, "y": 1, "windows": [{"from": "16:00", "to": "19:00"}, {"from": "09:00", "to": "13:00"}],
               "pickup": [0, 6], "ready": "10:00", "setup": 4, "customer": "C1", "fee": 0, "depot": "hub"},
              {"id": "b", "x": 2, "y": 1}, {"id": "c", "x": 3, "y": 1}],
             "shipments": [{"pickup": "b", "delivery": "c", "load": [150, 15]}]}
            """;

    private static Scenario read(String content) {
        return ProblemReader.read(new Text("day.json", content));
    }

    private static String written(Scenario scenario) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemWriter.write(scenario, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void everyKeyReachesTheProblemAndIsWrittenBack() throws IOException {
        Problem day = read(FILE).problem();

        assertThat(day.stops().get(0))
                .isEqualTo(Stop.at(Place.at("a", 1, 1))
                        .withWindows(List.of(new Window(540, 780), new Window(960, 1140)))
                        .withPickup(0, 6)
                        .withReady(600)
                        .withSetup(4)
                        .withCustomer("C1")
                        .withFee(0)
                        .withDepot("hub"));
        assertThat(day.fleet().get(0).vehicle())
                .isEqualTo(Vehicle.basedAt("yard")
                        .withId("van")
                        .withShift(new Window(420, 960))
                        .withBreaks(
                                List.of(new Break.Within(45, new Window(690, 810)), new Break.AfterDriving(15, 120)))
                        .withReload(new Reload(20, List.of("hub"), 2))
                        .withSlowdown(1.5)
                        .withCarried(Map.of(Resource.WORK, -35.0, Resource.STOPS, 0.0))
                        .withOwn(false)
                        .withDriver("Ana")
                        .withPlate("X1")
                        .withCosts(new Costs(0, 18, 0)
                                .withOvertimeAfter(480)
                                .withPerOvertimeHour(27)
                                .withPaidMinutes(240)));
        assertThat(day.shipments()).containsExactly(new Shipment("b", "c", List.of(150.0, 15.0)));
        assertThat(day.margin()).isEqualTo(5);
        assertThat(day.currency()).isEqualTo("EUR");
        assertThat(read(written(Scenario.of(day))).problem()).isEqualTo(day);
    }

    @Test
    void aFileIsVersionTwoOnlyIfItNeedsToBe() throws IOException {
        Problem plain = read("""
                {"version": 2, "depots": [{"id": "d", "x": 0, "y": 0}], "fleet": [{}],
                 "stops": [{"id": "a", "x": 1, "y": 1, "details": {"fee": "none"}}]}
                """).problem();
        Problem tied = plain.withStops(List.of(plain.stops().get(0).withDepot("d")));

        assertThat(written(Scenario.of(plain))).contains("\"version\": 1");
        assertThat(written(Scenario.of(tied))).contains("\"version\": 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 2            | "version": 1                | line 1: "margin" needs version 2
            "delivery": "c",        | ''                          | line 11: item 1 of "shipments" has no "delivery"
            "delivery": "c"         | "delivery": "z"             | line 11: "delivery" is "z", but must be the id of one
            "delivery": "c"         | "delivery": "b"             | line 11: stop "b" is already an end of a shipment
            "to": "16:00", "cost    | "to": "11:00", "cost        | line 4: "breaks" is refused. The break that starts at 11:30
            "after_driving": 120    | "after_driving": 0          | line 4: "after_driving" is 0, but must be a number above 0
            , "after_driving": 120  | ''                          | line 4: a break must say when it is due in one way
            , "to": "13:30"         | ''                          | line 4: a break needs both
            "slowdown": 1.5         | "slowdown": 0               | line 5: "slowdown" is refused
            "work": -35             | "wrok": -35                 | "wrok"
            {"work": -35, "stops": 0} | -35                       | line 5: "carried" is -35
            ["hub"]                 | ["hbu"]                     | line 5: there is no depot "hbu"
            "depot": "hub"          | "depot": "shed"             | line 9: there is no depot "shed"
            "setup": 4              | "setup": 4, "to": "12:00"   | line 8: a stop with "windows" has no "from" or "to"
            """)
    void aSlipIsNamedByItsLineAndKey(String sound, String damaged, String message) {
        assertThatThrownBy(() -> read(FILE.replace(sound, damaged)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFeeNeedsCostsToBeWeighedAgainst() {
        String free = FILE.replace("\"cost_per_hour\": 18,", "").replace("\"cost_per_overtime_hour\": 27,", "");

        assertThatThrownBy(() -> read(free)).hasMessageContaining("line 9: \"fee\" is refused");
    }

    @Test
    void thePublicDaysOpenAndReadBackAsTheyWere() throws IOException {
        try (Stream<Path> files = Files.list(PublicData.file("days"))) {
            List<Path> days = files.filter(file -> !file.toString().endsWith(".vroom.json"))
                    .toList();
            assertThat(days).isNotEmpty();
            for (Path file : days) {
                Scenario day = read(Files.readString(file));

                assertThat(read(written(day))).as("%s", file).isEqualTo(day);
            }
        }
    }
}
