package evenroute.evaluation.internal;

import static evenroute.testing.Desk.LINE;
import static evenroute.testing.Desk.MIDDLE;
import static evenroute.testing.Desk.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Visit;
import evenroute.model.Balance;
import evenroute.model.Pins;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.Window;
import evenroute.testing.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On the line of {@link Desk}: stops at 10, 20, 90 and 100, and four vans that carry three each. */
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
        assertThat(moves.judge(Move.to("b", "3", 0)).after().plan()).isEqualTo(Sketch.plan("a", "c d", "b"));
        assertThat(moves.judge(Move.toUnserved("d")).after().unserved())
                .extracting(Stop::id)
                .containsExactly("d");
    }

    @Test
    void takingAStopOutCanMakeItsRouteLate() {
        // The depot to b takes 50 directly, and 2 by way of a.
        double[][] legs = {{0, 1, 50}, {1, 0, 1}, {1, 1, 0}};
        Problem problem = Sketch.problem(
                        Sketch.VAN,
                        2,
                        Sketch.stop("a", 1, 0),
                        Sketch.stop("b", 2, 0).withWindow(new Window(0, 10)))
                .withTravel(new TravelTable(List.of("0", "a", "b"), legs, legs, false));
        assertThat(movesOf(problem, Sketch.plan("a b"))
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
        Problem problem = Sketch.problem(
                Sketch.VAN,
                1,
                Sketch.stop("tight", 10, 0).withWindow(new Window(0, 19)),
                Sketch.stop("easy", 20, 0).withWindow(new Window(0, 30)),
                Sketch.stop("late", 30, 0).withWindow(new Window(0, 29)),
                Sketch.stop("open", 40, 0));
        JudgedPlan plan = new Judge(problem).judge(Sketch.plan("tight easy late open"));
        List<Visit> visits = plan.routes().get(0).visits();
        assertThat(visits).extracting(Slack::of).containsExactly(9.0, 10.0, -1.0, Double.POSITIVE_INFINITY);
        assertThat(visits).extracting(Slack.in(plan, Units.METRIC)::isTight).containsExactly(true, false, false, false);
    }
}
