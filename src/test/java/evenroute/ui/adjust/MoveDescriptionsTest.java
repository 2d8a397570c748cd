package evenroute.ui.adjust;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.evaluation.internal.moves.Move;
import evenroute.evaluation.internal.moves.Moves;
import evenroute.model.Goal;
import evenroute.testing.TwoTripDay;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MoveDescriptionsTest {
    @Test
    void aStopWithAFeeThatLeavesItsRouteGoesByCourierOnlyWhileCostIsMinimised() {
        Judge judge = new Judge(TwoTripDay.problem()
                .withStops(TwoTripDay.problem().stops().stream()
                        .map(stop -> stop.id().equals("shop") ? stop.withFee(9) : stop)
                        .toList()));
        JudgedMove off = new Moves(judge, judge.judge(TwoTripDay.PLAN)).judge(Move.toUnserved("shop"));

        assertThat(Stream.of(TwoTripDay.BY_COST, Goal.DEFAULT)
                        .map(goal -> new MoveDescriptions(judge.figures(), goal, Optional.of(judge)).place(off)))
                .containsExactly("By courier", "Not planned");
    }
}
