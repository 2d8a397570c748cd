package evenroute.app.open;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Break;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Scenario;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverridesTest {
    private static final Stop A = SmallProblems.stop("a", 1, 0);
    private static final Stop B = SmallProblems.stop("b", 2, 0);
    private static final Stop C = SmallProblems.stop("c", 3, 0);

    private static Scenario changed(Problem problem, OpenOptions options) {
        return Overrides.apply(options, Scenario.of(problem));
    }

    @Test
    void theFirstStopsBringTheOtherEndsOfTheirShipments() {
        Problem day = SmallProblems.problem(SmallProblems.VAN, 1, A, B, C)
                .withShipments(List.of(new Shipment("c", "a", List.of(1.0))));
        Scenario first = changed(day, OpenOptions.DEFAULTS.withFirst(1));

        assertThat(first.problem()).isEqualTo(day.withStops(List.of(A, C)));
        assertThat(first.warnings()).singleElement().asString().contains("2 stops are kept");
    }

    @Test
    void driversStayWithTheirVehiclesWhenTheFleetIsResized() {
        Vehicle van = SmallProblems.VAN.withReload(Reload.taking(5));
        Problem day = SmallProblems.problem(
                        List.of(
                                new VehicleType(van.withId("red").withDriver("Ana"), 1),
                                new VehicleType(van.withId("blue").withDriver("Ben"), 1)),
                        List.of(A, B, C))
                .withPins(Pins.NONE.withPin("a", "blue"));
        Scenario more = changed(day, OpenOptions.DEFAULTS.withVehicles(3));
        Scenario fewer = changed(day, OpenOptions.DEFAULTS.withVehicles(1));

        assertThat(more.problem().vehicles()).extracting(Vehicle::driver).containsExactly("Ana", "Ben", "");
        assertThat(more.problem().vehicles())
                .allMatch(vehicle -> vehicle.reload().isPresent());
        assertThat(more.problem().pins()).isEqualTo(day.pins());
        assertThat(fewer.problem().vehicles()).extracting(Vehicle::driver).containsExactly("Ana");
        assertThat(fewer.warnings()).singleElement().asString().contains("pinned");
    }

    @Test
    void aNightShiftTakesEachWindowReadyTimeAndBreakIntoItsNight() {
        Stop stop = A.withWindows(List.of(new Window(60, 120), new Window(1380, 1410)))
                .withReady(30);
        Vehicle van = SmallProblems.VAN.withBreaks(List.of(new Break.Within(30, new Window(120, 180))));
        Problem day = SmallProblems.problem(van, 1, stop).withUnits(Units.clockTimesOn(LocalDate.of(2027, 3, 1)));
        Problem night = changed(day, OpenOptions.DEFAULTS.withShift(new Window(1320, 1800)))
                .problem();

        assertThat(night.stops().get(0).windows()).containsExactly(new Window(1380, 1410), new Window(1500, 1560));
        assertThat(night.stops().get(0).ready()).isEqualTo(1470);
        assertThat(night.vehicles().get(0).breaks()).containsExactly(new Break.Within(30, new Window(1560, 1620)));
    }
}
