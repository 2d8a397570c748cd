package evenroute.ui.front;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static evenroute.testing.WorkbenchFixture.WASTEFUL;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Resource;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.PlanMetric;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.Setup;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlanTableViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final PlanTableViewModel model = new PlanTableViewModel(fixture.state, fixture.runner);

    private List<Double> column(String words) {
        return model.rows().stream().map(row -> row.values().get(words)).toList();
    }

    @Test
    void everyPlanIsListedOnceWithAllItsGaps() {
        fixture.open(WorkbenchFixture.withBaseline(SmallProblems.plan("a b c d"), Map.of()));
        fixture.solve(SHORT, MIDDLE);
        fixture.tolerate(Resource.DURATION, 170);
        fixture.shortlist("Even", MIDDLE);
        fixture.shortlist("Three", WASTEFUL);
        fixture.state.picked().change(picks -> picks.withEdited(List.of(new NamedPlan("Mine", FAIR))));

        assertThat(model.rows())
                .extracting(row -> row.entry().name() + ": " + row.remarks())
                .containsExactly(
                        "Even: Recommended, shortlisted",
                        "Plan 2: Outside tolerance",
                        "Today: Breaks 1 rule, baseline",
                        "Mine: Your edit",
                        "Three: Shortlisted, outside tolerance");
        assertThat(column("time gap")).containsExactly(160.0, 180.0, 0.0, 20.0, 180.0);
        assertThat(column("distance gap")).containsExactly(160.0, 180.0, 0.0, 20.0, 180.0);
        assertThat(column("load gap")).containsExactly(0.0, 2.0, 0.0, 0.0, 1.0);
        assertThat(column("stops gap")).containsExactly(0.0, 2.0, 0.0, 0.0, 1.0);
    }

    @Test
    void aRowFromBeforeAnEditDiffersFromTheNewOneAndSelectsTheNewFigures() {
        fixture.solve(SHORT, MIDDLE);
        PlanTableViewModel.Row old = model.rows().get(1);

        fixture.moveTheFurthestStop();
        model.pick(old);

        assertThat(model.rows()).doesNotContain(old);
        assertThat(column("distance")).containsExactly(240.0, 260.0);
        assertThat(fixture.state.selection().judged().orElseThrow().distance()).isEqualTo(260);
        assertThat(model.rows())
                .filteredOn(model.isSelected())
                .containsExactly(model.rows().get(1));
    }

    @Test
    void selectingAPlanWorksOutNoRowAgain() {
        fixture.solve(SHORT, MIDDLE);
        List<PlanTableViewModel.Row> rows = model.rows();

        fixture.pick(MIDDLE);

        assertThat(model.rows()).isSameAs(rows);
    }

    @Test
    void aRunThatKeepsCloseToAPlanHasAColumnOfMovedStops() {
        fixture.solve(SHORT);
        assertThat(model.columns()).extracting(PlanMetric::words).doesNotContain("stops moved");
        Setup setup = fixture.state.setup().getValue();

        fixture.runner.solve(setup.withGoal(setup.goal().withAnchor(MIDDLE)));

        assertThat(column("stops moved")).containsExactly(1.0);
    }
}
