package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.testing.TwoTowns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddressesCommandTest {
    private static final String SHOPS = "id,street,town\nA,10 Mill Lane,Ashby\nB,5 High St,Brill\n";

    @TempDir
    static Path folder;

    private static Outcome solve(String list, String depot) throws IOException {
        Path stops = Files.writeString(folder.resolve("stops.csv"), list);
        return Outcome.of(
                "solve",
                stops,
                "--roads",
                TwoTowns.writeTo(folder),
                "--map-cache",
                folder,
                "--depot-at",
                depot,
                "--iterations",
                100);
    }

    @Test
    void aListOfAddressesIsPlanned() throws IOException {
        Outcome solved = solve(SHOPS, "1 Mill Lane");

        assertThat(solved.out()).contains("Looked up 3 addresses: 3 sure.");
        assertThat(solved.status()).isZero();
    }

    @Test
    void everyDoubtfulOrMissingAddressIsNamedAndLeftUnserved() throws IOException {
        String many = IntStream.range(500, 530)
                .mapToObj(n -> "N" + n + "," + n + " Mill Lane,\n")
                .collect(Collectors.joining());

        Outcome solved = solve(SHOPS + "C,5 High Street,\nD,3 Pudding Lane,\n" + many, "48, 2");

        assertThat((solved.out() + solved.err()).replaceAll("\\s+", " "))
                .contains("Looked up 34 addresses: 2 sure, 31 doubtful, 1 not found.")
                .contains("\"5 High Street\" may be High Street 5, Ashby (this street is in 2 towns)")
                .contains("\"3 Pudding Lane\" was not found in two-towns.osm")
                .contains("\"529 Mill Lane\" may be");
        assertThat(solved.status()).isEqualTo(3);
    }

    @Test
    void aDoubtfulDepotIsRefused() throws IOException {
        Outcome refused = solve(SHOPS, "12 Mill Lane");

        assertThat(refused.err().replaceAll("\\s+", " "))
                .contains("has no position. Its address \"12 Mill Lane\" may be Mill Lane, Ashby (house number not");
        assertThat(refused.status()).isEqualTo(2);
    }
}
