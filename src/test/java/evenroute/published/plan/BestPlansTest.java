package evenroute.published.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.published.Examples;
import evenroute.testing.SmallProblems;
import org.junit.jupiter.api.Test;

class BestPlansTest {
    private static Problem twoStopsForOneVan(double capacity) {
        Stop near = SmallProblems.stop("1", 1, 0).withDemand(1);
        Stop far = SmallProblems.stop("2", 2, 0).withDemand(1);
        return SmallProblems.problem(SmallProblems.VAN.withCapacity(capacity), 1, near, far);
    }

    private static Individual plan(Problem problem, String... routes) {
        return Individual.of(Examples.plan(Network.of(problem), routes), Goal.DEFAULT);
    }

    @Test
    void aPlanThatTheMethodHoldsValidAndTheJudgeRefusesIsAFault() {
        BestPlans best = new BestPlans(twoStopsForOneVan(1), Goal.DEFAULT);

        best.offer(plan(twoStopsForOneVan(2), "1 2"));

        assertThatThrownBy(best::front).isInstanceOf(AssertionError.class).hasMessageContaining("capacity");
    }

    @Test
    void moreRoutesThanVehiclesAreNoFaultButLeaveStopsUnserved() {
        Problem problem = twoStopsForOneVan(1);
        BestPlans best = new BestPlans(problem, Goal.DEFAULT);

        best.offer(plan(problem, "1", "2"));

        assertThat(best.front().shortest().unserved()).hasSize(1);
    }
}
