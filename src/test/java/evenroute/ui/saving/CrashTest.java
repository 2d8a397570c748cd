package evenroute.ui.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import evenroute.model.Scenario;
import evenroute.model.TravelTable;
import evenroute.testing.WorkbenchFixture;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Kills real processes, and has the system refuse their writes. */
@Timeout(300)
class CrashTest {
    @TempDir
    Path settings;

    @TempDir
    Path plans;

    private final List<Process> started = new ArrayList<>();
    private final List<SavingFixture> windows = new ArrayList<>();
    private Path file;

    /** With tables, so that writing it takes long enough to be caught at it. */
    @BeforeEach
    void saveADay() {
        List<String> ids = Stream.concat(
                        Stream.of("0", "a", "b", "c", "d"),
                        IntStream.range(5, 300).mapToObj(Integer::toString))
                .toList();
        double[][] table = new double[ids.size()][];
        Arrays.setAll(table, row -> new Random(row).doubles(ids.size()).toArray());
        SavingFixture first = window();
        first.fixture.open(
                Scenario.of(WorkbenchFixture.LINE.problem().withTravel(new TravelTable(ids, table, table, false))));
        first.shortlist("0");
        file = plans.resolve("monday.evenroute");
        first.saveAs(file);
    }

    @AfterEach
    void endAll() throws InterruptedException {
        windows.forEach(window -> window.autosave.close());
        for (Process process : started) {
            kill(process);
        }
    }

    @Test
    void eachOfTwoWindowsGetsItsOwnWorkBackAndOnlyOnceItHasCrashed() throws Exception {
        Process left = start(List.of(), "wait", "Left");
        Process right = start(List.of(), "wait", "Right");
        assertThat(List.of(firstLineOf(left), firstLineOf(right))).containsOnly("autosaved");
        SavingFixture third = window();
        third.recovery.offer();
        assertThat(third.questions).isEmpty();

        kill(left);
        assertThat(recovered().shortlisted()).isEqualTo("Left");
        third.recovery.offer();
        assertThat(third.questions).isEmpty();

        kill(right);
        SavingFixture again = recovered();
        assertThat(again.shortlisted()).isEqualTo("Right");
        assertThat(again.title()).isEqualTo("*monday.evenroute – Evenroute");
        assertThat(changeIn(file)).isZero();

        again.saving.save();
        assertThat(again.workIn(file)).isEqualTo(again.work());
    }

    @Test
    void aKillInTheMiddleOfASaveLeavesTheEarlierFileAndTheWorkIsOfferedBack() throws Exception {
        killWhileWritingIn(plans, "keep-saving");

        assertThat(recovered().shortlisted()).isEqualTo(Integer.toString(changeIn(file) + 1));
    }

    @Test
    void aKillInTheMiddleOfAnAutosaveLeavesTheCopyBeforeIt() throws Exception {
        killWhileWritingIn(settings.resolve("recovery"), "keep-editing");

        assertThat(Integer.parseInt(recovered().shortlisted())).isPositive();
        assertThat(changeIn(file)).isZero();
    }

    /** A limit on the size of files makes the system fail a write part of the way, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aDiskThatFillsLeavesTheEarlierFileWhole() throws Exception {
        assertThatSavingIsRefused(List.of("sh", "-c", "ulimit -f 200 && exec \"$@\"", "sh"), "File too large");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReadOnlyFolderLeavesTheEarlierFileWhole() throws Exception {
        Files.setPosixFilePermissions(plans, PosixFilePermissions.fromString("r-xr-xr-x"));
        try {
            // Root writes anywhere, unless it gives up that right.
            boolean root = Files.isWritable(plans);
            assumeTrue(!root || Files.exists(Path.of("/usr/bin/setpriv")));
            assertThatSavingIsRefused(
                    root ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-all") : List.of(),
                    "permission is denied");
        } finally {
            Files.setPosixFilePermissions(plans, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private void assertThatSavingIsRefused(List<String> launcher, String reason) throws IOException {
        byte[] before = Files.readAllBytes(file);

        assertThat(firstLineOf(start(launcher, "save", "1")))
                .startsWith("*monday.evenroute")
                .contains("Your work was not saved", reason);
        assertThat(Files.readAllBytes(file)).isEqualTo(before);
        assertThat(plans.toFile().list()).containsExactly("monday.evenroute");
    }

    /** A draft that outlives the process proves that the kill came in time. If it came late, this tries again. */
    private void killWhileWritingIn(Path folder, String deed) throws Exception {
        do {
            Process process = start(List.of(), deed, "1");
            assertThat(firstLineOf(process)).isEqualTo("autosaved");
            while (!hasDraft(folder.toFile())) {
                assertThat(process.waitFor(1, TimeUnit.MILLISECONDS)).isFalse();
            }
            kill(process);
        } while (!hasDraft(folder.toFile()));
    }

    private static boolean hasDraft(File entry) {
        File[] inside = entry.listFiles();
        return inside == null
                ? entry.getName().endsWith(".tmp") && entry.length() > 10_000
                : Stream.of(inside).anyMatch(CrashTest::hasDraft);
    }

    private SavingFixture window() {
        windows.add(new SavingFixture(settings));
        return windows.get(windows.size() - 1);
    }

    private SavingFixture recovered() {
        SavingFixture window = window();
        window.recovery.offer();
        window.answer("Recover");
        window.letTimePass();
        return window;
    }

    private int changeIn(Path saved) {
        return Integer.parseInt(
                windows.get(0).workIn(saved).picks().shortlist().get(0).name());
    }

    private Process start(List<String> launcher, String deed, String name) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                OtherWindow.class.getName(),
                settings.toString(),
                file.toString(),
                deed,
                name));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("LANGUAGE", "en");
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private static String firstLineOf(Process process) throws IOException {
        return process.inputReader(StandardCharsets.UTF_8).readLine();
    }

    private static void kill(Process process) throws InterruptedException {
        process.destroyForcibly().waitFor();
    }
}
