package evenroute.app.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.Methods;
import evenroute.app.open.Samples;
import evenroute.model.Balance;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.solver.Budget;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.workspace.RunRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExperimentTest {
    private static RunRecord run(long seed, double distance, int unserved) {
        return new RunRecord(
                new RunRecord.Key("day", "faga", "", seed, "x1", "x2"),
                Set.of(Objective.DISTANCE),
                Balance.gapOf(Resource.DISTANCE),
                Optional.of(new RunRecord.Chosen(3, distance, distance, 0, unserved, true)),
                List.of(new RunRecord.Point(distance, 3, 0)),
                1,
                1,
                OptionalDouble.of(100));
    }

    @Test
    void theDeviationIsTheOneThatKumarPrints() {
        // Table 2, C101: best 191.81, worst 217.33, mean 194.37 and deviation 8.07, so nine runs found the best.
        Distribution distances =
                new Distribution(Stream.concat(Collections.nCopies(9, 191.81).stream(), Stream.of(217.33))
                        .toList());

        assertThat(distances.mean()).isCloseTo(194.37, within(0.01));
        assertThat(distances.deviation().orElseThrow()).isCloseTo(8.07, within(0.005));
    }

    @Test
    void quartilesLieBetweenTheNearestValues() {
        Distribution four = new Distribution(List.of(40.0, 10.0, 30.0, 20.0));

        assertThat(List.of(four.quantile(0.25), four.quantile(0.5), four.quantile(0.75)))
                .containsExactly(17.5, 25.0, 32.5);
    }

    @Test
    void aRunThatLeavesStopsOutIsNotTheBestAndHasNoHypervolume() {
        List<RunRecord> runs = List.of(run(1, 100, 0), run(2, 110, 0), run(3, 50, 4));
        Replicates group = Replicates.among(runs).get(0);

        assertThat(group.of(RunRecord.Chosen::total).orElseThrow().values()).containsExactly(100.0, 110.0);
        assertThat(group.gaps().orElseThrow().mean()).isCloseTo(0.05, within(1e-9));
        // The box runs from 100 to 120.
        assertThat(runs.stream().map(new Hypervolumes(runs)::of)).containsExactly(1.0, 0.5, 0.0);
    }

    @Test
    void aRunThatIsStoppedIsDroppedAndNoOtherStarts() {
        Solver method = Methods.named("faga");
        Request request =
                Request.of(Samples.open("clustered-100").problem(), method.defaultGoal(), Budget.ofIterations(2));
        List<Long> started = new ArrayList<>();
        List<Long> finished = new ArrayList<>();

        Experiment.of(
                        List.of(new Subject("day", method, request)),
                        new Variations(Map.of(), Variations.seedsOf("4-5, 9")),
                        Representative.ANSWER)
                .run(new Experiment.Observer() {
                    @Override
                    public void starting(Trial trial) {
                        started.add(trial.key().seed());
                    }

                    @Override
                    public void finished(Trial trial, Progress result) {
                        finished.add(trial.key().seed());
                    }

                    @Override
                    public boolean stopRequested() {
                        return started.size() == 2;
                    }
                });

        assertThat(started).containsExactly(4L, 5L);
        assertThat(finished).containsExactly(4L);
    }
}
