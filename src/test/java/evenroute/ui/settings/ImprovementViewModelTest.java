package evenroute.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.solver.Request;
import evenroute.testing.WorkbenchFixture;
import evenroute.workspace.Setup;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The scripted method reports one more plan each second. */
class ImprovementViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final SolveViewModel solving = new SolveViewModel(
            fixture.state, fixture.runner, fixture.loader, new SettingsViewModel(fixture.state, fixture.loader));
    private final ImprovementViewModel improvement = new ImprovementViewModel(fixture.state, fixture.runner, solving);

    @Test
    void itSaysWhenTheFrontHasStoppedImproving() {
        List<String> said = new ArrayList<>();
        fixture.usual.afterSnapshot = number -> said.add(improvement.verdict().getValue());

        fixture.solve(
                WorkbenchFixture.SHORT, WorkbenchFixture.MIDDLE, WorkbenchFixture.WASTEFUL, WorkbenchFixture.WASTEFUL);

        assertThat(said).containsExactly("", "", "No better plan for 1 s", "No better plan for 2 s");
        assertThat(improvement.verdict().getValue()).isEqualTo("No better plan was found after 2 s");
    }

    @Test
    void itSaysWhenARunEndedWhileImprovingUntilTheProblemChanges() {
        fixture.solve(WorkbenchFixture.WASTEFUL, WorkbenchFixture.SHORT);
        assertThat(improvement.verdict().getValue()).isEqualTo("Better plans may be found");

        fixture.moveTheFurthestStop();
        assertThat(improvement.verdict().getValue()).isEmpty();
    }

    @Test
    void keepingOnStartsFromTheRunsPlansWithAnotherSeedForTwiceAsLong() {
        assertThat(improvement.canGoOn().getValue()).isFalse();
        fixture.solve(WorkbenchFixture.SHORT, WorkbenchFixture.FAIR);
        assertThat(improvement.canGoOn().getValue()).isTrue();

        improvement.keepImproving();

        Request next = fixture.usual.requests.get(1);
        assertThat(next.earlierPlans()).containsExactly(WorkbenchFixture.SHORT, WorkbenchFixture.FAIR);
        assertThat(next.seed()).isEqualTo(2);
        assertThat(next.budget().seconds()).isEqualTo(14);
    }

    @Test
    void aStoppedRunGoesOnWithItsOwnLimit() {
        fixture.usual.afterSnapshot = number -> fixture.runner.stop();
        fixture.solve(WorkbenchFixture.SHORT, WorkbenchFixture.FAIR);

        improvement.keepImproving();

        assertThat(fixture.usual.requests.get(1).budget().seconds()).isEqualTo(7);
    }

    @Test
    void aPapersRunCannotGoOn() {
        fixture.paper.plans = List.of(WorkbenchFixture.SHORT);
        fixture.runner.solve(Setup.defaultsOf(fixture.paper));

        assertThat(improvement.canGoOn().getValue()).isFalse();
        assertThat(improvement.verdict().getValue()).isEmpty();
    }
}
