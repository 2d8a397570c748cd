package evenroute.app.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Vehicle;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private final Scenario stores = Samples.open(Samples.STORE_CASE);

    @Test
    void theStoreCaseHasThePapersFigures() {
        assertThat(stores.problem().stops()).hasSize(81);
        assertThat(stores.problem().stops().stream()
                        .mapToDouble(stop -> stop.demand(0))
                        .sum())
                .isCloseTo(67.47, within(1e-9));
        assertThat(stores.tolerances()).isEqualTo(Map.of(Resource.LOAD, 1.5));
        assertThat(stores.note()).contains("reconstructed");
    }

    @Test
    void theBaselinesHaveTheirPublishedLengthsAndGaps() {
        Judge judge = new Judge(stores.problem());
        JudgedPlan company = judge.judge(stores.baselines().get(0).plan());
        JudgedPlan paper = judge.judge(stores.baselines().get(1).plan());

        assertThat(company.vehicles()).isEqualTo(9);
        assertThat(company.distance()).isCloseTo(262.37, within(0.05));
        assertThat(stores.baselines().get(0).statedDurations()).containsEntry("9", 193.0);
        assertThat(paper.isValid()).isTrue();
        assertThat(paper.unserved()).isEmpty();
        assertThat(paper.distance()).isCloseTo(181.60, within(0.05));
        assertThat(paper.gap(Resource.LOAD)).isCloseTo(1.32, within(0.011));
        assertThat(paper.gap(Resource.DURATION)).isCloseTo(43, within(1.0));
    }

    @Test
    void theGeneratedSamplesAreWhatTheGeneratorMakes() {
        for (SampleGenerator.Recipe recipe : SampleGenerator.RECIPES) {
            assertThat(Samples.open(recipe.name())).isEqualTo(SampleGenerator.generate(recipe));
        }
    }

    @Test
    void theWholesaleDayIsWhatItsListsMake() {
        assertThat(Samples.open("wholesale-day")).isEqualTo(WholesaleSample.day());
    }

    @Test
    void everyStopOfEverySampleCanBeServed() {
        for (Samples.Sample sample : Samples.all()) {
            Problem problem = Samples.open(sample.name()).problem();
            Judge judge = new Judge(problem);
            List<Vehicle> vehicles = problem.vehicles();
            assertThat(problem.stops())
                    .allMatch(stop -> vehicles.stream()
                            .anyMatch(vehicle ->
                                    judge.drive(vehicle, List.of(stop)).isValid()));
        }
    }

    @Test
    void aMisspeltSampleGetsTheNearestName() {
        assertThatThrownBy(() -> Opening.contentsOf("convenience-store", OpenOptions.DEFAULTS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Did you mean \"convenience-stores\"?");
    }
}
