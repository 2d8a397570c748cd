package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.export.Exporting;
import evenroute.model.Scenario;
import evenroute.testing.PublicData;
import evenroute.testing.SmallProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    /** The legs from the depot are 5 and the square root of 2. */
    private Outcome check(String plans, Object... options) throws IOException {
        Path problem = folder.resolve("problem.json");
        Exporting.problem(
                problem,
                Scenario.of(SmallProblems.problem(
                        SmallProblems.VAN.withCapacity(10),
                        2,
                        SmallProblems.stop("1", 3, 4).withDemand(7),
                        SmallProblems.stop("2", 1, 1).withDemand(6))));
        Path file = Files.writeString(folder.resolve("plans"), plans);
        return Outcome.of(Stream.concat(Stream.of("check", problem, file), Stream.of(options))
                .toArray());
    }

    @Test
    void eachBrokenRuleIsPrintedAndGetsStatusThree() throws IOException {
        Outcome outcome = check("Route #1: 1 2 9\nCost 10");

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).contains("carries 13, 3 more than its capacity of 10", "\"9\", which is not a stop");
    }

    @Test
    void aStopLeftOutOrAMissedToleranceGetsStatusThree() throws IOException {
        assertThat(check("Route #1: 1\nCost 10").status()).isEqualTo(3);
        assertThat(check("Route #1: 1\nRoute #2: 2\nCost 12.83", "--max-gap", "load=0.5")
                        .status())
                .isEqualTo(3);
        assertThat(check("Route #1: 1\nRoute #2: 2\nCost 12.83", "--max-gap", "load=1")
                        .status())
                .isZero();
    }

    @Test
    void aStatedCostThatFitsAnotherRoundingNamesIt() throws IOException {
        assertThat(check("Route #1: 1\nRoute #2: 2\nCost 12.8").out()).contains("12.828", "with --rounding tenths");
        assertThat(check("Route #1: 1\nRoute #2: 2\nCost 12.8", "--rounding", "tenths")
                        .out())
                .doesNotContain("states");
        assertThat(check("Route #1: 1\nRoute #2: 2\nCost 11").out()).contains("not its distance of 12.828");
    }

    @Test
    void everyPlanOfAResultFileIsJudgedUnlessOneIsPicked() throws IOException {
        String result = """
                {"version": 1, "later": [[{}]], "plans": [
                 {"routes": [{"vehicle": "1", "stops": ["1", "2"]}]},
                 {"routes": [{"vehicle": "1", "stops": ["1"]}, {"vehicle": "2", "stops": ["2"]}]}]}
                """;

        assertThat(check(result).out()).contains("Plan 1: 1 rule is broken").doesNotContain("Plan 2:");
        assertThat(check(result, "--pick", 2).status()).isZero();
        assertThat(check(result, "--pick", "shortest").status()).isZero();
        assertThat(check(result, "--pick", 3).status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"plans\": [", "Dear Sir,", "{\"version\": 2, \"plans\": []}", "vehicle,id\n"})
    void anUnreadableFileGetsStatusTwoAndOneLine(String plans) throws IOException {
        Outcome outcome = check(plans);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).startsWith("plans").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({"solomon/C101.txt, C101, tenths, 827.300", "vrplib/PR11A.vrp, PR11A, exact, 6655.548"})
    void aPublicSolutionPrintsItsPublishedCost(String file, String solution, String rounding, String cost) {
        Outcome outcome = Outcome.of(
                "check", PublicData.file(file), PublicData.file("vrplib/" + solution + ".sol"), "--rounding", rounding);

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains(cost, "rounding " + rounding);
    }
}
