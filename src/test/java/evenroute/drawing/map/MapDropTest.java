package evenroute.drawing.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.drawing.Point;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.Move;
import evenroute.evaluation.internal.moves.Moves;
import evenroute.model.GreatCircles;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.testing.SmallProblems;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ten pixels a unit: the depot is at (100, 100), a at (180, 100), b at (180, 20) and c at (20, 100). */
class MapDropTest {
    private static List<Move> placesForC(Vehicle vehicle, double x, double y) {
        Problem problem = SmallProblems.problem(
                vehicle,
                2,
                SmallProblems.stop("a", 8, 0),
                SmallProblems.stop("b", 8, 8),
                SmallProblems.stop("c", -8, 0));
        Judge judge = new Judge(problem);
        return new MapDrop(MapLayout.of(problem), new Viewport(new Point(0, 0), 10, 200, 200))
                .placesAt("c", new Point(x, y), new Moves(judge, judge.judge(SmallProblems.plan("a b"))));
    }

    @Test
    void aLegIsOnePlaceAStopIsTwoAndTheDepotIsAnUnusedVehicle() {
        assertThat(placesForC(SmallProblems.VAN, 185, 60)).containsExactly(Move.to("c", "1", 1));
        assertThat(placesForC(SmallProblems.VAN, 180, 100)).containsExactly(Move.to("c", "1", 0), Move.to("c", "1", 1));
        assertThat(placesForC(SmallProblems.VAN, 102, 100)).containsExactly(Move.to("c", "2", 0));
        assertThat(placesForC(SmallProblems.VAN, 20, 190)).isEmpty();
    }

    @Test
    void aRouteThatDoesNotReturnTakesAStopAtItsEnd() {
        assertThat(placesForC(SmallProblems.VAN.withEnd(null), 180, 10)).contains(Move.to("c", "1", 2));
    }

    @Test
    void aPointOfTheMapLeadsBackToItsPosition() {
        Problem problem = SmallProblems.problem(SmallProblems.VAN, 1, SmallProblems.stop("a", 13.4, 52.5))
                .withTravel(new GreatCircles(2));
        MapLayout layout = MapLayout.of(problem);
        Position position = layout.positionAt(layout.pointOf("a")).orElseThrow();
        assertThat(position.x()).isCloseTo(13.4, within(1e-9));
        assertThat(position.y()).isCloseTo(52.5, within(1e-9));
    }
}
