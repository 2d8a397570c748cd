package evenroute.ui.state.work;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.model.BadInputException;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.model.VehicleType;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.async.LatestOnlyTask;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedStateTest {
    private final WorkbenchFixture desk = new WorkbenchFixture();

    private void resizeFleet(int vehicles) {
        desk.loader.edit(scenario -> scenario.withProblem(
                scenario.problem().withFleet(List.of(new VehicleType(SmallProblems.VAN, vehicles)))));
    }

    @Test
    void aToleranceSiftsTheFoundPlansAndSelectsTheShortestThatMeetsIt() {
        desk.solve(SHORT, MIDDLE, FAIR);
        desk.pick(FAIR);

        desk.tolerate(Resource.DURATION, 170);
        assertThat(desk.front()).containsExactly(MIDDLE, FAIR);
        assertThat(desk.selected()).isEqualTo(MIDDLE);

        desk.tolerate(Resource.DURATION, 180);
        assertThat(desk.selected()).isEqualTo(SHORT);
    }

    @Test
    void theSelectedRouteFollowsItsStopsToTheNextPlan() {
        desk.pick(SHORT);
        desk.state.selection().pickRoute(Optional.of("2"));

        desk.pick(SmallProblems.plan("c d", "a b"));
        assertThat(desk.state.selection().vehicle().getValue()).contains("1");

        desk.state.selection().pickStop("c");
        desk.pick(MIDDLE);
        assertThat(desk.state.selection().vehicle().getValue()).contains("2");
    }

    @Test
    void aPlanHasTheSameColoursWheneverItIsComeBackTo() {
        Plan first = SmallProblems.plan("a", "b c d");
        Palette palette = desk.state.palette().getValue();
        desk.pick(first);
        Colour ofA = desk.state.look().colours().of("1", palette);

        // The lone stop's colour goes to a and c, to c, to c and d, and would end on the long route.
        Stream.of(
                        SmallProblems.plan("a c", "b d"),
                        SmallProblems.plan("c", "a b d"),
                        SmallProblems.plan("c d", "a b"),
                        first)
                .forEach(desk::pick);

        assertThat(desk.state.look().colours().of("1", palette)).isEqualTo(ofA);
    }

    @Test
    void aFileThatCannotBeReadLeavesTheProblemAndItsPlans() {
        desk.solve(SHORT);

        desk.loader.open(
                Source.named("cut.txt"),
                () -> {
                    throw new BadInputException("line 3 is cut.");
                },
                () -> {});

        assertThat(desk.complaints).containsExactly("Could not open cut.txt: line 3 is cut.");
        assertThat(desk.state.problem()).contains(WorkbenchFixture.LINE.problem());
        assertThat(desk.selected()).isEqualTo(SHORT);
        assertThat(desk.loader.busy().getValue()).isFalse();
    }

    @Test
    void aNewProblemBringsItsOwnTolerancesAndShowsItsBaseline() {
        desk.tolerate(Resource.LOAD, 1);

        desk.open(WorkbenchFixture.withBaseline(FAIR, Map.of()));

        assertThat(desk.state.goal().tolerances()).isEmpty();
        assertThat(desk.selected()).isEqualTo(FAIR);
    }

    @Test
    void anEditJudgesPlansAgainAndLosesNone() {
        desk.solve(SHORT);

        resizeFleet(1);
        assertThat(desk.front()).isEmpty();

        resizeFleet(2);
        assertThat(desk.selected()).isEqualTo(SHORT);
    }

    @Test
    void anAnswerToAForgottenQuestionNeverShows() {
        LatestOnlyTask<String> newest = desk.state.newTask();
        List<Optional<String>> shown = new ArrayList<>();
        newest.answer().addListener((unused, before, after) -> shown.add(after));
        desk.holdsWork = true;

        newest.ask(() -> "forgotten");
        newest.forget();
        newest.ask(() -> "overtaken");
        newest.ask(() -> "newest");
        desk.releaseWork();

        assertThat(shown).containsExactly(Optional.of("newest"));
    }

    @Test
    void aQuestionThatWaitsBehindAFailingOneIsStillAnswered() {
        LatestOnlyTask<String> task = desk.state.newTask();
        desk.holdsWork = true;

        task.ask(() -> {
            throw new BadInputException("No such map.");
        });
        task.ask(() -> "answered");
        desk.releaseWork();

        assertThat(desk.complaints).containsExactly("Some figures could not be worked out: No such map.");
        assertThat(task.answer().getValue()).contains("answered");
    }
}
