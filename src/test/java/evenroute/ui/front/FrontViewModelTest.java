package evenroute.ui.front;

import static evenroute.testing.Desk.FAIR;
import static evenroute.testing.Desk.MIDDLE;
import static evenroute.testing.Desk.SHORT;
import static evenroute.testing.Desk.WASTEFUL;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.drawing.Plot;
import evenroute.drawing.PlotArea;
import evenroute.drawing.Point;
import evenroute.evaluation.Front;
import evenroute.model.Resource;
import evenroute.solver.Trace;
import evenroute.testing.Desk;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FrontViewModelTest {
    private final Desk desk = new Desk();
    private final FrontViewModel model = new FrontViewModel(desk.state, desk.runner, desk.runner::aimAt);

    private List<Plot.Series> series(Plot.Style style) {
        return model.plot().series().stream()
                .filter(series -> series.style() == style && !series.marks().isEmpty())
                .toList();
    }

    @Test
    void oneSentenceGivesThePriceAgainstTheShortestPlan() {
        desk.solve(SHORT, MIDDLE);
        assertThat(model.card().title()).isEqualTo("Recommended");
        assertThat(model.card().price()).isEqualTo("This run's shortest plan; the gap between drivers is 180 min");

        model.step(1);

        // 20 of 220 km is 9.1%.
        assertThat(model.card().price()).isEqualTo("+20 km (9.1%) cuts the gap between drivers to 160 min");
        assertThat(model.card().summary()).isEqualTo("240 km · 2 vehicles · time gap 160 min");
    }

    @Test
    void thePriceNamesAVehicleSaved() {
        // Three routes of 20, 40 and 200 against two of 180 and 200.
        desk.solve(WASTEFUL, FAIR);
        model.choose(Front::fewest);

        assertThat(model.card().price())
                .isEqualTo("+120 km (46.2%) saves 1 vehicle and cuts the gap between drivers to 20 min");
    }

    @Test
    void fleetSizesDifferInColourAndInShape() {
        desk.solve(WASTEFUL, FAIR);

        List<Plot.Series> fleets = series(Plot.Style.SOLID);

        assertThat(fleets).extracting(Plot.Series::name).containsExactly("2 vehicles", "3 vehicles");
        assertThat(fleets).extracting(Plot.Series::colour).doesNotHaveDuplicates();
        assertThat(fleets).extracting(Plot.Series::marker).doesNotHaveDuplicates();
    }

    @Test
    void plansOutsideAToleranceAreShaded() {
        desk.solve(SHORT, MIDDLE);

        desk.tolerate(Resource.DURATION, 170);

        assertThat(series(Plot.Style.SHADED).get(0).marks())
                .extracting(Plot.Mark::x)
                .containsExactly(220.0);
        assertThat(model.plot().y().limit()).hasValue(170);
    }

    @Test
    void aToleranceThatNoPlanMeetsShowsTheClosestWithItsGap() {
        desk.solve(SHORT, FAIR);

        desk.tolerate(Resource.DURATION, 5);

        assertThat(desk.selected()).isEqualTo(FAIR);
        assertThat(model.card().warning()).contains("No plan found meets", "time gap of 20 min", "tolerance of 5 min");
    }

    @Test
    void aFarOffBaselineWaitsAtTheEdgeAndCanBePicked() {
        desk.open(Desk.withBaseline(FAIR, Map.of()));
        desk.solve(SHORT, MIDDLE);
        assertThat(model.card().reference()).isEqualTo("160 km (42.1%) shorter than “Today”");

        Plot plot = model.plot();
        assertThat(plot.x().span().high()).isLessThan(250);

        model.pick(new PlotArea(plot, 400, 300)
                .markAt(new Point(385, 285))
                .orElseThrow()
                .key());
        assertThat(model.card().title()).isEqualTo("Today");
    }

    @Test
    void aBeatenPickSaysSoAndArrowsLeadBackToTheFront() {
        desk.solve(SHORT, MIDDLE);
        desk.pick(WASTEFUL);
        assertThat(model.card().title()).isEqualTo("Your pick, since beaten");

        model.step(-1);
        assertThat(desk.selected()).isEqualTo(MIDDLE);
        model.step(-1);
        model.step(-1);
        assertThat(desk.selected()).isEqualTo(SHORT);
    }

    @Test
    void thePopulationShowsOnRequest() {
        desk.usual.trace = new Trace(List.of(), List.of(new Trace.Member(300, 2, 90)), List.of());
        desk.solve(SHORT);
        assertThat(series(Plot.Style.FAINT)).isEmpty();

        model.showPopulation().set(true);

        assertThat(series(Plot.Style.FAINT).get(0).marks()).containsExactly(Plot.Mark.at(300, 90));
    }
}
