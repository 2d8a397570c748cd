package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.testing.TinyTown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadsCommandTest {
    /** A lies on the one-way street, so the trip to it goes round a block of 1.112 km a side. */
    private static final String DAY = "id,type,lat,lon\nD,depot,0,10\nA,,0.0025,10.01\n";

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

    private static void assertRefused(Outcome outcome, String reason) {
        assertThat(outcome.err()).contains(reason);
        assertThat(outcome.status()).isEqualTo(2);
    }
}
