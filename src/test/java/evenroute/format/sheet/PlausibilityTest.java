package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.grid;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static evenroute.format.sheet.Days.texts;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.cli.Outcome;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.value.Conventions;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlausibilityTest {
    private static final Path LISTS = Path.of("src/test/resources/evenroute/format/sheet/tables");

    /** On one meridian: A is 11.1 km from D, and B 22.2 km. */
    private static final String ON_THE_GLOBE = "id,type,lat,lon\nD,depot,50,10\nA,,50.1,10\nB,,50.2,10";

    private static Outcome solve(String list, String depot, String table, String... more) {
        return Outcome.of(Stream.concat(
                        Stream.of(
                                "solve",
                                LISTS.resolve(list),
                                "--depot",
                                depot,
                                "--distances",
                                LISTS.resolve(table),
                                "--iterations=50"),
                        Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            three-ids.csv     | D  | half-of-zeros.km.csv | 0 | 13.00    | mirrored
            three-ids.csv     | D  | no-way-99999.km.csv  | 3 | 9.00     | 99999 is far beyond
            metres.csv        | D  | metres.km.csv        | 0 | 13000.00 | 1,000 times the straight lines
            unlike-labels.csv | r0 | unlike-labels.km.csv | 0 | 12.00    | in the rows' order
            """)
    void aDoubtfulTableIsPlannedWithAWarning(
            String list, String depot, String table, int status, String km, String warning) {
        Outcome outcome = solve(list, depot, table);

        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.out()).contains(" " + km);
        assertThat(outcome.err()).contains(warning);
    }

    @Test
    void theOptionThatAWarningNamesSettlesIt() {
        assertThat(solve("metres.csv", "D", "metres.km.csv").err()).contains("--distance-unit");
        assertThat(solve("metres.csv", "D", "metres.km.csv", "--distance-unit=metres")
                        .err())
                .doesNotContain("straight lines", "days");
    }

    /** The figures are those from D to A, from A to B and from D to B, and the same back. */
    private static Grid table(String figures) {
        return figures == null
                ? null
                : grid("table.csv", ",D,A,B\nD,0,%1$s,%3$s\nA,%1$s,0,%2$s\nB,%3$s,%2$s,0".formatted((Object[])
                                figures.split(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | 14 15 29       | 20 20 35       |
            true  | 8 8 16         |                | If the table is in miles
            true  | 14 15 2        |                | from D to B is 2 km, but the positions are 22.2 km apart
            true  | 14 15 2900     |                | from D to B is 2900 km
            true  | 14 15 29       | 1200 1200 2100 | If they are in seconds, say so. (--times-unit)
            true  |                | 0.3 0.3 0.6    | If they are in hours
            false | 14 15 29       |                |
            false | 3000 3100 4000 |                | If the table is in metres
            false |                | 900 950 1500   | If the table is in seconds
            false | 0 3 29         |                | If 0 stands for no way through
            false | 0 29 29        |                |
            """)
    void tablesAreHeldAgainstThePositionsAndEachOther(boolean positions, String km, String minutes, String warning) {
        Listing list = stops(positions ? ON_THE_GLOBE : "id,type\nD,depot\nA,\nB,");
        DayReading reading = DayReader.read(
                new DayLists("day", List.of(list), null, table(km), table(minutes), Conventions.USUAL, null), PLAIN);

        assertThat(texts(reading))
                .filteredOn(text -> text.startsWith("table.csv"))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,0            | 3000,4000      | -2500,1200     | If they are metres
            512300,5403100 | 512400,5403300 | 512350,5403050 | If they are metres
            2.3522,48.8566 | 4.0317,49.2583 | 1.9093,47.9029 | look like longitude
            0,0            | 30,40          | -25,12         |
            40,50          | 41.5,52        | 39,48.25       |
            """)
    void xAndYThatAreNoKmArePointedOut(String depot, String a, String b, String warning) {
        List<String> warnings = texts(read("id,type,x,y\nD,depot," + depot + "\nA,," + a + "\nB,," + b, PLAIN));

        assertThat(warnings.stream().limit(1))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(text -> text.contains(warning));
    }

    @Test
    void aDayThatLastsWeeksIsPointedOutWithItsCause() {
        String hundredStops = IntStream.range(0, 100)
                .mapToObj(i -> i + ",51.51,-0.11,216")
                .collect(Collectors.joining("\n", "id,lat,lon,service\n", ""));

        // 22.2 km to A and back take 222 hours.
        assertThat(texts(read(ON_THE_GLOBE, PLAIN.with(Option.SPEED, "0.1"))))
                .singleElement()
                .asString()
                .contains("takes 9 days", "speed");
        assertThat(texts(read(hundredStops, WITH_DEPOT.with(Option.VEHICLES, "1"))))
                .singleElement()
                .asString()
                .contains("each vehicle 15 days");
        assertThat(texts(read(hundredStops, WITH_DEPOT.with(Option.VEHICLES, "50"))))
                .isEmpty();
        assertThat(texts(read("id,lat,lon,from\nA,51.51,-0.11,2027-03-01 09:00\nB,51.52,-0.11,2027-03-21 09:00")))
                .anyMatch(text -> text.contains("window of B opens 20 days"));
    }
}
