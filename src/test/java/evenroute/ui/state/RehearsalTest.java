package evenroute.ui.state;

import static evenroute.testing.Desk.FAIR;
import static evenroute.testing.Desk.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Plan;
import evenroute.testing.Desk;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RehearsalTest {
    private final Desk desk = new Desk();
    private final List<Plan> rehearsed = new ArrayList<>();

    @BeforeEach
    void rehearse() {
        desk.usual.plans = List.of(FAIR, SHORT);
        Rehearsal.beforeFirstRun(
                desk.state,
                Runnable::run,
                own -> rehearsed.add(own.selection().judged().orElseThrow().plan()));
    }

    @Test
    void itEndsWithTheFirstPlanAndTheUserSeesNothingOfIt() {
        desk.open(Desk.LINE);

        assertThat(rehearsed).containsExactly(FAIR);
        assertThat(desk.runs()).isEmpty();
        assertThat(desk.front()).isEmpty();
        assertThat(desk.state.selection().judged()).isEmpty();
    }

    @Test
    void itIsNotRepeatedForAProblemOfTheSameSize() {
        desk.open(Desk.LINE);
        desk.open(Desk.LINE);

        assertThat(rehearsed).hasSize(1);
    }

    @Test
    void thereIsNoneAfterARealRun() {
        desk.solve(SHORT);
        desk.open(Desk.LINE);

        assertThat(rehearsed).isEmpty();
    }

    @Test
    void itsFailureDoesNotTroubleTheUser() {
        desk.usual.afterSnapshot = number -> {
            throw new IllegalStateException("broken");
        };

        desk.open(Desk.LINE);

        assertThat(rehearsed).isEmpty();
        assertThat(desk.complaints).isEmpty();
    }
}
