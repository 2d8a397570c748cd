package evenroute.ui.compare;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static evenroute.testing.WorkbenchFixture.WASTEFUL;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Balance;
import evenroute.model.Resource;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.work.ShownPlan;
import evenroute.workspace.Setup;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShortlistTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final Shortlist shortlist = new Shortlist(fixture.state);

    private List<String> compared() {
        return shortlist.compared().stream().map(ShownPlan::name).toList();
    }

    @Test
    void aFifthPlanTakesThePlaceOfTheLastAndAllStayListed() {
        List.of("A", "B", "C", "D", "E").forEach(name -> shortlist.add(name, SHORT));
        assertThat(compared()).containsExactly("A", "B", "C", "E");

        shortlist.setCompared("B", false);
        assertThat(compared()).containsExactly("A", "C", "E");
        shortlist.setCompared("D", true);
        shortlist.rename("B", "Hidden");
        shortlist.putFirst("E");

        assertThat(compared()).containsExactly("E", "A", "C", "D");
        assertThat(shortlist.plans()).hasSize(5);
    }

    @Test
    void aNameMustBeNewAndNotBlank() {
        shortlist.add(" Plan A ", SHORT);

        assertThat(shortlist.objectionTo("  ", "")).isEqualTo("Give the plan a name.");
        assertThat(shortlist.objectionTo("plan a", "")).contains("on the shortlist already");
        assertThat(shortlist.objectionTo("x".repeat(41), "")).contains("41 characters", "at most 40");
        assertThat(shortlist.objectionTo("PLAN A", "Plan A")).isEmpty();
        fixture.pick(FAIR);
        assertThat(shortlist.suggestedName(
                        fixture.state.selection().plan().getValue().orElseThrow()))
                .isEqualTo("Plan B");
    }

    @Test
    void eachChangeIsOneStepToUndoAndTheSelectionFollowsTheName() {
        shortlist.add("Old", SHORT);
        fixture.state.selection().pick(shortlist.plans().get(0));

        shortlist.rename("Old", "New");
        assertThat(fixture.state.selection().plan().getValue().map(ShownPlan::name))
                .contains("New");
        shortlist.remove("New");
        assertThat(fixture.state.selection().plan().getValue().map(ShownPlan::name))
                .contains("");

        fixture.loader.undo();
        assertThat(compared()).containsExactly("New");
        fixture.loader.undo();
        assertThat(compared()).containsExactly("Old");
    }

    @Test
    void eachLikelyPlanIsOfferedOnceUntilItIsListed() {
        fixture.open(WorkbenchFixture.withBaseline(WASTEFUL, Map.of()));
        Setup setup = fixture.state.setup().getValue();
        fixture.state.setup().setValue(setup.withGoal(setup.goal().withBalance(Balance.gapOf(Resource.LOAD))));
        fixture.solve(SHORT, FAIR);
        // The recommended plan is also the shortest, and has the fewest vehicles.
        assertThat(shortlist.offers())
                .extracting(Shortlist.Offer::name)
                .containsExactly("Today", "Recommended", "Fairest");

        shortlist.add("Mine", FAIR);

        assertThat(shortlist.offers()).extracting(Shortlist.Offer::name).containsExactly("Today", "Recommended");
    }

    @Test
    void aPlanThatLevelsDownIsNotOfferedAsTheFairest() {
        fixture.solve(SHORT, MIDDLE, FAIR);

        assertThat(shortlist.offers()).extracting(Shortlist.Offer::name).containsExactly("Recommended");
    }
}
