package evenroute.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {
    @Test
    void aDamagedFileIsReadAsSomethingValidOrIsClearlyRefused(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException {
        List<Fuzzer.Report> reports = new ArrayList<>();
        Fuzzer.run(folder, "", 0, 60, reports::add);

        assertThat(reports).flatMap(Fuzzer.Report::findings).isEmpty();
        assertThat(reports)
                .as("some damage gets past each parser of text")
                .filteredOn(report -> !report.target().startsWith("town.osm."))
                .allMatch(report -> report.read() > 0);
    }
}
