package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.export.Exporting;
import evenroute.app.open.Opening;
import evenroute.app.open.Samples;
import evenroute.model.Scenario;
import evenroute.testing.JavaProcess;
import evenroute.testing.SmallProblems;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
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
        ProcessBuilder builder = JavaProcess.in(folder, "-Duser.language=de", "evenroute.Main");
        builder.command().addAll(List.of(args));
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
                folder.resolve("one.json"),
                Scenario.of(SmallProblems.problem(SmallProblems.VAN, 1, SmallProblems.stop("1", 3, 4))));
        Process process = start("one.json");
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(restOf(output)).contains("no display", "in the terminal instead", "10.000");
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void pathsMayHaveAccentsEvenInTheCLocale() throws Exception {
        // The shell spells the names, since this JVM may itself be in the C locale.
        String script = """
                day=$(printf 'Tourn\\303\\251e d'"'"'\\305\\201\\303\\263d\\305\\272')
                mkdir "$day" && cd "$day" && "$@" solve clustered-25 --iterations 5 --out "$day.json" && ls
                """;
        ProcessBuilder builder = JavaProcess.in(folder, "evenroute.Main");
        builder.command().addAll(0, List.of("/bin/sh", "-c", script, "sh"));
        builder.environment().put("LC_ALL", "C");

        assertThat(JavaProcess.outputOf(builder.start()))
                .contains("to Tournée d'Łódź.json.")
                .endsWith("\nTournée d'Łódź.json\n");
    }
}
