package evenroute.evaluation.internal.moves;

import static evenroute.testing.WorkbenchFixture.LINE;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.model.Balance;
import evenroute.model.Pins;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On the line of {@link WorkbenchFixture}: stops at 10, 20, 90 and 100, and four vans that carry three each. */
class MovesTest {
    private static Moves movesOf(Problem problem, Plan plan) {
        Judge judge = new Judge(problem);
        return new Moves(judge, judge.judge(plan));
    }

    @Test
    void aMoveCostsWhatBothRoutesChangeBy() {
        // 40 and 200 become 20 and 200.
        JudgedMove judged = movesOf(LINE.problem(), MIDDLE).judge(Move.to("b", "2", 0));
        assertThat(judged.after().plan()).isEqualTo(SHORT);
        assertThat(judged.extraDistance()).isEqualTo(-20);
        assertThat(judged.extraImbalance(Balance.gapOf(Resource.DURATION))).isEqualTo(20);
        assertThat(judged.broken()).isEmpty();
    }

    @Test
    void aRouteGoesWithItsLastStopAndAnUnusedVehicleGetsOne() {
        Moves moves = movesOf(LINE.problem(), SHORT);
        JudgedMove overloaded = moves.judge(Move.to("a", "2", 0));
        assertThat(overloaded.after().vehicles()).isEqualTo(1);
        assertThat(overloaded.broken()).extracting(Violation::rule).containsExactly(Violation.Rule.CAPACITY);
        assertThat(moves.judge(Move.to("b", "3", 0)).after().plan()).isEqualTo(SmallProblems.plan("a", "c d", "b"));
        assertThat(moves.judge(Move.toUnserved("d")).after().unserved())
                .extracting(Stop::id)
                .containsExactly("d");
    }

    @Test
    void takingAStopOutCanMakeItsRouteLate() {
        // The depot to b takes 50 directly, and 2 by way of a.
        double[][] legs = {{0, 1, 50}, {1, 0, 1}, {1, 1, 0}};
        Problem problem = SmallProblems.problem(
                        SmallProblems.VAN,
                        2,
                        SmallProblems.stop("a", 1, 0),
                        SmallProblems.stop("b", 2, 0).withWindow(new Window(0, 10)))
                .withTravel(new TravelTable(List.of("0", "a", "b"), legs, legs, false));
        assertThat(movesOf(problem, SmallProblems.plan("a b"))
                        .judge(Move.to("a", "2", 0))
                        .broken())
                .extracting(Violation::stop)
                .containsExactly("b");
    }

    @Test
    void otherPlacesComeCheapestFirstWithThoseThatBreakARuleLast() {
        // Alone on another van costs nothing, and one such van is listed. The full van would save 20.
        assertThat(movesOf(LINE.problem(), SHORT).bestPlaces("a"))
                .extracting(JudgedMove::move)
                .containsExactly(Move.to("a", "3", 0), Move.to("a", "2", 0));
        assertThat(movesOf(LINE.problem(), MIDDLE).bestPlaces("b"))
                .extracting(JudgedMove::extraDistance)
                .containsExactly(-20.0, 0.0, 20.0);
    }

    @Test
    void noPlaceIsOfferedThatBreaksAPinOrALock() {
        Problem problem = LINE.problem();
        assertThat(movesOf(problem.withPins(Pins.NONE.withPin("b", "1")), MIDDLE)
                        .bestPlaces("b"))
                .extracting(JudgedMove::move)
                .containsExactly(Move.to("b", "1", 0));
        Pins firstStop = Pins.NONE.withLock("2", new Pins.Lock(List.of("c"), false));
        assertThat(movesOf(problem.withPins(firstStop), MIDDLE)
                        .bestPlaces("b")
                        .get(0)
                        .move())
                .isEqualTo(Move.to("b", "2", 2));
        assertThat(movesOf(problem.withPins(firstStop), MIDDLE).bestPlaces("c")).isEmpty();
    }

    @Test
    void slackIsTheTimeFromTheStartOfServiceToTheWindowsClose() {
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN,
                1,
                SmallProblems.stop("tight", 10, 0).withWindow(new Window(0, 19)),
                SmallProblems.stop("easy", 20, 0).withWindow(new Window(0, 30)),
                SmallProblems.stop("late", 30, 0).withWindow(new Window(0, 29)),
                SmallProblems.stop("open", 40, 0));
        JudgedPlan plan = new Judge(problem).judge(SmallProblems.plan("tight easy late open"));
        List<Activity> visits = plan.routes().get(0).activities().subList(1, 5);
        assertThat(visits).extracting(Slack::of).containsExactly(9.0, 10.0, -1.0, Double.POSITIVE_INFINITY);
        assertThat(visits).extracting(Slack.in(plan, Units.METRIC)::isTight).containsExactly(true, false, false, false);
    }
}
