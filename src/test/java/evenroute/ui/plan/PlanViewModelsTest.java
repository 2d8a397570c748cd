package evenroute.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.drawing.Point;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.model.Pins;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.testing.SmallProblems;
import evenroute.testing.TwoTripDay;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.adjust.AdjustViewModels;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlanViewModelsTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final TablesViewModel tables = new TablesViewModel(
            fixture.state, new AdjustViewModels(fixture.state, fixture.loader, fixture.runner).mover());
    private final NoticesViewModel notices = new NoticesViewModel(fixture.state);

    @Test
    void aScheduleRunsFromTheDepotAndBackInClockTimes() {
        fixture.open(
                Scenario.of(WorkbenchFixture.LINE.problem().withUnits(Units.clockTimesOn(LocalDate.of(2027, 3, 1)))));
        fixture.pick(WorkbenchFixture.MIDDLE);

        assertThat(tables.schedule().subList(0, 4))
                .extracting(row -> String.join(
                        "|",
                        row.activity().place().orElseThrow().id(),
                        row.arrival(),
                        row.departure(),
                        row.onBoard(),
                        row.distance()))
                .containsExactly("0||08:00|2|", "a|08:10|08:10|1|10.00", "b|08:20|08:20|0|20.00", "0|08:40|||40.00");
    }

    @Test
    void theScheduleRemarksOnBrokenRulesAndPinsAndEndsWithUnusedVehicles() {
        fixture.open(Scenario.of(WorkbenchFixture.LINE.problem().withPins(Pins.NONE.withPin("b", "1"))));
        fixture.pick(SmallProblems.plan("a b c d"));

        assertThat(tables.schedule())
                .extracting(row -> row.number() + "|" + row.remark())
                .containsExactly(
                        "out|Capacity: Vehicle 1 carries 4, 1 more than its capacity of 3.",
                        "1|",
                        "2|Pinned to vehicle 1",
                        "3|",
                        "4|",
                        "back|",
                        "idle|",
                        "idle|");
    }

    @Test
    void theScheduleFollowsAChangeToMiles() {
        fixture.pick(WorkbenchFixture.MIDDLE);

        fixture.loader.useScale(DistanceScale.MILES);

        // 10, 20 and 40 km, at 1.609344 km a mile.
        assertThat(tables.schedule().subList(1, 4))
                .extracting(ScheduleRow::distance)
                .containsExactly("6.21", "12.43", "24.85");
    }

    @Test
    void aBaselineShowsItsStatedTimesAndTheRulesThatItBreaks() {
        fixture.open(WorkbenchFixture.withBaseline(SmallProblems.plan("a b c d"), Map.of("1", 183.0)));

        assertThat(tables.routes())
                .extracting(row -> row.route().duration(), TablesViewModel.RouteRow::stated)
                .containsExactly(tuple(200.0, "3 h 03"));
        assertThat(notices.notices()).extracting(NoticesViewModel.Notice::kind).containsExactly("Broken rule");
        assertThat(notices.title().getValue()).isEqualTo("Problems (1)");
    }

    @Test
    void anUnservedStopComesWithItsReasonAndCanBeFoundOnTheMap() {
        Stop heavy = SmallProblems.stop("heavy", 1, 1).withDemand(12);
        fixture.open(Scenario.of(
                SmallProblems.problem(SmallProblems.VAN.withCapacity(9), 1, SmallProblems.stop("a", 1, 0), heavy)));
        fixture.pick(SmallProblems.plan("a"));

        NoticesViewModel.Notice notice = notices.notices().get(0);
        notices.pick(notice);

        assertThat(notice.text()).contains("Stop heavy", "12", "9");
        assertThat(fixture.state.selection().stop().getValue()).contains("heavy");
    }

    @Test
    void aClickOnABarSelectsItsRouteInTheTables() {
        WorkloadViewModel workload = new WorkloadViewModel(fixture.state);
        fixture.pick(WorkbenchFixture.MIDDLE);
        workload.draw(600, 200);

        // Just right of the middle of the first of three panels.
        workload.click(new Point(110, 150));

        assertThat(tables.routes())
                .filteredOn(tables::isSelected)
                .extracting(TablesViewModel.RouteRow::vehicle)
                .containsExactly("2");
    }

    @Test
    void theScheduleShowsBreaksReloadsAndCollectionsAndNumbersAVisitOnce() {
        fixture.open(Scenario.of(TwoTripDay.problem()));
        fixture.solve(TwoTripDay.PLAN);

        assertThat(tables.schedule())
                .extracting(row ->
                        String.join("|", row.number(), row.place(), row.departure(), row.collected(), row.onBoard()))
                .containsExactly(
                        "out|Yard|08:00||50 kg",
                        "1|Hotel|08:25|8 kg|28 kg",
                        "1|Hotel|08:25||8 kg",
                        "2|Mill|08:40|15 kg|23 kg",
                        "|Reload at Yard|09:10||75 kg",
                        "|Break of 30 min|09:45||75 kg",
                        "3|Shop|10:00||15 kg",
                        "4|Bakery|10:15||0 kg",
                        "5|Bar|10:30|12 kg|12 kg",
                        "back|Yard|||");
        assertThat(tables.schedule())
                .extracting(ScheduleRow::remark)
                .contains(
                        "Marta · AND 123 · Trip 1 of 2: load 50 kg for stops 1–2",
                        "Setup 5 min",
                        "Shipment to bakery · Bakery");
    }

    @Test
    void aStopLeftToACourierIsListedButNotCountedAsAWarning() {
        fixture.open(Scenario.of(TwoTripDay.problem()));
        fixture.solve(TwoTripDay.PLAN);

        assertThat(notices.notices())
                .extracting(notice -> notice.kind() + ": " + notice.text())
                .singleElement()
                .asString()
                .startsWith("Courier: Stop farm · Farm: Left to a courier for €18. ");
        assertThat(notices.title().getValue()).isEqualTo("Problems");
    }

    @Test
    void theRoutesHaveATotal() {
        fixture.pick(WorkbenchFixture.MIDDLE);

        assertThat(tables.total())
                .startsWith("Total: 2 routes · 4 orders · 4 h 00 on duty")
                .endsWith("240 km · 4");
    }
}
