package evenroute.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineBenchmarkTest {
    @TempDir
    Path folder;

    @Test
    void aTrialThatIsInTheLogIsNotRunAgain() throws IOException {
        Path file = folder.resolve("log.csv");
        Trial trial = new Trial("R101, shortest", "jsprit", 0.2, 1, 1);
        Map<String, Double> first = Map.of("distance", 1637.7, "early", Double.POSITIVE_INFINITY);
        new TrialLog(file).figuresOf(trial, () -> first);
        TrialLog resumed = new TrialLog(file);
        assertThat(resumed.figuresOf(trial, () -> Map.of("distance", 0.0))).isEqualTo(first);
        assertThat(resumed.figuresOf(new Trial("R101, shortest", "jsprit", 0.2, 1, 2), () -> Map.of("distance", 1.0)))
                .containsEntry("distance", 1.0);
    }

    @Test
    void aChosenRowRunsAloneAndLogsEachTrial() throws IOException {
        Path file = folder.resolve("log.csv");
        List<String> lines = new ArrayList<>();
        assertThat(EngineBenchmark.run(
                        lines::add, "--only", "store", "--tuning", "--pace", "50", "--out", file.toString()))
                .isZero();
        assertThat(lines).hasSize(2).allMatch(line -> line.startsWith("Store case"));
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.contains(",distance,"))
                .hasSize(2);
    }

    @Test
    void eachSeedAskedForIsATrial() throws IOException {
        Path file = folder.resolve("log.csv");
        EngineBenchmark.run(line -> {}, "--only", "store", "--seeds", "2", "--pace", "50", "--out", file.toString());
        // Two seeds at each of two time limits.
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.contains(",distance,"))
                .hasSize(4);
    }

    @Test
    void anUnknownRowIsRefusedWithTheKnownOnes() {
        List<String> lines = new ArrayList<>();
        assertThat(EngineBenchmark.run(lines::add, "--only", "salomon")).isEqualTo(2);
        assertThat(lines).singleElement().asString().contains("\"salomon\"", "solomon");
    }
}
