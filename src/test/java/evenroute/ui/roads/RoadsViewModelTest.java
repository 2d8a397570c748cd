package evenroute.ui.roads;

import static evenroute.testing.TinyTown.place;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.roads.RoadMaps;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.TravelTable;
import evenroute.testing.SmallProblems;
import evenroute.testing.TinyTown;
import evenroute.testing.WorkbenchFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadsViewModelTest {
    private static final Place LOWER = place("lower", 1, 0.25);

    @TempDir
    Path folder;

    private WorkbenchFixture fixture;
    private RoadsViewModel model;

    @BeforeEach
    void openTinyTown() {
        fixture = new WorkbenchFixture(new RoadMaps(folder.resolve("maps")));
        fixture.open(Scenario.of(TinyTown.day(LOWER)));
        fixture.solve(SmallProblems.plan("lower"));
        model = new RoadsViewModel(fixture.state, Optional.empty());
    }

    private boolean use() {
        return model.take(chosen -> RoadsCommand.use(chosen, fixture.state, fixture.loader));
    }

    private double blocksDriven() {
        return Math.rint(100 * fixture.state.front().getValue().shortest().distance() / TinyTown.BLOCK_KM) / 100;
    }

    @Test
    void choosingAMapJudgesThePlansOnItsRoadsAndCanBeUndone() {
        model.prepare(TinyTown.writeIn(folder));
        use();
        assertThat(blocksDriven()).isEqualTo(4);

        fixture.loader.edit(day -> day.withProblem(day.problem().withPlace(place("lower", 0.5, 0))));
        assertThat(blocksDriven()).isEqualTo(1);

        fixture.loader.edit(day -> day.withProblem(day.problem().withPlace(place("0", 300, 0))));
        assertThat(fixture.errors).singleElement().asString().contains("The depot \"0\" has no road.");

        fixture.loader.undo();
        fixture.loader.undo();
        // Twice the hypotenuse of 1 and 0.25.
        assertThat(blocksDriven()).isEqualTo(2.06);
        assertThat(new RoadsViewModel(fixture.state, Optional.empty()).maps).hasSize(2);
    }

    @Test
    void noMapLeavesADaysOwnTableAlone() {
        double[][] legs = {{0, 7}, {9, 0}};
        fixture.open(
                Scenario.of(TinyTown.day(LOWER).withTravel(new TravelTable(List.of("0", "lower"), legs, legs, false))));
        fixture.solve(SmallProblems.plan("lower"));

        use();

        assertThat(fixture.state.front().getValue().shortest().distance()).isEqualTo(16);
    }

    @Test
    void aCancelledPreparationChangesNothingAndSaysNothing() {
        fixture.holdsWork = true;
        model.prepare(TinyTown.writeIn(folder));
        assertThat(model.doing.get()).isNotEmpty();

        model.cancel();
        fixture.releaseWork();

        assertThat(model.doing.get() + model.error.get()).isEmpty();
        assertThat(model.map.get()).isEmpty();
        assertThat(fixture.state.roadMaps().prepared()).isEmpty();
    }

    @Test
    void aForeignFileAndAnOddSlowdownAreExplainedInTheForm() throws IOException {
        model.prepare(Files.writeString(folder.resolve("orders.csv"), "id,lat,lon"));
        assertThat(model.error.get()).startsWith("orders.csv is not a map of roads.");

        model.prepare(TinyTown.writeIn(folder));
        model.slowdown.set("30%");
        assertThat(use()).isFalse();
        assertThat(model.error.get()).startsWith("The slowdown is \"30%\".");

        model.slowdown.set("1,3");
        assertThat(use()).isTrue();
        assertThat(fixture.state
                        .problem()
                        .flatMap(Problem::roads)
                        .orElseThrow()
                        .setup()
                        .slowdown())
                .isEqualTo(1.3);
    }
}
