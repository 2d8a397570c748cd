package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.testing.TinyTown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadsCommandTest {
    /** A lies on the one-way street, so the trip to it goes round a block of 1.112 km a side. */
    private static final String DAY = "id,type,lat,lon\nD,depot,0,10\nA,,0.0025,10.01\n";

    /** Either side of the bridge of 3 m. Under it the round is 6 blocks; without it, 2.8 + 2.6 + 1.8 by the one-way street. */
    private static final String BRIDGE_DAY = "id,type,lat,lon\nD,depot,0,10\nE,,0.01,10.018\nS,,0,10.018\n";

    @TempDir
    Path folder;

    private Outcome solve(String list, Object... options) throws IOException {
        Path stops = Files.writeString(folder.resolve("stops.csv"), list);
        return Outcome.of(Stream.concat(
                        Stream.of(
                                "solve",
                                stops,
                                "--roads",
                                TinyTown.writeIn(folder),
                                "--map-cache",
                                folder.resolve("maps"),
                                "--iterations",
                                100),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void stopsWithoutARoadAreNamedAndTheRestIsPlanned() throws IOException {
        Outcome solved = solve(DAY + "Isle,,0.01,10.055\nFar,,0,13\n", "--road-vehicle", "lorry", "--slowdown", 1.5);

        assertThat(solved.status()).isEqualTo(3);
        assertThat(solved.out())
                .contains("on the roads of tiny-town.osm, for lorries, with times × 1.5; © OpenStreetMap contributors")
                .containsPattern("1 +4\\.4")
                .containsPattern("Isle.*No road leads to it")
                .containsPattern("Far.*off the map");
    }

    @Test
    void whatCannotBeDrivenIsRefusedWithItsRemedy() throws IOException {
        assertRefused(solve("id,type,x,y\nD,depot,0,0\nA,,3,4\n"), "Roads need latitudes and longitudes");
        assertRefused(solve(DAY.replace("0,10\n", "0,13\n")), "The depot \"D\" has no road.");
        assertRefused(solve(DAY + "B,,,\n"), "Stop B has no position and no address.");
        assertRefused(solve(DAY, "--slowdown", 30), "a factor from 0.5 to 5");
        assertRefused(solve(DAY, "--csv", folder.resolve("tiny-town.osm")), "is an input");
        assertRefused(Outcome.of("solve", "delivery-day", "--slowdown", 2), "Give an extract with --roads.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Height m          | 2.6    | 6.67 | a van of 2.6 m and 3.5 t
            height            | 3.4    | 8.01 | a van of 3.4 m and 3.5 t
            Height (cm)       | 300    | 6.67 | a van of 3 m and 3.5 t
            Vehicle height mm | 3010   | 8.01 | a van of 3.01 m and 3.5 t
            Height            | 10'    | 8.01 | a van of 3.048 m and 3.5 t
            Height            | 9 ft 6 | 6.67 | a van of 2.8956 m and 3.5 t
            GVW kg            | 7500   | 8.01 | a lorry of 4 m and 7.5 t
            Gross weight (kg) | 2800   | 6.67 | a van of 2 m and 2.8 t
            gross_weight      | 12 t   | 8.01 | a lorry of 4 m and 12 t
            road_vehicle      | Truck  | 8.01 | a lorry of 4 m and 18 t
            """)
    void aFleetsListSaysWhatEachVehicleIs(String title, String cell, String km, String kind) throws IOException {
        Outcome solved = solve(BRIDGE_DAY, "--fleet", fleet(title, cell));

        assertThat(solved.out()).contains(kind).containsPattern("1 +" + Pattern.quote(km));
        assertThat(solved.status()).isZero();
    }

    @Test
    void aSizeInTheWrongUnitIsRefusedByItsPlace() throws IOException {
        assertRefused(solve(BRIDGE_DAY, "--fleet", fleet("Height", "260")), "row 2, column \"Height\"");
        assertRefused(solve(BRIDGE_DAY, "--fleet", fleet("Gross weight", "3500")), "Give it in tonnes");
        assertRefused(solve(BRIDGE_DAY, "--fleet", fleet("road_vehicle", "bike")), "Write van or lorry.");
        assertRefused(solve(BRIDGE_DAY, "--vehicle-height", 260), "metres, such as 2.6");
    }

    @Test
    void anOptionGivesEveryVehicleItsHeight() throws IOException {
        assertThat(solve(BRIDGE_DAY, "--vehicles", 1, "--vehicle-height", 3.2).out())
                .containsPattern("1 +8\\.0");
    }

    private Path fleet(String title, String cell) throws IOException {
        return Files.writeString(folder.resolve("fleet.csv"), "id," + title + "\nours," + cell + "\n");
    }

    private static void assertRefused(Outcome outcome, String reason) {
        assertThat(outcome.err()).contains(reason);
        assertThat(outcome.status()).isEqualTo(2);
    }
}
