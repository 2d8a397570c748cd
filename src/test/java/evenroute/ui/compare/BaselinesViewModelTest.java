package evenroute.ui.compare;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static evenroute.testing.WorkbenchFixture.WASTEFUL;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.platform.Preferences;
import evenroute.evaluation.Violation;
import evenroute.model.Route;
import evenroute.model.VehicleType;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.work.ShownPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselinesViewModelTest {
    @TempDir
    Path folder;

    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final FixedFileChoosers chosen = new FixedFileChoosers();

    private BaselinesViewModel model() {
        return new BaselinesViewModel(
                fixture.state, fixture.loader, chosen, new Preferences(folder.resolve("preferences")));
    }

    private void load(String rows) throws IOException {
        chosen.file = Files.writeString(folder.resolve("monday.csv"), rows);
        model().chooseAndLoad();
    }

    private List<String> names() {
        return fixture.state.baselines().stream().map(ShownPlan::name).toList();
    }

    @Test
    void aScheduleComesFirstAmongTheBaselinesAndTheRunsStay() throws IOException {
        fixture.open(WorkbenchFixture.withBaseline(WASTEFUL, Map.of()));
        fixture.solve(SHORT);

        load("vehicle,id\n1,a\n1,c\n2,b\n2,d\n");

        assertThat(names()).containsExactly("monday", "Today");
        assertThat(fixture.selected()).isEqualTo(FAIR);
        assertThat(fixture.front()).containsExactly(SHORT);
    }

    @Test
    void theSameFileAgainReplacesItsBaselineAndUndoTakesThatBack() throws IOException {
        load("vehicle,id\n1,a\n1,c\n2,b\n2,d\n");
        load("vehicle,id\n1,a\n1,b\n1,c\n1,d\n");
        assertThat(names()).containsExactly("monday");
        assertThat(fixture.state.baselines().get(0).judged().violations())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.CAPACITY);

        fixture.loader.undo();
        assertThat(fixture.selected()).isEqualTo(FAIR);

        model().removeSelected();
        assertThat(names()).isEmpty();
        assertThat(fixture.state.selection().judged()).isEmpty();
    }

    @Test
    void driversGetLikeVehiclesAndTheUserIsTold() throws IOException {
        load("Driver;Stop ID;Seq\nNorth;b;2\nNorth;a;1\n1;c;1\n1;d;2\n");

        assertThat(fixture.selected().routes())
                .containsExactly(new Route("2", List.of("a", "b")), new Route("1", List.of("c", "d")));
        assertThat(fixture.state.status().get()).contains("North has vehicle 2");
    }

    @Test
    void amongUnlikeVehiclesAStrangerIsABrokenRule() throws IOException {
        fixture.open(WorkbenchFixture.LINE.withProblem(WorkbenchFixture.LINE
                .problem()
                .withFleet(List.of(
                        new VehicleType(SmallProblems.VAN, 1),
                        new VehicleType(SmallProblems.VAN.withCapacity(1), 1)))));

        load("vehicle,id\nNorth,a\n");

        assertThat(fixture.state.baselines().get(0).judged().violations())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.UNKNOWN_VEHICLE);
    }

    @Test
    void aFileThatIsNoScheduleForTheseStopsChangesNothing() throws IOException {
        load("vehicle,id\n1,x\n1,y\n");
        load("vehicle,id,sequence\n1,a,first\n");
        load("id,lat,lon\na,1,2\n");
        load("plan,vehicle,id\n1,1,a\n2,1,a\n3,1,a\n4,1,a\n5,1,a\n");

        assertThat(names()).isEmpty();
        assertThat(fixture.errors).hasSize(4).allMatch(complaint -> complaint.startsWith("Could not load monday.csv"));
        assertThat(fixture.errors.get(0)).contains("none of this problem's stops", "“x”");
        assertThat(fixture.errors.get(1)).contains("line 2", "first");
        assertThat(fixture.errors.get(2)).contains("\"vehicle\" and \"id\"");
        assertThat(fixture.errors.get(3)).contains("5 plans");
    }
}
