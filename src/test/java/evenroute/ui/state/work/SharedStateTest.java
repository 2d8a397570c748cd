package evenroute.ui.state.work;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.model.BadInputException;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.model.VehicleType;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.async.LatestOnlyTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedStateTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();

    private void resizeFleet(int vehicles) {
        fixture.loader.edit(scenario -> scenario.withProblem(
                scenario.problem().withFleet(List.of(new VehicleType(SmallProblems.VAN, vehicles)))));
    }

    @Test
    void aToleranceSiftsTheFoundPlansAndSelectsTheShortestThatMeetsIt() {
        fixture.solve(SHORT, MIDDLE, FAIR);
        fixture.pick(FAIR);

        fixture.tolerate(Resource.DURATION, 170);
        assertThat(fixture.front()).containsExactly(MIDDLE, FAIR);
        assertThat(fixture.selected()).isEqualTo(MIDDLE);

        fixture.tolerate(Resource.DURATION, 180);
        assertThat(fixture.selected()).isEqualTo(SHORT);
    }

    @Test
    void theSelectedRouteFollowsItsStopsToTheNextPlan() {
        fixture.pick(SHORT);
        fixture.state.selection().pickRoute(Optional.of("2"));

        fixture.pick(SmallProblems.plan("c d", "a b"));
        assertThat(fixture.state.selection().vehicle().getValue()).contains("1");

        fixture.state.selection().pickStop("c");
        fixture.pick(MIDDLE);
        assertThat(fixture.state.selection().vehicle().getValue()).contains("2");
    }

    @Test
    void aPlanHasTheSameColoursWheneverItIsComeBackTo() {
        Plan first = SmallProblems.plan("a", "b c d");
        Palette palette = fixture.state.palette().getValue();
        fixture.pick(first);
        Colour ofA = fixture.state.style().colours().of("1", palette);

        // The lone stop's colour goes to a and c, to c, to c and d, and would end on the long route.
        Stream.of(
                        SmallProblems.plan("a c", "b d"),
                        SmallProblems.plan("c", "a b d"),
                        SmallProblems.plan("c d", "a b"),
                        first)
                .forEach(fixture::pick);

        assertThat(fixture.state.style().colours().of("1", palette)).isEqualTo(ofA);
    }

    @Test
    void aFileThatCannotBeReadLeavesTheProblemAndItsPlans() {
        fixture.solve(SHORT);

        fixture.loader.open(
                Source.named("cut.txt"),
                () -> {
                    throw new BadInputException("line 3 is cut.");
                },
                () -> {});

        assertThat(fixture.errors).containsExactly("Could not open cut.txt: line 3 is cut.");
        assertThat(fixture.state.problem()).contains(WorkbenchFixture.LINE.problem());
        assertThat(fixture.selected()).isEqualTo(SHORT);
        assertThat(fixture.loader.busy().getValue()).isFalse();
    }

    @Test
    void aNewProblemBringsItsOwnTolerancesAndShowsItsBaseline() {
        fixture.tolerate(Resource.LOAD, 1);

        fixture.open(WorkbenchFixture.withBaseline(FAIR, Map.of()));

        assertThat(fixture.state.goal().tolerances()).isEmpty();
        assertThat(fixture.selected()).isEqualTo(FAIR);
    }

    @Test
    void anEditJudgesPlansAgainAndLosesNone() {
        fixture.solve(SHORT);

        resizeFleet(1);
        assertThat(fixture.front()).isEmpty();

        resizeFleet(2);
        assertThat(fixture.selected()).isEqualTo(SHORT);
    }

    @Test
    void anAnswerToAForgottenQuestionNeverShows() {
        LatestOnlyTask<String> task = fixture.state.newTask();
        List<Optional<String>> shown = new ArrayList<>();
        task.answer().addListener((unused, before, after) -> shown.add(after));
        fixture.holdsWork = true;

        task.ask(() -> "forgotten");
        task.forget();
        task.ask(() -> "overtaken");
        task.ask(() -> "newest");
        fixture.releaseWork();

        assertThat(shown).containsExactly(Optional.of("newest"));
    }

    @Test
    void aQuestionThatWaitsBehindAFailingOneIsStillAnswered() {
        LatestOnlyTask<String> task = fixture.state.newTask();
        fixture.holdsWork = true;

        task.ask(() -> {
            throw new BadInputException("No such map.");
        });
        task.ask(() -> "answered");
        fixture.releaseWork();

        assertThat(fixture.errors).containsExactly("Some figures could not be worked out: No such map.");
        assertThat(task.answer().getValue()).contains("answered");
    }
}
