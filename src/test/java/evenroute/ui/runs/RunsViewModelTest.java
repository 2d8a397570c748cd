package evenroute.ui.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.drawing.chart.Plot;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Resource;
import evenroute.solver.Trace;
import evenroute.testing.WorkbenchFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunsViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final RunsViewModel runs = new RunsViewModel(fixture.state);
    private final ConvergenceViewModel convergence = new ConvergenceViewModel(fixture.state);

    @Test
    void eachRunIsComparedWithTheOneOnShow() {
        fixture.solve(WorkbenchFixture.WASTEFUL, WorkbenchFixture.FAIR);
        fixture.solve(WorkbenchFixture.SHORT);

        // The second run's one plan beats one of the first's two.
        assertThat(runs.rows())
                .extracting(row -> row.standing().beats(), row -> row.standing().beaten())
                .containsExactly(tuple("0%", "50%"), tuple("", ""));
        assertThat(runs.rows()).allMatch(row -> row.standing().hypervolume().endsWith("%"));

        runs.show(runs.rows().get(0));

        assertThat(fixture.front()).containsExactly(WorkbenchFixture.WASTEFUL, WorkbenchFixture.FAIR);
        assertThat(runs.rows().get(1).standing().beats()).isEqualTo("50%");
    }

    @Test
    void aPointOfTheOverlayShowsItsRunAndItsPlan() {
        fixture.solve(WorkbenchFixture.SHORT, WorkbenchFixture.FAIR);
        fixture.solve(WorkbenchFixture.MIDDLE);

        runs.pick(runs.overlay().series().get(1).marks().get(1).key());

        assertThat(fixture.selected()).isEqualTo(WorkbenchFixture.FAIR);
        assertThat(runs.shownName()).isEqualTo("run 1");
    }

    @Test
    void aRunKeepsTheSettingsThatItStartedWith() {
        fixture.tolerate(Resource.LOAD, 1);
        fixture.solve(WorkbenchFixture.MIDDLE);
        fixture.tolerate(Resource.LOAD, 2);

        assertThat(runs.shownSettings()).isEqualTo("Run 1: distance, vehicles, work gap · load gap ≤ 1");
    }

    @Test
    void theConvergenceChartHasTheBestAndTheMean() {
        fixture.usual.trace = new Trace(
                List.of(new Trace.Generation(0, 380, 400), new Trace.Generation(1, 220, 300)), List.of(), List.of());
        fixture.solve(WorkbenchFixture.SHORT);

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
        fixture.usual.trace = new Trace(List.of(), List.of(), List.of(savings));
        fixture.solve(WorkbenchFixture.SHORT);

        convergence.show(convergence.phases().get(0));

        assertThat(fixture.selected()).isEqualTo(WorkbenchFixture.WASTEFUL);
    }

    @Test
    void theConvergenceChartCanSetDistanceAgainstVehicles() {
        Trace.Level any = new Trace.Level(1, 2);
        fixture.usual.trace = new Trace(
                List.of(new Trace.Generation(0, new Trace.Level(380, 400), new Trace.Level(2, 2.5), any)),
                List.of(),
                List.of());
        fixture.solve(WorkbenchFixture.SHORT);

        convergence.chart.set(ConvergenceViewModel.Chart.DISTANCE_AGAINST_VEHICLES);

        assertThat(convergence.plot().series())
                .flatExtracting(Plot.Series::marks)
                .extracting(Plot.Mark::x, Plot.Mark::y)
                .containsExactly(tuple(380.0, 2.0), tuple(400.0, 2.5));
    }
}
