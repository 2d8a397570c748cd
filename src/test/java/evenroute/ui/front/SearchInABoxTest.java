package evenroute.ui.front;

import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.chart.Plot;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.model.Balance;
import evenroute.model.Resource;
import evenroute.solver.Focus;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.settings.SettingsViewModel;
import evenroute.ui.settings.SolveViewModel;
import evenroute.ui.state.PlanMetric;
import evenroute.workspace.Setup;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SearchInABoxTest {
    private static final Plot.Extent BOX = new Plot.Extent(new AxisSpan(225, 250), new AxisSpan(150, 170));
    private static final Focus FOCUS = new Focus(225, 250, 150, 170);

    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final SolveViewModel solving = new SolveViewModel(
            fixture.state, fixture.runner, fixture.loader, new SettingsViewModel(fixture.state, fixture.loader));
    private final FrontViewModel model = new FrontViewModel(fixture.state, fixture.runner, solving::searchIn);

    private void drag(Plot.Extent box) {
        model.plot();
        model.searchIn(box);
    }

    private Focus lastFocus() {
        return fixture.usual.focuses.get(fixture.usual.focuses.size() - 1).orElseThrow();
    }

    @Test
    void aBoxStartsTheDefaultMethodThereFromThePlansFound() {
        fixture.solve(SHORT, MIDDLE);
        fixture.state.setup().setValue(Setup.defaultsOf(fixture.paper));

        drag(BOX);

        assertThat(lastFocus()).isEqualTo(FOCUS);
        assertThat(fixture.usual.requests.get(1).earlierPlans()).containsExactly(SHORT, MIDDLE);
        assertThat(model.plot().box()).contains(BOX);
        model.clearBox();
        assertThat(model.plot().box()).isEmpty();
    }

    @Test
    void aBoxSteersTheRunInProgress() {
        fixture.usual.afterSnapshot = number -> drag(BOX);

        fixture.solve(SHORT, MIDDLE);

        assertThat(fixture.usual.focuses).containsExactly(Optional.empty(), Optional.of(FOCUS));
        assertThat(fixture.runs()).hasSize(1);
    }

    @Test
    void aRunThatCannotBeSteeredSaysSo() {
        fixture.paper.plans = List.of(SHORT);
        fixture.paper.afterSnapshot = number -> drag(BOX);

        fixture.runner.solve(Setup.defaultsOf(fixture.paper));

        assertThat(fixture.errors).singleElement().asString().contains("Press Stop");
        assertThat(model.box()).isEmpty();
    }

    @Test
    void aBoxOnAnotherGapInMilesSearchesOnThatGap() {
        fixture.solve(SHORT, MIDDLE);
        fixture.loader.useScale(DistanceScale.MILES);
        model.axes().putAcross(new PlanMetric.Imbalance(Balance.gapOf(Resource.LOAD)));
        model.axes().putUp(PlanMetric.Total.DISTANCE);

        drag(new Plot.Extent(new AxisSpan(-0.1, 1), new AxisSpan(100, 200)));

        assertThat(fixture.usual.requests.get(1).goal().balance()).isEqualTo(Balance.gapOf(Resource.LOAD));
        assertThat(lastFocus()).isEqualTo(new Focus(100 * 1.609344, 200 * 1.609344, 0, 1));
    }

    @Test
    void onOtherAxesTheSearchGoesToThePlansInTheBox() {
        fixture.solve(SHORT, MIDDLE);
        model.axes().putAcross(PlanMetric.Total.VEHICLES);

        drag(new Plot.Extent(new AxisSpan(1.5, 2.5), new AxisSpan(0, 10)));
        assertThat(fixture.runs()).hasSize(1);
        assertThat(fixture.state.status().get()).contains("round some plans");

        drag(new Plot.Extent(new AxisSpan(1.5, 2.5), new AxisSpan(150, 170)));
        assertThat(lastFocus().leastDistance()).isStrictlyBetween(220.0, 240.0);
        assertThat(lastFocus().mostBalance()).isStrictlyBetween(160.0, 180.0);
    }
}
