package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.testing.JavaProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Each locale gets a JVM of its own, so that constants are made under it too. */
@Timeout(600)
class AnywhereTest {
    @TempDir
    Path folder;

    private Process startIn(String language, String country, String zone, String encoding) throws IOException {
        ProcessBuilder builder = JavaProcess.in(
                Files.createDirectory(folder.resolve(language)),
                "-Duser.language=" + language,
                "-Duser.country=" + country,
                "-Duser.timezone=" + zone,
                "-Dfile.encoding=" + encoding,
                "-Djava.awt.headless=true",
                EveryOutput.class.getName());
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.start();
    }

    @Test
    void resultsAndFilesAreTheSameInEveryLocaleAndTimeZone() throws Exception {
        Process english = startIn("en", "US", "UTC", "UTF-8");
        Process german = startIn("de", "DE", "Europe/Berlin", "windows-1252");
        Process turkish = startIn("tr", "TR", "Pacific/Chatham", "windows-1254");
        String expected = JavaProcess.outputOf(english);

        assertThat(expected)
                .contains("town.pdf", "shops.xlsx", "paper.sol", "\"25:70-6 PM\"")
                .containsOnlyOnce("status 2")
                .doesNotContain("status 1");
        assertThat(JavaProcess.outputOf(german)).isEqualTo(expected);
        assertThat(JavaProcess.outputOf(turkish)).isEqualTo(expected);
    }
}
