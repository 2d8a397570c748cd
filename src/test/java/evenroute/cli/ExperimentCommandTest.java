package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.format.Text;
import evenroute.format.csv.RunTableReader;
import evenroute.library.Planner;
import evenroute.workspace.RunRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCommandTest {
    @TempDir
    Path folder;

    private static Outcome run(String words, Object... more) {
        return Outcome.of(
                Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
    }

    private static Outcome experiment(String words, Object... more) {
        return run("experiment clustered-100 --first 12 --iterations 3 " + words, more);
    }

    private static List<RunRecord> rows(Path table) throws IOException {
        return RunTableReader.read(new Text("runs.csv", Files.readString(table)));
    }

    @Test
    void eachMethodIsRunWithEveryCombinationOfTheParametersThatItHas() throws IOException {
        Path table = folder.resolve("runs.csv");
        Outcome ran = experiment("--method faga,savings --seeds 1-2 --set population=4,6 --csv", table);

        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(rows(table))
                .extracting(row -> row.key().method() + " " + row.key().parameters() + " "
                        + row.key().seed())
                .containsExactly(
                        "faga population=4 1",
                        "faga population=4 2",
                        "faga population=6 1",
                        "faga population=6 2",
                        "savings  1",
                        "savings  2");
        assertThat(ran.out()).contains("Best", "Mean", "Worst", "Deviation", "Time", "Hypervolume");
    }

    @Test
    void aRowHasTheAnswerThatTheLibraryGivesForItsSeed() throws IOException {
        Path table = folder.resolve("runs.csv");
        experiment("--method faga --seeds 3 --set population=6 --csv", table);
        var outcome = Planner.of(Opening.contentsOf("clustered-100", OpenOptions.DEFAULTS.withFirst(12))
                        .scenario())
                .withMethod("faga")
                .withParameter("population", "6")
                .withIterations(3)
                .withSeed(3)
                .run();

        assertThat(rows(table).get(0).chosen().orElseThrow().distance())
                .isCloseTo(outcome.answer().orElseThrow().distance(), within(1e-6));
        assertThat(outcome.generations()).hasSize(4);
    }

    @Test
    void runsInTheTableAreNotMadeAgainUnlessTheProblemOrASettingDiffers() throws IOException {
        Path table = folder.resolve("runs.csv");
        experiment("--method faga --seeds 1-2 --csv-decimal comma --csv", table);
        Files.writeString(table, " \n;;;\n", StandardOpenOption.APPEND);
        List<RunRecord> first = rows(table);

        assertThat(experiment("--method faga --seeds 1-3 --csv", table).err().lines())
                .singleElement()
                .asString()
                .contains("Run 3 of 3", "seed 3");
        assertThat(rows(table)).hasSize(3).startsWith(first.toArray(RunRecord[]::new));
        experiment("--method faga --seeds 1 --capacity 150 --csv", table);
        experiment("--method faga --seeds 1 --objectives distance --csv", table);
        assertThat(rows(table)).hasSize(5);
    }

    @Test
    void aSlipIsNamedBeforeTheFirstRun() {
        Map.of(
                        "--method faga nowhere.txt", "nowhere.txt",
                        "--method faga,fage", "\"fage\"",
                        "--method faga --set population=50,1", "population cannot be \"1\"",
                        "--method faga,savings --set size=3", "no parameter \"size\"",
                        "--seeds 5-1", "\"5-1\"",
                        "--method savings --objectives time", "cannot handle")
                .forEach((words, message) -> {
                    Outcome ran = experiment(words);
                    assertThat(ran.status()).as(words).isEqualTo(ExitStatus.BAD_INPUT);
                    assertThat(ran.err()).contains(message).doesNotContain("Run 1");
                });
    }

    @Test
    void anotherTableOrADamagedOneIsLeftAsItIs() throws IOException {
        Path orders = Files.writeString(folder.resolve("orders.csv"), "id,x,y\n1,2,3\n");
        assertThat(experiment("--method faga --csv", orders).err()).contains("not a table of runs");
        assertThat(orders).hasContent("id,x,y\n1,2,3\n");

        Path table = folder.resolve("runs.csv");
        experiment("--method faga --seeds 7 --csv", table);
        Files.writeString(table, Files.readString(table).replace("faga,,7,", "faga,,seven,"));
        assertThat(experiment("--method faga --csv", table).err()).contains("line 2", "\"seed\"", "\"seven\"");
    }

    @Test
    void solveShowsLiusPhasesAndExportTakesTheAnswerThatItMarked() throws IOException {
        Path result = folder.resolve("result.json");
        Path solved = folder.resolve("solved.csv");
        Path exported = folder.resolve("exported.csv");
        Path phases = folder.resolve("phases.csv");
        assertThat(run("solve clustered-100 --first 12 --method savings --convergence", phases)
                        .out())
                .contains("Savings construction", "Route improvement", "Balancing");
        assertThat(Files.readAllLines(phases)).hasSize(4);

        for (int seed = 1; seed <= 3; seed++) {
            assertThat(run(
                                    "solve clustered-100 --first 20 --method faga --iterations 9 --pick answer --seed",
                                    seed,
                                    "--out",
                                    result,
                                    "--csv",
                                    solved)
                            .out())
                    .contains("the method's answer");
            run("export clustered-100 --first 20 --pick answer", result, "--csv", exported);
            assertThat(exported).hasSameTextualContentAs(solved);
        }
    }
}
