package evenroute.engine;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.open.SampleGenerator;
import evenroute.evaluation.Front;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import evenroute.testing.SmallProblems;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Large problems are renumbered, built by district, and balanced with a band that stays in place. */
class LargeProblemTest {
    private static final Goal EVEN_DURATIONS = Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DURATION));

    private static Front solve(Problem problem, long iterations) {
        Request request = Request.of(problem, EVEN_DURATIONS, Budget.ofIterations(iterations))
                .withThreads(2);
        return new Engine().solve(request, Monitor.NONE).front();
    }

    @Test
    void unservedStopsKeepTheOrderThatTheyWereGivenIn() {
        // Listed from east to west, which is the reverse of the engine's order. Every hundredth is too heavy.
        Stop[] stops = IntStream.range(0, 400)
                .mapToObj(i -> SmallProblems.stop("s" + i, 400 - i, 0).withDemand(i % 100 == 0 ? 11 : 1))
                .toArray(Stop[]::new);

        Front front = solve(SmallProblems.problem(SmallProblems.VAN.withCapacity(10), 60, stops), 100);

        assertThat(front.shortest().unserved()).extracting(Stop::id).containsExactly("s0", "s100", "s200", "s300");
    }

    @Test
    void overAHundredRoutesAreMadeFairerAndTheRunRepeats() {
        Problem problem = SampleGenerator.ofSize(1500);

        Front front = solve(problem, 12_000);

        assertThat(front.shortest().vehicles()).isGreaterThan(100);
        assertThat(front.plans()).allMatch(plan -> plan.unserved().isEmpty());
        assertThat(front.fairest().balance(EVEN_DURATIONS.balance()))
                .isLessThan(0.9 * front.shortest().balance(EVEN_DURATIONS.balance()));
        assertThat(solve(problem, 12_000).plans()).isEqualTo(List.copyOf(front.plans()));
    }
}
