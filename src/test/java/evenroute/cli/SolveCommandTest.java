package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.export.Exporting;
import evenroute.app.open.Samples;
import evenroute.model.Scenario;
import evenroute.solver.Solver;
import evenroute.testing.SmallProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    @TempDir
    Path folder;

    /** The far stop fills a vehicle and takes 100. The square of the other three takes 40. */
    private Path square() {
        Path file = folder.resolve("square.json");
        Exporting.problem(
                file,
                Scenario.of(SmallProblems.problem(
                        SmallProblems.VAN.withCapacity(3),
                        2,
                        SmallProblems.stop("1", 0, 10).withDemand(1),
                        SmallProblems.stop("2", 10, 10).withDemand(1),
                        SmallProblems.stop("3", 10, 0).withDemand(1),
                        SmallProblems.stop("4", 50, 0).withDemand(3))));
        return file;
    }

    private static Outcome solve(Object file, Object... options) {
        return Outcome.of(
                Stream.concat(Stream.of("solve", file, "--iterations", 200, "--threads", 1), Stream.of(options))
                        .toArray());
    }

    @Test
    void whatSolveWritesCheckAccepts() {
        Path result = folder.resolve("front.json");
        Path schedule = folder.resolve("day.csv");

        Outcome solved =
                solve(square(), "--balance", "distance", "--pick", "shortest", "--out", result, "--csv", schedule);

        assertThat(solved.status()).isZero();
        assertThat(solved.err()).isEmpty();
        assertThat(solved.out()).containsPattern("1 +2 +140.000 +60.000").contains("rounding exact");
        for (Path plans : List.of(result, schedule)) {
            Outcome checked = Outcome.of("check", square(), plans);
            assertThat(checked.status()).isZero();
            assertThat(checked.out()).contains("140.000", "breaks no rule");
        }
    }

    @Test
    void aRunThatEndsByIterationsWritesTheSameBytesAgain() {
        solve("clustered-25", "--seed", 5, "--out", folder.resolve("a"));
        solve("clustered-25", "--seed", 5, "--out", folder.resolve("b"));

        assertThat(folder.resolve("a")).isNotEmptyFile().hasSameBinaryContentAs(folder.resolve("b"));
    }

    @Test
    void theStoreCaseShowsItsNoteAndBothBaselinesWithTheirStatedTimes() {
        Outcome outcome = solve("convenience-stores", "--max-gap", "load=none");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .contains("reconstructed")
                .doesNotContain("Tolerances")
                .containsPattern("Company's schedule +9 +262.37")
                .containsPattern("Paper's schedule +8 +181.60")
                .containsPattern("stated duration +183.0 +150.0");
    }

    @Test
    void anUnservedStopGetsItsReasonAndStatusThreeAndTheFilesAreWritten() {
        Outcome outcome = solve(square(), "--capacity", 2, "--out", folder.resolve("front.json"));

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).containsPattern("Stop 4 is unserved.*3.*2");
        assertThat(outcome.err()).contains("1 stop is unserved");
        assertThat(folder.resolve("front.json")).isNotEmptyFile();
    }

    @Test
    void aToleranceThatNoPlanMeetsGetsTheGapReachedAndStatusThree() {
        Outcome outcome = solve(square(), "--max-gap", "stops=1", "--max-gap", "load=0");

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.err()).contains("the stops gap is 2 stops, over its tolerance of 1 stop");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method fastest            | There is no method "fastest"
            --objectives vehicles       | includes distance
            --balance size              | one of duration, distance
            --max-gap load              | such as load=1.5
            --max-gap load=-1           | from 0 up
            --time-limit 0              | more than 0 seconds
            --time-limit NaN            | "NaN" is not a number
            --iterations 0              | 1 or more
            --threads 0                 | --threads cannot be 0
            --set colour=red            | no parameter "colour"
            --first 0                   | 1 or more
            --vehicles 2.5              | whole number
            --extra-vehicles -1         | 0 or more
            --shift 8-25                | such as 08:00-17:00
            --pick 0                    | number from 1
            --use-all                   | the fleet has no limit
            --time-limt 1               | --time-limit
            """)
    void aBadOptionGetsStatusTwoAndItsRemedy(String options, String message) {
        Outcome outcome = Outcome.of((Object[]) ("solve convenience-stores " + options).split(" ", -1));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void anOutputThatCannotBeWrittenIsRefusedBeforeTheSearch() throws IOException {
        Path input = square();
        String before = Files.readString(input);
        Path result = folder.resolve("a");

        assertThat(List.of(
                        solve(input, "--csv", folder.resolve("./square.json")),
                        solve(input, "--out", folder.resolve("nowhere/a")),
                        solve(input, "--out", folder),
                        solve(input, "--out", result, "--csv", result)))
                .allMatch(outcome -> outcome.status() == 2 && outcome.out().isEmpty());
        assertThat(input).hasContent(before);
    }

    @Test
    void aNumberBeyondTheFrontLosesNoResult() {
        Outcome outcome = solve(square(), "--pick", 99, "--out", folder.resolve("a"), "--csv", folder.resolve("b"));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(folder.resolve("a")).isNotEmptyFile();
        assertThat(folder.resolve("b")).doesNotExist();
    }

    @Test
    void progressIsDrawnOnAScreen() {
        assertThat(Outcome.onTerminal(true, "solve", square(), "--iterations", 200)
                        .err())
                .contains("\r[");
    }

    @Test
    void theHelpListsEveryMethodParameterAndSample() {
        String help = Outcome.of("solve", "--help").out();

        for (Solver method : Methods.all()) {
            assertThat(help).contains("  " + method.name() + " ");
            method.parameters()
                    .forEach(parameter -> assertThat(help).contains(parameter.name() + "=" + parameter.defaultText()));
        }
        Samples.all().forEach(sample -> assertThat(help).contains(sample.name()));
    }
}
