package evenroute.ui.state.runs;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static evenroute.testing.WorkbenchFixture.WASTEFUL;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.BadInputException;
import evenroute.model.Plan;
import evenroute.testing.NamedDrivers;
import evenroute.testing.WorkbenchFixture;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunnerTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void theFrontGrowsDuringARunAndTheRecommendedPlanIsSelected() {
        List<Plan> selected = new ArrayList<>();
        fixture.usual.afterSnapshot = number -> selected.add(fixture.selected());

        fixture.solve(FAIR, MIDDLE, SHORT);

        // Each is shorter by far more than the tenth that fairness may cost.
        assertThat(selected).containsExactly(FAIR, MIDDLE, SHORT);
        assertThat(fixture.front()).containsExactly(SHORT, MIDDLE, FAIR);
        assertThat(fixture.runs()).extracting(Run::status).containsExactly(Run.Status.FINISHED);
    }

    @Test
    void stopKeepsWhatWasFound() {
        fixture.usual.afterSnapshot = number -> fixture.runner.stop();

        fixture.solve(FAIR, SHORT);

        assertThat(fixture.front()).containsExactly(FAIR);
        assertThat(fixture.runs()).extracting(Run::status).containsExactly(Run.Status.STOPPED);
        assertThat(fixture.runner.running().getValue()).isFalse();
    }

    @Test
    void aPlanPickedDuringARunStaysSelectedThoughItIsBeaten() {
        fixture.usual.afterSnapshot = number -> {
            if (number == 1) {
                fixture.pick(WASTEFUL);
            }
        };

        fixture.solve(WASTEFUL, SHORT);

        assertThat(fixture.front()).containsExactly(SHORT);
        assertThat(fixture.selected()).isEqualTo(WASTEFUL);
    }

    @Test
    void aNewRunShowsNothingOfAnOldOne() {
        fixture.solve(SHORT);
        fixture.holdsWork = true;

        fixture.solve(FAIR);

        assertThat(fixture.front()).isEmpty();
        assertThat(fixture.state.selection().judged()).isEmpty();
    }

    @Test
    void aRunOfAClosedProblemIsStoppedAndNeverShows() {
        fixture.usual.afterSnapshot = number -> fixture.open(WorkbenchFixture.LINE);

        fixture.solve(FAIR, SHORT);

        assertThat(fixture.runs()).isEmpty();
        assertThat(fixture.front()).isEmpty();
        assertThat(fixture.runner.running().getValue()).isFalse();
    }

    @Test
    void onlyTheDefaultMethodBuildsOnEarlierPlans() {
        fixture.solve(SHORT, FAIR);
        fixture.solve(MIDDLE);
        fixture.runner.solve(Setup.defaultsOf(fixture.paper));

        assertThat(fixture.usual.requests.get(1).earlierPlans()).containsExactly(SHORT, FAIR);
        assertThat(fixture.paper.requests.get(0).earlierPlans()).isEmpty();
    }

    @Test
    void stopDropsTheRunsThatWait() {
        fixture.usual.plans = List.of(SHORT);
        fixture.usual.afterSnapshot = number -> fixture.runner.stop();

        fixture.runner.solveAfresh(List.of(Setup.defaultsOf(fixture.usual), Setup.defaultsOf(fixture.paper)));

        assertThat(fixture.runs()).hasSize(1);
    }

    @Test
    void aMethodThatFailsKeepsItsPlansAndFreesTheWindow() {
        fixture.usual.afterSnapshot = number -> {
            throw new BadInputException("No good.");
        };

        fixture.solve(SHORT);

        assertThat(fixture.errors).containsExactly("Run 1 could not finish: No good.");
        assertThat(fixture.front()).containsExactly(SHORT);
        assertThat(fixture.runner.running().getValue()).isFalse();
    }

    @Test
    void aRunCanStartFromGivenPlansAndKeepCloseToOne() {
        fixture.solve(SHORT);
        Setup setup = fixture.state.setup().getValue();

        fixture.runner.solve(setup.withGoal(setup.goal().withAnchor(FAIR)), List.of(FAIR));

        assertThat(fixture.usual.requests.get(1).earlierPlans()).containsExactly(FAIR, SHORT);
        assertThat(fixture.usual.requests.get(1).goal().anchor()).isEqualTo(FAIR);
    }

    @Test
    void aComparisonOfMethodsEndsOnItsFirstRun() {
        fixture.solve(WASTEFUL);
        fixture.usual.plans = List.of(SHORT);
        fixture.paper.plans = List.of(FAIR);

        fixture.runner.solveAfresh(List.of(Setup.defaultsOf(fixture.usual), Setup.defaultsOf(fixture.paper)));

        assertThat(fixture.state.shownRun().getValue().map(Run::number)).contains(2);
        assertThat(fixture.selected()).isEqualTo(SHORT);
    }

    @Test
    void namedDriversOfLikeVansKeepTheirSideOfTownAcrossTheFront() {
        fixture.open(NamedDrivers.DAY);

        fixture.solve(NamedDrivers.plan("a", "b c d"), NamedDrivers.plan("c d", "a b"));

        assertThat(fixture.front())
                .extracting(plan -> plan.vehicleByStop().get("d"))
                .containsExactly("B2", "B2");
    }
}
