package evenroute.evaluation;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.plan;
import static evenroute.testing.SmallProblems.problem;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.evaluation.internal.compare.FrontComparison;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Resource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FrontTest {
    private static final Goal GOAL = Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DISTANCE));
    // On one line, so a route is twice its furthest stop.
    private static final Judge JUDGE = new Judge(
            problem(VAN, 3, stop("a", 10, 0), stop("b", 40, 0), stop("c", 50, 0).withPriority(1)));
    /** Distance 120, gap 80. */
    private static final JudgedPlan SHORT = JUDGE.judge(plan("a", "b c"));
    /** Distance 180, gap 20. */
    private static final JudgedPlan FAIR = JUDGE.judge(plan("a b", "c"));
    /** Distance 200, gap 80, three vehicles. */
    private static final JudgedPlan POOR = JUDGE.judge(plan("a", "b", "c"));

    private static Front front(Goal goal, JudgedPlan... plans) {
        return Front.of(goal, List.of(plans));
    }

    @Test
    void aBeatenPlanIsLeftOut() {
        assertThat(front(GOAL, POOR, FAIR, SHORT).plans()).containsExactly(SHORT, FAIR);
        assertThat(front(GOAL.withObjectives(Objective.DISTANCE), POOR, FAIR, SHORT)
                        .plans())
                .containsExactly(SHORT);
    }

    @Test
    void servingMoreComesBeforeEveryObjective() {
        assertThat(front(GOAL, JUDGE.judge(plan("a")), POOR).plans()).containsExactly(POOR);
    }

    @Test
    void oneStopOfHigherPriorityOutweighsTwoOfLower() {
        JudgedPlan urgent = JUDGE.judge(plan("c"));

        assertThat(front(GOAL, JUDGE.judge(plan("a b")), urgent).plans()).containsExactly(urgent);
    }

    @Test
    void plansOutsideTheTolerancesAreKeptApart() {
        Front front = front(GOAL.withTolerances(Map.of(Resource.DISTANCE, 20.0)), SHORT, FAIR, POOR);

        assertThat(front.plans()).containsExactly(FAIR);
        assertThat(front.outsideTolerances()).containsExactly(SHORT);
        assertThat(front.meetsTolerances()).isTrue();
    }

    @Test
    void ifNoPlanMeetsTheTolerancesTheClosestIsOffered() {
        Front front = front(GOAL.withTolerances(Map.of(Resource.DISTANCE, 5.0)), SHORT, FAIR);

        assertThat(front.plans()).containsExactly(FAIR);
        assertThat(front.meetsTolerances()).isFalse();
    }

    @Test
    void dearFairnessIsNotRecommended() {
        // 50% more distance would have to remove twice the whole gap.
        assertThat(front(GOAL, SHORT, FAIR).recommended()).isEqualTo(SHORT);
    }

    @Test
    void hypervolumeIsTheShareOfACommonBox() {
        // The box is 120..181.8 by 20..88. SHORT covers 61.8 × 8 of it, and FAIR adds 1.8 × 60.
        List<Double> shares = FrontComparison.hypervolumes(List.of(front(GOAL, SHORT), front(GOAL, SHORT, FAIR)), GOAL);

        assertThat(shares.get(0)).isCloseTo(8.0 / 68, within(1e-9));
        assertThat(shares.get(1)).isCloseTo((61.8 * 8 + 1.8 * 60) / (61.8 * 68), within(1e-9));
    }

    @Test
    void anEqualPlanIsNotDominated() {
        Front both = front(GOAL, SHORT, FAIR);

        assertThat(FrontComparison.shareDominated(both, front(GOAL, POOR), GOAL))
                .isEqualTo(1);
        assertThat(FrontComparison.shareDominated(both, both, GOAL)).isZero();
    }
}
