package evenroute.ui.state.work;

import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.testing.WorkbenchFixture;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.Picks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PickedPlansTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final PickedPlans picked = fixture.state.picked();

    @Test
    void picksAreJudgedAgainAndTheirListenersHearOfIt() {
        fixture.shortlist("Even", MIDDLE);
        picked.change(picks -> picks.withEdited(List.of(new NamedPlan("Mine", SHORT))));
        List<Double> heard = new ArrayList<>();
        picked.shortlist()
                .addListener((unused, before, plans) ->
                        plans.forEach(plan -> heard.add(plan.judged().distance())));

        fixture.moveTheFurthestStop();

        assertThat(heard).containsExactly(260.0);
        assertThat(picked.edited().getValue().get(0).judged().distance()).isEqualTo(240);
        assertThat(picked.edited().getValue().get(0).kind()).isEqualTo(ShownPlan.Kind.EDITED);
    }

    @Test
    void picksOutlastRunsButNotTheirProblem() {
        fixture.shortlist("Even", MIDDLE);
        fixture.solve(SHORT);
        assertThat(picked.shortlist().getValue()).extracting(ShownPlan::name).containsExactly("Even");

        fixture.open(WorkbenchFixture.LINE);

        assertThat(picked.picks().getValue()).isEqualTo(Picks.NONE);
    }
}
