package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.testing.FrozenWork;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedWorkCommandTest {
    @TempDir
    Path folder;

    private Path work;
    private Path front;

    @BeforeEach
    void save() throws IOException {
        work = Files.writeString(folder.resolve("day.evenroute"), FrozenWork.inVersion(1));
        front = folder.resolve("front.json");
    }

    @AfterEach
    void theFileIsUnchanged() {
        assertThat(work).content(StandardCharsets.UTF_8).isEqualTo(FrozenWork.inVersion(1));
    }

    @Test
    void solveTakesTheSavedSettingsAndPins() {
        assertThat(Outcome.of("solve", work, "--out", front).status()).isZero();

        assertThat(front)
                .content(StandardCharsets.UTF_8)
                .contains("\"balance\": \"distance\"", "\"tolerances\": {\"load\": 500}", "\"extra_vehicles\": 1")
                .contains("\"vehicle\": \"van-1\",\n          \"stops\": [\"007\", \"b\"");
        assertThat(Outcome.of("check", work, front).status()).isZero();
    }

    @Test
    void optionsComeBeforeSavedSettingsAndTimeMeansDuration() {
        Outcome.of(
                "solve", work, "--balance", "time", "--max-gap", "load=none", "--max-gap", "time=90", "--out", front);

        assertThat(front)
                .content(StandardCharsets.UTF_8)
                .contains("\"balance\": \"duration\"", "\"tolerances\": {\"duration\": 90}");
    }

    @Test
    void checkJudgesTheFilesOwnPlans() {
        Outcome outcome = Outcome.of("check", work);

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).contains("32.50", "Two vans", "Mine", "which is pinned to van-1");
    }

    @Test
    void checkAsksForPlansIfTheFileIsNotSavedWork() {
        Outcome outcome = Outcome.of("check", "clustered-25");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("Name a file of plans");
    }

    @Test
    void noOutputMayReplaceSavedWork() {
        assertThat(Outcome.of("solve", work, "--out", work).status()).isEqualTo(2);
        assertThat(Outcome.of("solve", "clustered-25", "--csv", work).err()).contains("saved work");
    }
}
