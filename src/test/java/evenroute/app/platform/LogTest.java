package evenroute.app.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
    @TempDir
    Path folder;

    private Log log() {
        return new Log(new Preferences(folder.resolve("settings/preferences")));
    }

    @Test
    void anEntryHasItsTimeInUtcAndWhatAReportNeeds() throws IOException {
        assertThat(log().entries()).isEmpty();
        LogRecord entry = new LogRecord(Level.SEVERE, "Could not export");
        entry.setInstant(Instant.parse("2027-03-01T05:59:30.250Z"));
        entry.setThrown(new IllegalStateException("Łódź"));

        log().handler().publish(entry);

        assertThat(log().entries())
                .startsWith("2027-03-01T05:59:30Z SEVERE")
                .contains(
                        "Could not export", "Java " + Runtime.version(), "IllegalStateException: Łódź", "LogTest.java");
    }

    @Test
    void itKeepsAboutAMegabyteOfTheNewestEntries() throws IOException {
        for (int number = 1; number <= 300; number++) {
            log().handler().publish(new LogRecord(Level.WARNING, "<" + number + ">" + "x".repeat(10_000)));
        }

        assertThat(log().entries())
                .hasSizeBetween(500_000, 1_030_000)
                .contains("<260>", "<300>")
                .doesNotContain("<100>");
    }
}
