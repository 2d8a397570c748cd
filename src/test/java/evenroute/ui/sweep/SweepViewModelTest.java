package evenroute.ui.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.testing.WorkbenchFixture;
import evenroute.ui.settings.SettingsViewModel;
import evenroute.ui.settings.SolveViewModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class SweepViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final SweepViewModel model = new SweepViewModel(
            fixture.state,
            new SolveViewModel(
                    fixture.state,
                    fixture.runner,
                    fixture.loader,
                    new SettingsViewModel(fixture.state, fixture.loader)));

    private void sweep(String values, String seeds) {
        fixture.usual.plans = List.of(WorkbenchFixture.SHORT, WorkbenchFixture.FAIR);
        model.values.set(values);
        model.seeds.set(seeds);
        model.start();
    }

    @Test
    void everyValueIsRunWithEverySeedApartFromTheKeptRuns() {
        sweep("10, 20", "3-4");

        assertThat(fixture.usual.requests)
                .extracting(request -> request.settings().text() + " " + request.seed())
                .containsExactly("population=10 3", "population=10 4", "population=20 3", "population=20 4");
        assertThat(fixture.runs()).isEmpty();
        assertThat(model.charts().boxes().x().names()).containsExactly("10", "20");
        assertThat(model.charts().fronts().series())
                .extracting(series -> series.marks().size())
                .containsExactly(4, 4);
    }

    @Test
    void aBadValueIsNamedBeforeAnyRunAndTheLastSweepStays() {
        sweep("10", "1");
        sweep("20, 1", "1");

        assertThat(model.refusal()).contains("population cannot be \"1\"");
        assertThat(fixture.usual.requests).hasSize(1);
        assertThat(model.sweep().getValue().values()).containsExactly("10");
    }

    @Test
    void stoppingKeepsTheFinishedRuns() {
        fixture.usual.afterSnapshot = number -> {
            if (fixture.usual.requests.size() == 2) {
                model.stop();
            }
        };
        sweep("10", "1-5");

        assertThat(model.progress()).isEqualTo("Stopped after 1 of 5 runs");
    }

    @Test
    void anotherProblemClearsTheSweep() {
        sweep("10", "1");

        fixture.moveTheFurthestStop();

        assertThat(model.sweep().getValue()).isEqualTo(Sweep.NONE);
    }
}
