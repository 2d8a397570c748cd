package evenroute.ui.state.runs;

import evenroute.model.Plan;
import evenroute.testing.WorkbenchFixture;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    private final WorkbenchFixture desk = new WorkbenchFixture();
    private final List<Plan> rehearsed = new ArrayList<>();

    @BeforeEach
    void rehearse() {
        desk.usual.plans = List.of(FAIR, SHORT);
        WarmUp.beforeFirstRun(
                desk.state,
                Runnable::run,
                own -> rehearsed.add(own.selection().judged().orElseThrow().plan()));
    }

    @Test
    void itEndsWithTheFirstPlanAndTheUserSeesNothingOfIt() {
        desk.open(WorkbenchFixture.LINE);

        assertThat(rehearsed).containsExactly(FAIR);
        assertThat(desk.runs()).isEmpty();
        assertThat(desk.front()).isEmpty();
        assertThat(desk.state.selection().judged()).isEmpty();
    }

    @Test
    void itIsNotRepeatedForAProblemOfTheSameSize() {
        desk.open(WorkbenchFixture.LINE);
        desk.open(WorkbenchFixture.LINE);

        assertThat(rehearsed).hasSize(1);
    }

    @Test
    void thereIsNoneAfterARealRun() {
        desk.solve(SHORT);
        desk.open(WorkbenchFixture.LINE);

        assertThat(rehearsed).isEmpty();
    }

    @Test
    void itsFailureDoesNotTroubleTheUser() {
        desk.usual.afterSnapshot = number -> {
            throw new IllegalStateException("broken");
        };

        desk.open(WorkbenchFixture.LINE);

        assertThat(rehearsed).isEmpty();
        assertThat(desk.complaints).isEmpty();
    }
}
