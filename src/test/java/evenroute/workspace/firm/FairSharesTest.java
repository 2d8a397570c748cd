package evenroute.workspace.firm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.DayProgress;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FairSharesTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final Vehicle VAN = Vehicle.basedAt("yard").withShift(new Window(480, 960));

    private static DriverDay worked(String driver, double available, double work) {
        return new DriverDay(driver, driver, available, true, Map.of(DayFigure.WORK, work));
    }

    private static DrivenDay day(int afterMonday, DriverDay... drivers) {
        return new DrivenDay(MONDAY.plusDays(afterMonday), "", "", List.of(drivers));
    }

    private static Problem problem(int afterMonday, VehicleType... fleet) {
        return new Problem(
                "day",
                List.of(new Depot(Place.at("yard", 0, 0), Window.ALWAYS)),
                List.of(Stop.at(Place.at("a", 30, 0)).withService(10), Stop.at(Place.at("b", 0, 5))),
                List.of(fleet),
                new StraightLines(Rounding.EXACT, 1),
                Units.clockTimesOn(MONDAY.plusDays(afterMonday)));
    }

    private static VehicleType van(String id) {
        return new VehicleType(VAN.withId(id), 1);
    }

    private static Logbook logbook(DrivenDay... days) {
        return new Logbook(Period.WEEK, List.of(days));
    }

    private static List<Double> carried(Problem day, Logbook logbook, Resource resource) {
        return FairShares.carrying(day, logbook, resource).vehicles().stream()
                .map(vehicle -> vehicle.carried().get(resource))
                .toList();
    }

    @Test
    void aDaysWorkIsSharedByAvailableHours() {
        // 900 minutes over 8, 8 and 4 hours are 360, 360 and 180.
        Logbook days = logbook(day(0, worked("Ana", 480, 400), worked("Bo", 480, 320), worked("Cy", 240, 180)));

        assertThat(carried(problem(1, van("Ana"), van("Bo"), van("Cy")), days, Resource.WORK))
                .containsExactly(40.0, -40.0, 0.0);
    }

    @Test
    void aDayOffIsNoDebtHoweverHeavyItWasButADayWithNoRouteIs() {
        Logbook days = logbook(
                day(0, worked("Ana", 480, 470), worked("Bo", 480, 470)),
                day(1, worked("Ana", 480, 150), worked("Bo", 480, 0), worked("Cy", 480, 75)));

        assertThat(carried(problem(2, van("Ana"), van("Bo"), van("Cy"), van("New")), days, Resource.WORK))
                .containsExactly(75.0, -75.0, 0.0, 0.0);
    }

    @Test
    void onlyEarlierDaysOfThePeriodCount() {
        Logbook days = logbook(
                day(-8, worked("Ana", 480, 208), worked("Bo", 480, 192)),
                day(-3, worked("Ana", 480, 204), worked("Bo", 480, 196)),
                day(0, worked("Ana", 480, 202), worked("Bo", 480, 198)),
                day(1, worked("Ana", 480, 201), worked("Bo", 480, 199)));
        Problem tuesday = problem(1, van("Ana"), van("Bo"));

        assertThat(carried(tuesday, days, Resource.WORK)).containsExactly(2.0, -2.0);
        assertThat(carried(tuesday, days.over(Period.ofDays(5)), Resource.WORK)).containsExactly(6.0, -6.0);
        assertThat(carried(tuesday, days.over(Period.ofDays(4)), Resource.WORK)).containsExactly(2.0, -2.0);
        assertThat(carried(problem(-1, van("Ana")), days.over(Period.MONTH), Resource.WORK))
                .containsExactly(12.0);
        assertThat(FairShares.carrying(tuesday, days.over(Period.OFF), Resource.WORK))
                .isEqualTo(tuesday);
    }

    @Test
    void aDateIsRecordedOnce() {
        DrivenDay second = day(0, worked("Ana", 480, 1));

        assertThat(logbook(day(0, worked("Ana", 480, 400))).recording(second).days())
                .containsExactly(second);
    }

    @Test
    void theRecordFollowsADriverToAnotherVanAndLeavesHiredOnesOut() {
        VehicleType hired = new VehicleType(VAN.withId("hired").withOwn(false), 1);
        Problem monday = problem(
                0,
                new VehicleType(VAN.withId("red").withDriver("Ana"), 1),
                new VehicleType(VAN.withId("blue").withDriver("Bo"), 1),
                hired);
        Plan plan = new Plan(List.of(new Route("red", List.of("a")), new Route("hired", List.of("b"))));
        DrivenDay driven = DrivenDay.of(monday, new Judge(monday).judge(plan));
        Problem tuesday = problem(
                1,
                new VehicleType(VAN.withId("red").withDriver("Bo"), 1),
                new VehicleType(VAN.withId("blue").withDriver("ANA"), 1),
                hired);

        // Ana drives 30 km out and back at a minute a km, and serves for 10.
        assertThat(driven.drivers())
                .extracting(DriverDay::driver, driver -> driver.get(DayFigure.WORK))
                .containsExactly(tuple("Ana", 70.0), tuple("Bo", 0.0), tuple("hired", 10.0));
        assertThat(carried(tuesday, logbook(driven), Resource.WORK)).containsExactly(-35.0, 35.0, null);
        assertThat(carried(tuesday, logbook(driven), Resource.DISTANCE)).containsExactly(-30.0, 30.0, null);
    }

    @Test
    void likeVansKeepTheirIdsAndAShareIsOfTodaysShift() {
        Logbook days = logbook(day(0, worked("van-1", 480, 348), worked("van-2", 480, 252)));
        Problem carrying =
                FairShares.carrying(problem(1, new VehicleType(VAN.withId("van"), 2)), days, Resource.WORK_SHARE);

        assertThat(carrying.vehicles())
                .extracting(Vehicle::id, Vehicle::carried)
                .containsExactly(
                        tuple("van-1", Map.of(Resource.WORK_SHARE, 10.0)),
                        tuple("van-2", Map.of(Resource.WORK_SHARE, -10.0)));
    }

    @Test
    void aRouteOfAVehicleThatIsOffCannotBeRecorded() {
        Problem day = problem(0, van("Ana"), new VehicleType(VAN.withId("Bo"), 0));
        JudgedPlan plan = new Judge(day).judge(new Plan(List.of(new Route("Bo", List.of("a")))));

        assertThatThrownBy(() -> DrivenDay.of(day, plan))
                .hasMessageContaining("Bo cannot be recorded: that vehicle is off");
    }

    @Test
    void theDaysLeftAreWeekdaysAndAnyWeekendDayThatWasDrivenLately() {
        Logbook lastFriday = logbook(day(-3, worked("Ana", 480, 1)));
        Logbook lastSaturday = logbook(day(-2, worked("Ana", 480, 1)));

        assertThat(List.of(
                        daysLeft(0, lastFriday),
                        daysLeft(4, lastFriday),
                        daysLeft(4, lastSaturday),
                        daysLeft(0, lastFriday.over(Period.MONTH))))
                .containsExactly(4, 0, 1, 22);
        assertThat(List.of(
                        daysLeft(0, Logbook.EMPTY),
                        daysLeft(0, lastFriday.over(Period.OFF)),
                        daysLeft(0, lastFriday.over(Period.ofDays(7))),
                        daysLeft(0, logbook(day(-3, worked("Stranger", 480, 1))))))
                .containsOnly(Integer.MAX_VALUE);
    }

    private static int daysLeft(int afterMonday, Logbook logbook) {
        return FairShares.carrying(problem(afterMonday, van("Ana")), logbook, Resource.WORK)
                .vehicles()
                .get(0)
                .daysLeft();
    }

    @Test
    void theRestOfADayAfterABreakdownIsNoDebt() {
        VehicleProgress broken = VehicleProgress.of("Bo").withOutOfAction(VehicleProgress.Goods.REPLACE);
        Problem monday = problem(0, van("Ana"), van("Bo"))
                .withProgress(DayProgress.at(480).with(broken));
        DrivenDay driven =
                DrivenDay.of(monday, new Judge(monday).judge(new Plan(List.of(new Route("Ana", List.of("a"))))));

        assertThat(carried(problem(1, van("Ana"), van("Bo")), logbook(driven), Resource.WORK))
                .containsExactly(0.0, 0.0);
    }
}
