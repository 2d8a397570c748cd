package evenroute.ui.runs;

import evenroute.drawing.chart.Plot;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Resource;
import evenroute.solver.Trace;
import evenroute.testing.WorkbenchFixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class RunsViewModelTest {
    private final WorkbenchFixture desk = new WorkbenchFixture();
    private final RunsViewModel runs = new RunsViewModel(desk.state);
    private final ConvergenceViewModel convergence = new ConvergenceViewModel(desk.state);

    @Test
    void eachRunIsComparedWithTheOneOnShow() {
        desk.solve(WorkbenchFixture.WASTEFUL, WorkbenchFixture.FAIR);
        desk.solve(WorkbenchFixture.SHORT);

        // The second run's one plan beats one of the first's two.
        assertThat(runs.rows())
                .extracting(row -> row.standing().beats(), row -> row.standing().beaten())
                .containsExactly(tuple("0%", "50%"), tuple("", ""));
        assertThat(runs.rows()).allMatch(row -> row.standing().hypervolume().endsWith("%"));

        runs.show(runs.rows().get(0));

        assertThat(desk.front()).containsExactly(WorkbenchFixture.WASTEFUL, WorkbenchFixture.FAIR);
        assertThat(runs.rows().get(1).standing().beats()).isEqualTo("50%");
    }

    @Test
    void aPointOfTheOverlayShowsItsRunAndItsPlan() {
        desk.solve(WorkbenchFixture.SHORT, WorkbenchFixture.FAIR);
        desk.solve(WorkbenchFixture.MIDDLE);

        runs.pick(runs.overlay().series().get(1).marks().get(1).key());

        assertThat(desk.selected()).isEqualTo(WorkbenchFixture.FAIR);
        assertThat(runs.shownName()).isEqualTo("run 1");
    }

    @Test
    void aRunKeepsTheSettingsThatItStartedWith() {
        desk.tolerate(Resource.LOAD, 1);
        desk.solve(WorkbenchFixture.MIDDLE);
        desk.tolerate(Resource.LOAD, 2);

        assertThat(runs.shownSettings()).isEqualTo("Run 1: distance, vehicles, time gap · load gap ≤ 1");
    }

    @Test
    void theConvergenceChartHasTheBestAndTheMean() {
        desk.usual.trace = new Trace(
                List.of(new Trace.Generation(0, 380, 400), new Trace.Generation(1, 220, 300)), List.of(), List.of());
        desk.solve(WorkbenchFixture.SHORT);

        assertThat(convergence.plot().series())
                .extracting(
                        Plot.Series::name,
                        series -> series.marks().stream().map(Plot.Mark::y).toList())
                .containsExactly(tuple("Best", List.of(380.0, 220.0)), tuple("Mean", List.of(400.0, 300.0)));
    }

    @Test
    void thePlanAfterAPhaseCanBePutOnView() {
        Trace.Phase savings =
                new Trace.Phase("Savings", new Judge(WorkbenchFixture.LINE.problem()).judge(WorkbenchFixture.WASTEFUL));
        desk.usual.trace = new Trace(List.of(), List.of(), List.of(savings));
        desk.solve(WorkbenchFixture.SHORT);

        convergence.show(convergence.phases().get(0));

        assertThat(desk.selected()).isEqualTo(WorkbenchFixture.WASTEFUL);
    }
}
