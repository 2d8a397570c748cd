package evenroute.ui.underway;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.underway.Briefing;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.VehicleProgress;
import evenroute.model.Window;
import evenroute.testing.NamedDrivers;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.adjust.AdjustViewModels;
import evenroute.ui.plan.NoticesViewModel;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Anna drives to a and b, at 10 and 20 minutes, and Bernat to c and d, at 90 and 100. All must be served by 110. */
class DayNewsTest {
    private static final Plan MORNING = NamedDrivers.plan("a b", "c d");

    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final SharedState state = fixture.state;
    private final DayNews news = new DayNews(state, fixture.loader);
    private final Sending sending = new Sending(state, fixture.loader, news);
    private final List<Briefing> told = new ArrayList<>();

    @BeforeEach
    void sendTheMorningsPlanOut() {
        Problem day = NamedDrivers.DAY.problem();
        fixture.open(Scenario.of(day.withStops(day.stops().stream()
                .map(stop -> stop.withWindows(List.of(new Window(0, 110))))
                .toList())));
        fixture.solve(MORNING);
        sending.sendOut(plan -> true, told::add);
    }

    @Test
    void sendingAPlanOutStartsTheDayAndUndoTakesItBack() {
        assertThat(shownKind()).isEqualTo(ShownPlan.Kind.HELD);
        assertThat(outlook()).isEqualTo("0 of 4 orders done · none will be late");
        assertThat(told).isEmpty();

        fixture.loader.undo();

        assertThat(news.isUnderWay()).isFalse();
        assertThat(fixture.selected()).isEqualTo(MORNING);
    }

    @Test
    void aDelayShowsWhoWillBeLateBeforeAnythingIsSolved() {
        news.setTime(15);
        // Bernat then reaches c at 105, and d at 115.
        news.late("B2", 15);

        assertThat(outlook()).isEqualTo("1 of 4 orders done · 1 will be late");
        assertThat(state.history().toUndo().getValue()).contains("mark Bernat Sol as 15 min late");
        assertThat(sending.preview().text()).contains("Customers whose time has moved", "- c: now 105", "- d: now 115");
    }

    @Test
    void eachPieceOfNewsIsOneStepToUndo() {
        news.setTime(5);
        Problem before = state.problem().orElseThrow();
        List<Runnable> gestures = List.of(
                () -> news.setTime(30),
                news::doneUpToHere,
                () -> news.failed(OptionalDouble.empty()),
                () -> news.failed(OptionalDouble.of(60)),
                news::cancel,
                () -> news.late("A1", 10),
                () -> news.outOfAction("A1", VehicleProgress.Goods.REPLACE),
                news::takeBack);
        for (Runnable gesture : gestures) {
            state.selection().pickStop("b");
            gesture.run();
            assertThat(state.problem()).isNotEqualTo(Optional.of(before));

            fixture.loader.undo();

            assertThat(state.problem()).contains(before);
            assertThat(shownKind()).isEqualTo(ShownPlan.Kind.HELD);
        }
        assertThat(fixture.errors).isEmpty();
    }

    @Test
    void newsThatContradictsTheDayIsNamedAndChangesNothing() {
        news.setTime(15);
        Problem before = state.problem().orElseThrow();
        state.selection().pickStop("a");

        news.cancel();

        assertThat(fixture.errors).singleElement().asString().contains("cancel");
        assertThat(state.problem()).contains(before);
        assertThat(state.history().toUndo().getValue()).contains("set the time to 15 min");
    }

    @Test
    void aDriverWhoIsTakenOffKeepsWhatIsDoneAndCanComeBack() {
        AdjustViewModels adjusting = new AdjustViewModels(state, fixture.loader, fixture.runner);
        news.setTime(15);

        adjusting.setOnToday("A1", false);
        assertThat(outlook()).isEqualTo("1 of 4 orders done · none will be late · 1 not planned");

        adjusting.setOnToday("A1", true);
        assertThat(fixture.selected()).isEqualTo(MORNING);
    }

    @Test
    void theMessagesOfAPlanOutliveItsSendingButNotItsUndoing() {
        fixture.pick(NamedDrivers.plan("a b", "d c"));

        sending.sendOut(plan -> true, told::add);
        news.setTime(18);

        assertThat(fixture.selected()).isEqualTo(NamedDrivers.plan("a b", "d c"));
        assertThat(told.get(0).notes().get(0))
                .extracting(Briefing.Note::to, Briefing.Note::summary)
                .containsExactly("Bernat Sol · B2", "1 change");
        assertThat(sending.lastSent()).contains(told.get(0));
        fixture.loader.undo();
        fixture.loader.undo();
        assertThat(sending.lastSent()).isEmpty();
    }

    @Test
    void aPlanThatTheDispatcherHoldsBackIsNotSent() {
        Problem before = state.problem().orElseThrow();
        fixture.pick(NamedDrivers.plan("a", "b c d"));

        sending.sendOut(plan -> false, told::add);

        assertThat(state.problem()).contains(before);
    }

    @Test
    void aLateStopThatIsDoneIsFlaggedUnderProblems() {
        NoticesViewModel notices = new NoticesViewModel(state);
        news.setTime(15);
        news.late("B2", 15);

        news.setTime(120);

        assertThat(state.selection().judged().orElseThrow().isValid()).isTrue();
        assertThat(notices.title().getValue()).isEqualTo("Problems (1)");
    }

    private ShownPlan.Kind shownKind() {
        return state.selection().plan().getValue().orElseThrow().kind();
    }

    private String outlook() {
        return Outlook.of(state).orElseThrow().words();
    }
}
