package evenroute.format.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.Baseline;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.GreatCircles;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFileTest {
    private static final String FILE = """
            {"version": 1,
             "date": "2027-03-01",
             "depots": [{"id": "D", "lat": 52.1, "lon": 21.0}],
             "fleet": [{"count": 2, "capacity": 9, "from": "22:00", "to": "06:00"}],
             "stops": [
              {"id": "007", "lat": 52.2, "lon": 21.1, "demand": 3, "from": "23:30", "to": "00:30"},
              {"id": 8, "lat": 52.3, "lon": 21.2, "service": 5, "from": "01:00", "to": "02:00"}]}
            """;

    private static Scenario read(String content) {
        return ProblemReader.read(new Text("day.json", content));
    }

    private static Scenario rewritten(Scenario scenario) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemWriter.write(scenario, out);
        return read(out.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aNightShiftsWindowsRunIntoTheNextDay() {
        Problem problem = read(FILE).problem();

        assertThat(problem.vehicles().get(0).shift()).isEqualTo(new Window(22 * 60, 30 * 60));
        assertThat(problem.stops())
                .extracting(Stop::id, Stop::window)
                .containsExactly(
                        tuple("007", new Window(23.5 * 60, 24.5 * 60)), tuple("8", new Window(25 * 60, 26 * 60)));
        assertThat(problem.travel()).isEqualTo(new GreatCircles(2));
    }

    @Test
    void theWholeModelSurvivesWritingAndReading() throws IOException {
        double none = Double.POSITIVE_INFINITY;
        double[][] km = {{0, 1.25, 2, 7}, {3, 0, none, 7}, {4, 5, 0, 1e-9}, {1, 1, 1.0 / 3, 0}};
        double[][] minutes = {{0, 6, 7, 8}, {8, 0, none, 8}, {9, 10, 0, 8}, {2, 2, 2, 0}};
        Place shop = new Place(
                "=007", "Caf\u00e9 \"\u0141\u00f3d\u017a\"", "1 High St\nBack door", new Position(19.5, 51.75));
        Vehicle van = Vehicle.basedAt("north")
                .withId("van")
                .withEnd("south")
                .withCapacity(none, 4)
                .withShift(new Window(22 * 60, 30 * 60))
                .withMaxDuration(400)
                .withMaxDistance(120.5)
                .withSkills(Set.of("cold", "lift"))
                .withCosts(new Costs(0.4, 25, 60));
        Problem problem = new Problem(
                "Night",
                List.of(
                        new Depot(Place.withoutPosition("north"), new Window(21 * 60, none)),
                        new Depot(Place.at("south", 19, 51), Window.ALWAYS)),
                List.of(
                        new Stop(
                                shop,
                                List.of(0.1, 2.0),
                                7.5,
                                new Window(-none, 25 * 60 + 0.25),
                                Set.of("cold"),
                                -2,
                                Map.of("Phone", "+48 1")),
                        Stop.at(Place.withoutPosition("too early")).withWindow(new Window(60, 120))),
                List.of(new VehicleType(van, 3), new VehicleType(van.withId("").withEnd(null), VehicleType.UNLIMITED)),
                new TravelTable(List.of("south", "=007", "north", "too early"), km, minutes, true),
                Units.clockTimesOn(LocalDate.of(2027, 3, 1)).withLoads(List.of("kg", "pallets")));
        Baseline today =
                new Baseline("Today", new Plan(List.of(new Route("van-2", List.of("=007")))), Map.of("van-2", 31.0));
        Scenario scenario =
                new Scenario(problem, Map.of(Resource.SHIFT_SHARE, 10.0), List.of(today), "A note", List.of());

        assertThat(rewritten(scenario)).isEqualTo(scenario);
    }

    @Test
    void pinsAndLocksAreKeptAndMustNameWhatIsThere() throws IOException {
        String pinned = FILE.replace("\"version\": 1,", """
                "version": 1, "pins": [{"stop": "007", "vehicle": "2"}],
                "locks": [{"vehicle": "1", "stops": ["8"], "whole": true}],""");

        assertThat(rewritten(read(pinned)).problem().pins())
                .isEqualTo(Pins.NONE.withPin("007", "2").withLock("1", new Pins.Lock(List.of("8"), true)));
        assertThatThrownBy(() -> read(pinned.replace("[\"8\"]", "[\"9\"]")))
                .hasMessageContainingAll("line 2", "9", "one of the stops");
    }

    @Test
    void aStopOutAtSeaIsNamedInAWarning() {
        assertThat(read(FILE).warnings()).isEmpty();
        assertThat(read(FILE.replace("52.2, \"lon\": 21.1", "0, \"lon\": 0")).warnings())
                .singleElement()
                .asString()
                .contains("\"007\" is at 0, 0");
    }

    @Test
    void soDoBareNumbersRoundingAndGreatCircles() throws IOException {
        Scenario bare = Scenario.of(SmallProblems.problem(
                        SmallProblems.VAN, 0, SmallProblems.stop("1", -0.1, 1e7).withWindow(new Window(3, 9000.5)))
                .withTravel(new StraightLines(Rounding.TENTHS, 1)));

        assertThat(rewritten(bare)).isEqualTo(bare);
        assertThat(rewritten(read(FILE))).isEqualTo(read(FILE));
    }

    @Test
    void aTableOfDistancesAloneGetsItsTimesFromTheSpeed() {
        Problem problem = read("""
                {"version": 1, "depots": [{"id": "D"}], "fleet": [{}], "stops": [{"id": "A"}],
                 "travel": {"speed": 40, "ids": ["D", "A"], "distances": [[0, 10], [null, 0]]}}
                """).problem();
        List<Place> places = problem.places();

        assertThat(problem.travel().time(places.get(0), places.get(1))).isEqualTo(15);
        assertThat(problem.travel().time(places.get(1), places.get(0))).isInfinite();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "demand"        | "demnad"                | line 6: "demnad" is not a key of item 1 of "stops". Did you mean "demand"?
            "version": 1    | "version": 3, "new": 1  | line 1: the file is in version 3
            "version": 1,   | "name": "a",            | the file has no "version"
            "demand": 3     | "demand": -3            | line 6: "demand" is -3, but must be a number from 0 up
            "demand": 3     | "demand": "3"           | line 6: "demand" is "3", but must be a number, with no quotes
            "demand": 3     | "demand": 1e999         | line 6: "demand" is 1e999
            "demand": 3     | "demand": [3, 1]        | line 6: "demand" has 2 amounts
            "demand": 3     | "lat": 3                | line 6: "lat" is given twice
            "demand": 3,    | "demand": 3             | line 6: this is not valid JSON
            "id": 8         | "id": "007"             | line 7: the id "007" is already used on line 6
            "01:00"         | "25:70"                 | line 7: "from" is "25:70", but must be a clock time
            "01:00"         | 1                       | line 7: "from" is 1, but must be a clock time
            "01:00"         | "03:00 +0d"             | line 7: "to" is "02:00", but must be no earlier
            "lat": 52.3     | "lat": 152.3            | are swapped
            "lat": 52.3     | "x": 52.3               | line 7: "8" has x and y
            "2027-03-01"    | "01/03/2027"            | line 2: "date" is "01/03/2027"
            "2027-03-01"    | null                    | line 4: the clock time "22:00" needs a date
            "count": 2      | "depot": "E"            | line 4: there is no depot "E"
            "count": 2      | "count": 2.5            | line 4: "count" is 2.5
            """)
    void aMistakeIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FILE.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFileCutAnywhereSaysSo() {
        for (int length = 1; length < FILE.length() - 1; length++) {
            String cut = FILE.substring(0, length);
            assertThatThrownBy(() -> read(cut), "%s", cut)
                    .hasMessageContaining(", line ")
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() {
        List<String> scraps = List.of("", "null", "[", "]", "{}", "[[1]]", "\"", "-", "1e99", "true", ",", "0", "\"\"");
        int refused = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            int at = random.nextInt(FILE.length() - 9);
            try {
                read("{" + FILE.substring(1, Math.max(1, at)) + scraps.get(random.nextInt(scraps.size()))
                        + FILE.substring(at + random.nextInt(9)));
            } catch (BadInputException clear) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
