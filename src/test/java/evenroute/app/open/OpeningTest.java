package evenroute.app.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.app.export.Exporting;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpeningTest {
    @TempDir
    Path folder;

    private Path saved(Problem problem) {
        Path file = folder.resolve("day.vrp");
        Exporting.problem(file, Scenario.of(problem));
        return file;
    }

    @Test
    void theContentTellsTheFormatWhateverTheExtension() {
        Problem problem = SmallProblems.problem(SmallProblems.VAN, 1, SmallProblems.stop("1", 3, 4));

        assertThat(Opening.open(saved(problem)).problem()).isEqualTo(problem);
    }

    @Test
    void aFileOfPlansIsNotTakenForAProblem() throws IOException {
        Path solution = Files.writeString(folder.resolve("a"), "Route #1: 1\nCost 3");
        Path result = Files.writeString(folder.resolve("b"), "{\"version\": 1, \"plans\": []}");

        assertThatThrownBy(() -> Opening.open(solution)).hasMessageContaining("this is a solution");
        assertThatThrownBy(() -> Opening.open(result)).hasMessageContaining("this is a result file");
    }

    @Test
    void keepingTheFirstStopsDropsTheBaselines() {
        Scenario part = Opening.contentsOf(Samples.STORE_CASE, OpenOptions.DEFAULTS.withFirst(2))
                .scenario();

        assertThat(part.problem().stops()).extracting(Stop::id).containsExactly("1", "2");
        assertThat(part.baselines()).isEmpty();
    }

    @Test
    void aFleetOverrideChangesOnlyWhatItNames() {
        OpenOptions options =
                OpenOptions.DEFAULTS.withVehicles(8).withCapacity(10).withShift(new Window(480, 1020));
        Problem problem =
                Opening.contentsOf(Samples.STORE_CASE, options).scenario().problem();

        assertThat(problem.fleet())
                .containsExactly(new VehicleType(
                        SmallProblems.VAN.withCapacity(10).withMaxDuration(180).withShift(new Window(480, 1020)), 8));
        assertThat(problem.units().hasClockTimes()).isTrue();
    }

    @Test
    void aNightShiftMovesEarlyWindowsToTheNextDay() {
        Path file = saved(SmallProblems.problem(
                        SmallProblems.VAN, 1, SmallProblems.stop("1", 3, 4).withWindow(new Window(60, 120)))
                .withUnits(Units.clockTimesOn(LocalDate.of(2027, 3, 1))));

        Problem problem = Opening.open(file, OpenOptions.DEFAULTS.withShift(new Window(22 * 60, 30 * 60)))
                .problem();

        assertThat(problem.stops().get(0).window()).isEqualTo(new Window(25 * 60, 26 * 60));
    }

    @Test
    void anOverrideThatCouldMeanSeveralThingsIsRefused() {
        Path mixed = saved(SmallProblems.problem(
                List.of(new VehicleType(SmallProblems.VAN, 1), new VehicleType(SmallProblems.VAN.withCapacity(1), 1)),
                List.of()));

        assertThatThrownBy(() -> Opening.open(mixed, OpenOptions.DEFAULTS.withVehicles(3)))
                .hasMessageContaining("has 2 kinds");
        assertThatThrownBy(() -> Opening.open(mixed, OpenOptions.DEFAULTS.withCapacity(1, 5)))
                .hasMessageContaining("has 2 amounts");
        assertThatThrownBy(() -> Opening.open(mixed, OpenOptions.DEFAULTS.withShift(new Window(0, 9))))
                .hasMessageContaining("plain numbers");
    }
}
