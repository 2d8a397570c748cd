package evenroute.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import evenroute.solver.Trace;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvolutionTest {
    private static Progress faga(Budget budget, Settings settings) {
        Solver method = new FitnessAggregatedGa();
        return method.solve(
                Request.of(Examples.scattered(8), method.defaultGoal(), budget)
                        .withSettings(settings.with("population", "3")),
                Monitor.NONE);
    }

    @Test
    void iterationsStandInForThePapersGenerationsUnlessBothAreSet() {
        Settings five = Settings.DEFAULTS.with("generations", "5");
        assertThat(faga(Budget.UNLIMITED, Settings.DEFAULTS).iterations()).isEqualTo(500);
        assertThat(faga(Budget.ofIterations(600), Settings.DEFAULTS).iterations())
                .isEqualTo(600);
        assertThat(faga(Budget.ofIterations(600), five).iterations()).isEqualTo(5);
        assertThat(faga(Budget.ofIterations(2), five).iterations()).isEqualTo(2);
    }

    @Test
    void theTraceHasEachGenerationAndTheLastPopulation() {
        Progress result = faga(Budget.ofIterations(4), Settings.DEFAULTS);
        Trace trace = result.trace();
        DoubleSummaryStatistics distances =
                trace.population().stream().mapToDouble(Trace.Member::distance).summaryStatistics();
        assertThat(result.fractionDone()).isEqualTo(1);
        assertThat(trace.generations()).extracting(Trace.Generation::number).containsExactly(0L, 1L, 2L, 3L, 4L);
        assertThat(distances.getCount()).isEqualTo(3);
        assertThat(trace.generations().get(4).distance().best()).isCloseTo(distances.getMin(), within(1e-6));
        assertThat(trace.generations().get(4).balance().best())
                .isEqualTo(trace.population().stream()
                        .mapToDouble(Trace.Member::balance)
                        .min()
                        .orElseThrow());
        assertThat(trace.generations().get(4).distance().mean()).isCloseTo(distances.getAverage(), within(1e-6));
    }

    @Test
    void aLongRunsTraceIsThinnedButKeepsBothEnds() {
        List<Trace.Generation> generations =
                faga(Budget.ofIterations(4501), Settings.DEFAULTS).trace().generations();
        assertThat(generations).hasSizeBetween(1000, 2000);
        assertThat(generations)
                .extracting(Trace.Generation::number)
                .startsWith(0L, 4L)
                .endsWith(4500L, 4501L);
    }

    @Test
    void withBothRatesAtZeroNoNewPlanArises() {
        Settings frozen = Settings.DEFAULTS.with("crossover-rate", "0").with("mutation-rate", "0");
        assertThat(faga(Budget.ofIterations(50), frozen).front().plans())
                .isEqualTo(faga(Budget.ofIterations(1), frozen).front().plans());
    }
}
