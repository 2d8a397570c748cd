package evenroute.ui.front;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static evenroute.testing.WorkbenchFixture.WASTEFUL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.drawing.Point;
import evenroute.drawing.chart.Plot;
import evenroute.drawing.chart.PlotArea;
import evenroute.evaluation.Front;
import evenroute.model.Balance;
import evenroute.model.Pins;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.solver.Trace;
import evenroute.testing.SmallProblems;
import evenroute.testing.TwoTripDay;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.PlanMetric;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.Setup;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final FrontViewModel model = new FrontViewModel(fixture.state, fixture.runner, fixture.runner::aimAt);

    private List<Plot.Series> series(Plot.Style style) {
        return model.plot().series().stream()
                .filter(series -> series.style() == style && !series.marks().isEmpty())
                .toList();
    }

    @Test
    void oneSentenceGivesThePriceAgainstTheShortestPlan() {
        fixture.solve(SHORT, MIDDLE);
        assertThat(model.card().title()).isEqualTo("Recommended");
        assertThat(model.card().price()).isEqualTo("This run's shortest plan; the gap between drivers is 3 h 00");

        model.step(1);

        // 20 of 220 km is 9.1%.
        assertThat(model.card().price())
                .isEqualTo(
                        "20 km more cuts the gap between drivers to 2 h 40, but levels down: a shorter plan asks no more of anyone (distance +9.1%)");
        assertThat(model.card().summary()).isEqualTo("240 km · 2 vehicles · work gap 2 h 40");
    }

    @Test
    void theChartOpensOnThePlansWorthHavingAndTheRestAreAZoomAway() {
        // The busier driver has 200 km in both.
        fixture.solve(SHORT, FAIR);
        assertThat(model.plot().x().span().high()).isLessThan(380);
        assertThat(series(Plot.Style.SHADED)).extracting(Plot.Series::name).containsExactly("Levels down");

        model.zoomedOut().set(true);
        assertThat(model.plot().x().span().high()).isGreaterThan(380);

        model.zoomedOut().set(false);
        model.step(1);
        assertThat(model.card().title()).isEqualTo("Levels down");
        assertThat(model.plot().x().span().high()).isGreaterThan(380);
    }

    @Test
    void thePriceNamesAVehicleSaved() {
        // Three routes of 20, 40 and 200 against two of 180 and 200.
        fixture.solve(WASTEFUL, FAIR);
        model.choose(Front::fewest);

        assertThat(model.card().price())
                .isEqualTo("120 km more saves 1 vehicle and cuts the gap between drivers to 20 min (distance +46.2%)");
    }

    @Test
    void fleetSizesDifferInColourAndInShape() {
        fixture.solve(WASTEFUL, FAIR);

        List<Plot.Series> fleets = series(Plot.Style.SOLID);

        assertThat(fleets).extracting(Plot.Series::name).containsExactly("2 vehicles", "3 vehicles");
        assertThat(fleets).extracting(Plot.Series::colour).doesNotHaveDuplicates();
        assertThat(fleets).extracting(Plot.Series::marker).doesNotHaveDuplicates();
    }

    @Test
    void plansOutsideAToleranceAreShaded() {
        fixture.solve(SHORT, MIDDLE);

        fixture.tolerate(Resource.WORK, 170);

        assertThat(series(Plot.Style.SHADED).get(0).marks())
                .extracting(Plot.Mark::x)
                .containsExactly(220.0);
        assertThat(model.plot().y().limit()).hasValue(170);
    }

    @Test
    void aToleranceThatNoPlanMeetsShowsTheClosestWithItsGap() {
        fixture.solve(SHORT, FAIR);

        fixture.tolerate(Resource.DURATION, 5);

        assertThat(fixture.selected()).isEqualTo(FAIR);
        assertThat(model.card().warning()).contains("No plan found meets", "time gap of 20 min", "tolerance of 5 min");
    }

    @Test
    void aFarOffBaselineWaitsAtTheEdgeAndCanBePicked() {
        fixture.open(WorkbenchFixture.withBaseline(FAIR, Map.of()));
        fixture.solve(SHORT, MIDDLE);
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
        fixture.solve(SHORT, MIDDLE);
        fixture.pick(WASTEFUL);
        assertThat(model.card().title()).isEqualTo("Selected plan · a better one was found");

        model.step(-1);
        assertThat(fixture.selected()).isEqualTo(MIDDLE);
        model.step(-1);
        model.step(-1);
        assertThat(fixture.selected()).isEqualTo(SHORT);
    }

    @Test
    void thePopulationShowsOnRequest() {
        fixture.usual.trace = new Trace(List.of(), List.of(new Trace.Member(300, 90)), List.of());
        fixture.solve(SHORT);
        assertThat(series(Plot.Style.FAINT)).isEmpty();

        model.showPopulation().set(true);

        assertThat(series(Plot.Style.FAINT).get(0).marks()).containsExactly(Plot.Mark.at(300, 90));
    }

    @Test
    void aBaselineSaysWhichRuleItBreaksAndWhatThePlansSave() {
        fixture.open(WorkbenchFixture.withBaseline(SmallProblems.plan("d a c b"), Map.of()));
        fixture.solve(SHORT);
        // 100 + 90 + 80 + 70 + 20 km against 220.
        assertThat(model.card().reference()).isEqualTo("140 km (38.9%) shorter than “Today” · 1 vehicle more");

        model.step(1);

        assertThat(model.card().warning()).startsWith("It breaks 1 rule: Vehicle 1");
        assertThat(model.card().hasNotices()).isTrue();
        assertThat(model.card().reference()).startsWith("The recommended plan is 140 km (38.9%) shorter");
        assertThat(series(Plot.Style.LANDMARK)).extracting(Plot.Series::name).containsExactly("Breaks a rule");
    }

    @Test
    void leavingStopsOutIsNoSaving() {
        fixture.open(WorkbenchFixture.withBaseline(FAIR, Map.of()));
        fixture.solve(SmallProblems.plan("a b"));

        assertThat(model.card().reference()).isEmpty();
        assertThat(model.card().warning()).isEqualTo("2 orders are not planned.");
        assertThat(model.card().hasNotices()).isTrue();
    }

    @Test
    void editedAndShortlistedPlansAreMarkedAndFollowTheData() {
        fixture.solve(SHORT);
        fixture.shortlist("Short", SHORT);
        fixture.state.picked().change(picks -> picks.withEdited(List.of(new NamedPlan("Mine", MIDDLE))));
        int key = series(Plot.Style.LANDMARK).get(0).marks().get(0).key();

        fixture.moveTheFurthestStop();
        model.pick(key);

        assertThat(model.card().title()).isEqualTo("Mine · adjusted by hand");
        assertThat(model.card().summary()).startsWith("260 km");
        assertThat(series(Plot.Style.LANDMARK))
                .extracting(Plot.Series::name)
                .containsExactly("Your edit", "Shortlisted");
        assertThat(series(Plot.Style.LANDMARK))
                .flatExtracting(Plot.Series::marks)
                .extracting(mark -> mark.label() + " " + mark.x())
                .containsExactly("Mine 260.0", "Short 240.0");
    }

    @Test
    void aRunThatKeepsCloseToAPlanSaysHowManyStopsMoved() {
        fixture.usual.plans = List.of(SHORT);
        Setup setup = fixture.state.setup().getValue();

        fixture.runner.solve(setup.withGoal(setup.goal().withAnchor(MIDDLE)));

        assertThat(model.card().price()).startsWith("Moves 1 stop to another driver. ");
        assertThat(series(Plot.Style.SOLID)).extracting(Plot.Series::name).containsExactly("2 vehicles, 1 stop moved");
    }

    @Test
    void theAxesCanBeChangedAndEachShadesItsOwnTolerance() {
        fixture.solve(SHORT, MIDDLE);
        fixture.tolerate(Resource.LOAD, 1);

        model.axes().putAcross(new PlanMetric.Imbalance(Balance.gapOf(Resource.LOAD)));
        assertThat(model.plot().x().limit()).hasValue(1);
        assertThat(model.plot().y().limit()).isEmpty();
        assertThat(series(Plot.Style.SHADED).get(0).marks())
                .extracting(mark -> List.of(mark.x(), mark.y()))
                .containsExactly(List.of(2.0, 180.0));

        model.axes().putUp(model.axes().axes().across());
        assertThat(List.of(model.plot().x().title(), model.plot().y().title()))
                .containsExactly("Work gap (min)", "Load gap");

        model.axes().reset();
        assertThat(model.plot().x().title()).isEqualTo("Distance (km)");
    }

    @Test
    void aDayWithCostsIsToldInItsCurrency() {
        fixture.open(Scenario.of(TwoTripDay.problem()));
        fixture.solve(TwoTripDay.PLAN);

        assertThat(model.card().summary())
                .startsWith("€183 · 35 km · 1 vehicle")
                .endsWith("2 trips · 1 stop by courier for €18");
        assertThat(model.card().hasNotices()).isFalse();
    }

    @Test
    void theCardsGiveTheShortestAndTheFairestPlanAsPeopleSayThem() {
        fixture.open(WorkbenchFixture.LINE.withProblem(WorkbenchFixture.LINE
                .problem()
                .withStops(List.of(
                        SmallProblems.stop("a", 10, 0),
                        SmallProblems.stop("b", 0, 60),
                        SmallProblems.stop("c", 80, 60)))));
        fixture.solve(SmallProblems.plan("a", "b c"), SmallProblems.plan("b", "a c"));
        model.choose(FeaturedPlan.LEAST::of);

        // 20 and 60 + 80 + 100; or 120 and 10 + 92.2 + 100.
        assertThat(Stream.of(FeaturedPlan.LEAST, FeaturedPlan.FAIREST).map(model::cardOf))
                .extracting(
                        FeaturedPlan.Card::title,
                        FeaturedPlan.Card::total,
                        FeaturedPlan.Card::spread,
                        FeaturedPlan.Card::isSelected)
                .containsExactly(
                        tuple("Shortest", "260 km", "3 h 40 apart", true),
                        tuple("Fairest", "322 km", "1 h 22 apart", false));
    }

    @Test
    void aLockThatLeavesOnePlanSaysWhereTheOthersWent() {
        fixture.solve(WorkbenchFixture.SHORT, WorkbenchFixture.MIDDLE, WorkbenchFixture.FAIR);
        assertThat(model.card().cause()).doesNotContain("left");

        fixture.loader.edit(day -> day.withProblem(day.problem()
                .withPins(Pins.NONE.withLock("1", Pins.Lock.of(new Route("1", List.of("a", "b")), true)))));

        assertThat(model.card().cause())
                .startsWith("1 of the 3 plans found is left: the others do not keep your locks");
    }

    @Test
    void aSelectedPlanThatAShorterShiftBreaksIsMarkedUnderItsRing() {
        fixture.solve(WorkbenchFixture.SHORT);

        fixture.loader.edit(day -> day.withProblem(day.problem()
                .withFleet(List.of(new VehicleType(SmallProblems.VAN.withShift(new Window(0, 100)), 4)))));

        Plot.Series ring = model.plot().series().get(0);
        assertThat(model.plot().series())
                .filteredOn(series -> series.name().equals("Selected, breaks a rule"))
                .singleElement()
                .satisfies(series ->
                        assertThat(series.marks()).isEqualTo(ring.marks()).hasSize(1));
        assertThat(model.card().title()).isEqualTo("Selected plan · it now breaks a rule");
    }
}
