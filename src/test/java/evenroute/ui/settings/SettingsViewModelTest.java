package evenroute.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.internal.DistanceScale;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.solver.Budget;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.work.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SettingsViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final SettingsViewModel form = new SettingsViewModel(fixture.state, fixture.loader);
    private final SolveViewModel solving = new SolveViewModel(fixture.state, fixture.runner, fixture.loader, form);

    private CheckedText<String> population() {
        return form.parameters.current().get(0).entry();
    }

    @Test
    void whatIsTypedReachesTheMethod() {
        population().text().set(" 40 ");
        form.timeLimit.text().set("2.5");
        form.seed.text().set("9");
        form.extraVehicles.text().set("1");
        form.tolerances.get(0).entry().text().set("1.5");
        form.resource.setValue(Resource.STOPS);
        form.measure.setValue(Measure.LARGEST);
        form.fewerVehicles.setValue(false);
        form.useAll.setValue(true);
        form.detours.setValue(true);

        solving.solve();

        Request request = fixture.usual.requests.get(0);
        assertThat(request.settings().values()).isEqualTo(Map.of("population", "40"));
        assertThat(request.budget()).isEqualTo(Budget.ofSeconds(2.5));
        assertThat(request.seed()).isEqualTo(9);
        assertThat(request.goal())
                .isEqualTo(new Goal(
                        Set.of(Objective.DISTANCE, Objective.BALANCE),
                        new Balance(Resource.STOPS, Measure.LARGEST),
                        Map.of(Resource.LOAD, 1.5),
                        true,
                        1,
                        true));
    }

    @Test
    void aWrongValueIsNamedAsItIsTypedAndBarsSolvingUntilReset() {
        population().text().set("1");

        assertThat(population().error().getValue()).isEqualTo("Give a whole number from 2 to 500.");
        assertThat(form.obstacle().getValue()).contains("Population");
        assertThat(solving.canSolve().getValue()).isFalse();

        form.parameters.reset();

        assertThat(population().text().get()).isEqualTo("100");
        assertThat(solving.canSolve().getValue()).isTrue();
    }

    @Test
    void aMethodBringsItsOwnGoalAndTheTolerancesAndATypedTimeLimitStay() {
        fixture.tolerate(Resource.LOAD, 1);
        form.timeLimit.text().set("60");
        population().text().set("40");

        form.method.setValue(fixture.paper);
        solving.solve();

        Request request = fixture.paper.requests.get(0);
        assertThat(request.goal()).isEqualTo(fixture.paper.defaultGoal().withTolerances(Map.of(Resource.LOAD, 1.0)));
        assertThat(request.budget()).isEqualTo(Budget.ofSeconds(60));
        assertThat(request.settings()).isEqualTo(Settings.DEFAULTS);
        assertThat(form.resource.getValue()).isEqualTo(Resource.DISTANCE);
        assertThat(form.timeLimit.text().get()).isEqualTo("60");
    }

    @Test
    void aMethodThatCannotHandleTheProblemSaysSoAndOffersTheDefault() {
        fixture.paper.unsupported = List.of("several depots");

        form.method.setValue(fixture.paper);
        assertThat(form.obstacle().getValue()).isEqualTo("This method cannot handle several depots.");
        assertThat(form.offersDefault().getValue()).isTrue();
        assertThat(solving.canSolve().getValue()).isFalse();

        form.useDefaultMethod();
        assertThat(solving.canSolve().getValue()).isTrue();
    }

    @Test
    void usingAllOfAnUnlimitedFleetAsksForItsSize() {
        form.problem.vehicles.text().set("");
        form.commit();
        form.useAll.setValue(true);

        assertThat(form.obstacle().getValue()).contains("Give the number of vehicles");
    }

    @Test
    void solveWaitsForAFleetSizeThatWasJustTyped() {
        fixture.holdsWork = true;
        form.problem.vehicles.text().set("2");

        solving.solve();
        fixture.releaseWork();

        assertThat(fixture.usual.requests.get(0).problem().vehicles()).hasSize(2);
    }

    @Test
    void cuttingAFileKeepsTheRoundingAndTheFleet() {
        Source sample = Source.named("clustered-25");
        fixture.loader.openContents(sample, () -> sample.read(fixture.state.methods()), () -> {});
        form.problem.rounding.setValue(Rounding.WHOLE);
        form.problem.vehicles.text().set("3");
        form.commit();

        form.problem.first.text().set("10");
        form.commit();

        Problem problem = fixture.state.problem().orElseThrow();
        assertThat(problem.stops()).hasSize(10);
        assertThat(problem.vehicles()).hasSize(3);
        assertThat(((StraightLines) problem.travel()).rounding()).isEqualTo(Rounding.WHOLE);
    }

    @Test
    void aSliderSpansTheFoundGapsAndItsFarEndIsNoLimit() {
        fixture.solve(WorkbenchFixture.SHORT, WorkbenchFixture.FAIR);
        ToleranceViewModel time = form.tolerances.get(2);
        assertThat(time.most()).isBetween(181.0, 250.0);

        time.slideTo(101.3);
        assertThat(time.entry().text().get()).isEqualTo("100");
        assertThat(fixture.selected()).isEqualTo(WorkbenchFixture.FAIR);

        time.slideTo(time.most());
        assertThat(fixture.state.goal().tolerances()).isEmpty();
    }

    @Test
    void comparingAllMethodsGivesEachAFreshRunWithOneGoal() {
        fixture.solve(WorkbenchFixture.SHORT);

        solving.compareAllMethods();

        assertThat(List.of(fixture.usual.requests.get(1), fixture.paper.requests.get(0)))
                .allMatch(request ->
                        request.earlierPlans().isEmpty() && request.goal().equals(Goal.DEFAULT));
    }

    @Test
    void comparingAllMethodsNamesThoseThatItLeavesOut() {
        fixture.paper.unsupported = List.of("skills");

        solving.compareAllMethods();

        assertThat(fixture.paper.requests).isEmpty();
        assertThat(fixture.state.status().get()).endsWith("cannot handle this day: paper");
    }

    @Test
    void aDistanceToleranceIsShownAndTypedInMiles() {
        ToleranceViewModel distance = form.tolerances.stream()
                .filter(each -> each.resource() == Resource.DISTANCE)
                .findFirst()
                .orElseThrow();
        fixture.tolerate(Resource.DISTANCE, 16.09344);

        fixture.loader.useScale(DistanceScale.MILES);
        assertThat(distance.entry().text().get()).isEqualTo("10");
        assertThat(fixture.state.goal().tolerances()).containsEntry(Resource.DISTANCE, 16.09344);

        distance.entry().text().set("7.0");
        assertThat(fixture.state.goal().tolerances()).containsEntry(Resource.DISTANCE, 7 * 1.609344);
        assertThat(distance.entry().text().get()).isEqualTo("7.0");
    }
}
