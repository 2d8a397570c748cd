package evenroute.app.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.model.BadInputException;
import evenroute.model.Baseline;
import evenroute.model.Plan;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DayChangesTest {
    private static Scenario dayWith(VehicleType... fleet) {
        return Scenario.of(WorkbenchFixture.LINE.problem().withFleet(List.of(fleet)));
    }

    private static List<String> vehiclesOf(Scenario day) {
        return day.problem().vehicles().stream().map(Vehicle::id).toList();
    }

    @Test
    void everyOtherVehicleKeepsItsIdWhenOneIsOff() {
        Scenario day = dayWith(
                new VehicleType(SmallProblems.VAN, 2),
                new VehicleType(SmallProblems.VAN.withId("van"), 3),
                new VehicleType(SmallProblems.VAN.withCapacity(9), 1));
        assertThat(vehiclesOf(DayChanges.withoutVehicle(day, "1", Plan.EMPTY)))
                .containsExactly("2", "van-1", "van-2", "van-3", "6");
        assertThat(vehiclesOf(DayChanges.withoutVehicle(day, "van-2", Plan.EMPTY)))
                .containsExactly("1", "2", "van-1", "van-3", "6");
    }

    @Test
    void aFleetWithNoLimitKeepsThePlansVehiclesAndHasSpares() {
        Scenario day = DayChanges.withoutVehicle(
                dayWith(new VehicleType(SmallProblems.VAN, VehicleType.UNLIMITED)), "1", WorkbenchFixture.MIDDLE);
        assertThat(vehiclesOf(day)).startsWith("2", "spare-1");
        assertThat(day.problem().hasUnlimitedFleet()).isTrue();

        Plan withSpare = new Plan(List.of(new Route("spare-2", List.of("a"))));
        assertThat(vehiclesOf(DayChanges.withoutVehicle(day, "spare-1", withSpare)))
                .startsWith("2", "spare-2", "spare2-1");
    }

    @Test
    void theLastVehicleStays() {
        assertThatThrownBy(() ->
                        DayChanges.withoutVehicle(dayWith(new VehicleType(SmallProblems.VAN, 1)), "1", Plan.EMPTY))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("only one left");
    }

    @Test
    void aCancelledStopLeavesTheBaselineWithItsRoutesStatedTime() {
        Scenario day = DayChanges.cancelled(
                WorkbenchFixture.withBaseline(WorkbenchFixture.MIDDLE, Map.of("1", 45.0, "2", 210.0)), "d");
        assertThat(day.baselines())
                .containsExactly(new Baseline("Today", SmallProblems.plan("a b", "c"), Map.of("1", 45.0)));
    }
}
