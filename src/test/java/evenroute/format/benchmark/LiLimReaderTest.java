package evenroute.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.app.open.Opening;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.testing.SmallProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiLimReaderTest {
    private static final String FILE = """
            2 10 1
            0 0 0 0 0 100 0 0 0
            1 3 4 -7 20 60 2 2 0
            2 0 4 7 0 50 2 0 1
            """;

    @TempDir
    private Path folder;

    private Problem open(String content) throws IOException {
        return Opening.open(Files.writeString(folder.resolve("tiny.txt"), content))
                .problem();
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\t"})
    void aPairOfRowsIsAShipment(String separator) throws IOException {
        Problem problem = open(FILE.replace(" ", separator));
        JudgedPlan plan = new Judge(problem).judge(SmallProblems.plan("2 1"));

        assertThat(problem.shipments()).containsExactly(new Shipment("2", "1", List.of(7.0)));
        assertThat(problem.vehicles()).hasSize(2);
        assertThat(plan.violations()).isEmpty();
        assertThat(plan.distance()).isEqualTo(4 + 3 + 5);
        assertThat(plan.routes().get(0).peakLoad(0)).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60 2 2 0 | 60 2 3 0 | line 3: node 1 has its pickup at node 3, and no customer has that number
            60 2 2 0 | 60 2 0 0 | line 3: node 1 names neither a pickup nor a delivery
            50 2 0 1 | 50 2 0 2 | line 3: node 1 has its pickup at node 2, whose row on line 4 does not name it back
            -7       | -6       | line 4: node 2 picks up 7, and its delivery on line 3 has -6
            2 0 4 7  | 1 0 4 7  | line 4: node 1 is already on line 3
            2 10 1   | 2 10 3   | line 1: the speed is 3
            100 0    | 100 5    | line 2: node 0 is the depot
            """)
    void aFaultIsNamedByItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> open(FILE.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
