package evenroute.evaluation.internal.moves;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.VehicleType;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class JudgedMoveTest {
    /** Each van carries 1. The first has three stops with a load of 1, and the second has one. */
    private final Judge judge = new Judge(
            WorkbenchFixture.LINE.problem().withFleet(List.of(new VehicleType(SmallProblems.VAN.withCapacity(1), 3))));

    private final Moves moves = new Moves(judge, judge.judge(SmallProblems.plan("a b c", "d")));

    @Test
    void anOverloadThatAMoveOnlyReducesIsNotBrokenByIt() {
        JudgedMove relief = moves.judge(Move.to("a", "3", 0));

        assertThat(relief.after().violations()).hasSize(1);
        assertThat(relief.broken()).isEmpty();
    }

    @Test
    void anOverloadThatGrowsOrIsNewIs() {
        assertThat(moves.judge(Move.to("d", "1", 3)).broken())
                .extracting(Violation::vehicle)
                .containsExactly("1");
        assertThat(moves.judge(Move.to("c", "2", 0)).broken())
                .extracting(Violation::vehicle)
                .containsExactly("2");
    }
}
