package evenroute.ui.state.runs;

import evenroute.model.BadInputException;
import evenroute.model.Plan;
import evenroute.testing.WorkbenchFixture;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static evenroute.testing.WorkbenchFixture.WASTEFUL;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunnerTest {
    private final WorkbenchFixture desk = new WorkbenchFixture();

    @Test
    void theFrontGrowsDuringARunAndTheRecommendedPlanIsSelected() {
        List<Plan> selected = new ArrayList<>();
        desk.usual.afterSnapshot = number -> selected.add(desk.selected());

        desk.solve(FAIR, MIDDLE, SHORT);

        // Each is shorter by far more than the tenth that fairness may cost.
        assertThat(selected).containsExactly(FAIR, MIDDLE, SHORT);
        assertThat(desk.front()).containsExactly(SHORT, MIDDLE, FAIR);
        assertThat(desk.runs()).extracting(Run::status).containsExactly(Run.Status.FINISHED);
    }

    @Test
    void stopKeepsWhatWasFound() {
        desk.usual.afterSnapshot = number -> desk.runner.stop();

        desk.solve(FAIR, SHORT);

        assertThat(desk.front()).containsExactly(FAIR);
        assertThat(desk.runs()).extracting(Run::status).containsExactly(Run.Status.STOPPED);
        assertThat(desk.runner.running().getValue()).isFalse();
    }

    @Test
    void aPlanPickedDuringARunStaysSelectedThoughItIsBeaten() {
        desk.usual.afterSnapshot = number -> {
            if (number == 1) {
                desk.pick(WASTEFUL);
            }
        };

        desk.solve(WASTEFUL, SHORT);

        assertThat(desk.front()).containsExactly(SHORT);
        assertThat(desk.selected()).isEqualTo(WASTEFUL);
    }

    @Test
    void aNewRunShowsNothingOfAnOldOne() {
        desk.solve(SHORT);
        desk.holdsWork = true;

        desk.solve(FAIR);

        assertThat(desk.front()).isEmpty();
        assertThat(desk.state.selection().judged()).isEmpty();
    }

    @Test
    void aRunOfAClosedProblemIsStoppedAndNeverShows() {
        desk.usual.afterSnapshot = number -> desk.open(WorkbenchFixture.LINE);

        desk.solve(FAIR, SHORT);

        assertThat(desk.runs()).isEmpty();
        assertThat(desk.front()).isEmpty();
        assertThat(desk.runner.running().getValue()).isFalse();
    }

    @Test
    void onlyTheDefaultMethodBuildsOnEarlierPlans() {
        desk.solve(SHORT, FAIR);
        desk.solve(MIDDLE);
        desk.runner.solve(Setup.defaultsOf(desk.paper));

        assertThat(desk.usual.requests.get(1).earlierPlans()).containsExactly(SHORT, FAIR);
        assertThat(desk.paper.requests.get(0).earlierPlans()).isEmpty();
    }

    @Test
    void stopDropsTheRunsThatWait() {
        desk.usual.plans = List.of(SHORT);
        desk.usual.afterSnapshot = number -> desk.runner.stop();

        desk.runner.solveAfresh(List.of(Setup.defaultsOf(desk.usual), Setup.defaultsOf(desk.paper)));

        assertThat(desk.runs()).hasSize(1);
    }

    @Test
    void aMethodThatFailsKeepsItsPlansAndFreesTheWindow() {
        desk.usual.afterSnapshot = number -> {
            throw new BadInputException("No good.");
        };

        desk.solve(SHORT);

        assertThat(desk.complaints).containsExactly("Run 1 could not finish: No good.");
        assertThat(desk.front()).containsExactly(SHORT);
        assertThat(desk.runner.running().getValue()).isFalse();
    }

    @Test
    void aRunCanStartFromGivenPlansAndKeepCloseToOne() {
        desk.solve(SHORT);
        Setup setup = desk.state.setup().getValue();

        desk.runner.solve(setup.withGoal(setup.goal().withAnchor(FAIR)), List.of(FAIR));

        assertThat(desk.usual.requests.get(1).earlierPlans()).containsExactly(FAIR, SHORT);
        assertThat(desk.usual.requests.get(1).goal().anchor()).isEqualTo(FAIR);
    }

    @Test
    void aComparisonOfMethodsEndsOnItsFirstRun() {
        desk.solve(WASTEFUL);
        desk.usual.plans = List.of(SHORT);
        desk.paper.plans = List.of(FAIR);

        desk.runner.solveAfresh(List.of(Setup.defaultsOf(desk.usual), Setup.defaultsOf(desk.paper)));

        assertThat(desk.state.shownRun().getValue().map(Run::number)).contains(2);
        assertThat(desk.selected()).isEqualTo(SHORT);
    }
}
