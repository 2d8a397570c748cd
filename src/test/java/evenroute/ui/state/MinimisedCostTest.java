package evenroute.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Costs;
import evenroute.model.Objective;
import evenroute.model.Scenario;
import evenroute.model.VehicleType;
import evenroute.testing.SmallProblems;
import evenroute.testing.TwoTripDay;
import evenroute.testing.WorkbenchFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class MinimisedCostTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();

    private void giveTheFleetCosts() {
        List<VehicleType> fleet = List.of(new VehicleType(SmallProblems.VAN.withCosts(new Costs(1, 0, 0)), 4));
        fixture.loader.edit(day -> day.withProblem(day.problem().withFleet(fleet)));
    }

    @Test
    void aNewDayMinimisesCostOnlyIfItHasCosts() {
        fixture.open(Scenario.of(TwoTripDay.problem()));
        assertThat(fixture.state.goal().minimised()).isEqualTo(Objective.COST);

        fixture.open(WorkbenchFixture.LINE);
        assertThat(fixture.state.goal().minimised()).isEqualTo(Objective.DISTANCE);
    }

    @Test
    void costsThatAreEnteredBeforeSolvingAreMinimisedUntilUndone() {
        giveTheFleetCosts();
        assertThat(fixture.state.goal().minimised()).isEqualTo(Objective.COST);

        fixture.loader.undo();
        assertThat(fixture.state.goal().minimised()).isEqualTo(Objective.DISTANCE);
    }

    @Test
    void aDayThatWasSolvedKeepsWhatItMinimises() {
        fixture.solve(WorkbenchFixture.SHORT);

        giveTheFleetCosts();

        assertThat(fixture.state.goal().minimised()).isEqualTo(Objective.DISTANCE);
    }
}
