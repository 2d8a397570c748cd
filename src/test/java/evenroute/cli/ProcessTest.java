package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Exporting;
import evenroute.app.Opening;
import evenroute.app.Samples;
import evenroute.model.Scenario;
import evenroute.testing.Sketch;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, exit statuses and the want of a display. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class ProcessTest {
    @TempDir
    Path folder;

    private Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + folder,
                "-Duser.language=de",
                "-cp",
                System.getProperty("java.class.path"),
                "evenroute.Main"));
        command.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
        return builder.start();
    }

    private static String restOf(BufferedReader output) {
        return output.lines().collect(Collectors.joining("\n"));
    }

    @Test
    void aSignalEndsTheSearchAndTheBestPlansSoFarAreWritten() throws Exception {
        Process process = start("solve", "clustered-25", "--time-limit", "200", "--out", "front.json");
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(output.readLine()).contains("25 stops");
            // Java treats this signal as it does Ctrl-C. Unlike the process's own destroy, it leaves the pipes open.
            process.toHandle().destroy();

            assertThat(restOf(output)).contains("stopped after", "Wrote");
            assertThat(Opening.openPlans(
                                    folder.resolve("front.json"),
                                    Samples.open("clustered-25").problem())
                            .plans())
                    .isNotEmpty();
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void withNoDisplayTheFileIsSolvedInTheTerminal() throws Exception {
        Exporting.problem(
                folder.resolve("one.json"), Scenario.of(Sketch.problem(Sketch.VAN, 1, Sketch.stop("1", 3, 4))));
        Process process = start("one.json");
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(restOf(output)).contains("no display", "in the terminal instead", "10.000");
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
