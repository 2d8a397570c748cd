package evenroute.ui.state.runs;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Plan;
import evenroute.testing.WorkbenchFixture;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final List<Plan> warmedUp = new ArrayList<>();

    @BeforeEach
    void warmUp() {
        fixture.usual.plans = List.of(FAIR, SHORT);
        WarmUp.beforeFirstRun(
                fixture.state,
                Runnable::run,
                own -> warmedUp.add(own.selection().judged().orElseThrow().plan()));
    }

    @Test
    void itEndsWithTheFirstPlanAndTheUserSeesNothingOfIt() {
        fixture.open(WorkbenchFixture.LINE);

        assertThat(warmedUp).containsExactly(FAIR);
        assertThat(fixture.runs()).isEmpty();
        assertThat(fixture.front()).isEmpty();
        assertThat(fixture.state.selection().judged()).isEmpty();
    }

    @Test
    void itIsNotRepeatedForAProblemOfTheSameSize() {
        fixture.open(WorkbenchFixture.LINE);
        fixture.open(WorkbenchFixture.LINE);

        assertThat(warmedUp).hasSize(1);
    }

    @Test
    void thereIsNoneAfterARealRun() {
        fixture.solve(SHORT);
        fixture.open(WorkbenchFixture.LINE);

        assertThat(warmedUp).isEmpty();
    }

    @Test
    void itsFailureDoesNotTroubleTheUser() {
        fixture.usual.afterSnapshot = number -> {
            throw new IllegalStateException("broken");
        };

        fixture.open(WorkbenchFixture.LINE);

        assertThat(warmedUp).isEmpty();
        assertThat(fixture.errors).isEmpty();
    }
}
