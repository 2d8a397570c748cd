package evenroute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class WorkingDayTermsTest {
    private static final Depot YARD = new Depot(Place.at("yard", 0, 0), Window.ALWAYS);
    private static final Stop A = Stop.at(Place.at("a", 1, 0));
    private static final Stop B = Stop.at(Place.at("b", 2, 0));
    private static final Problem DAY = new Problem(
                    "day",
                    List.of(YARD),
                    List.of(A, B),
                    List.of(new VehicleType(Vehicle.basedAt("yard"), 1)),
                    new StraightLines(Rounding.EXACT, 1),
                    Units.BARE)
            .withMargin(5);

    @Test
    void overlappingAndUnsortedWindowsAreMerged() {
        Stop shop = A.withSetup(3)
                .withDepot("yard")
                .withWindows(List.of(new Window(16, 19), new Window(11, 13), new Window(9, 12)));

        assertThat(shop.windows()).containsExactly(new Window(9, 13), new Window(16, 19));
        assertThat(shop.window()).isEqualTo(new Window(9, 19));
        assertThat(shop.windowAt(14)).isEqualTo(new Window(16, 19));
        assertThat(shop.withWindow(Window.ALWAYS)).isEqualTo(A.withDepot("yard").withSetup(3));
    }

    @Test
    void aMarginClosesEachWindowEarlyButNeverBeforeItOpens() {
        assertThat(DAY.windowsOf(A.withWindows(List.of(new Window(0, 3), new Window(10, 20)))))
                .containsExactly(new Window(0, 0), new Window(10, 15));
    }

    @Test
    void aShipmentGoesWithBothItsStopsAndCannotLoseOne() {
        Problem shipping = DAY.withShipments(List.of(new Shipment("a", "b", List.of(2.0))));

        assertThat(shipping.withPlaces(List.of(YARD), List.of(A, B))).isEqualTo(shipping);
        assertThat(shipping.withStops(List.of())).isEqualTo(DAY.withStops(List.of()));
        assertThatThrownBy(() -> shipping.withStops(List.of(A))).hasMessageContaining("lacks stop b");
    }

    @Test
    void overtimeStartsAfterItsMinutesAndAShortDayIsPaidAsTheLeast() {
        Costs costs = new Costs(0.5, 18, 60)
                .withOvertimeAfter(480)
                .withPerOvertimeHour(27)
                .withPaidMinutes(240);

        assertThat(costs.ofRoute(100, 540)).isEqualTo(60 + 50 + 8 * 18 + 27);
        assertThat(costs.ofRoute(100, 60)).isEqualTo(60 + 50 + 4 * 18);
    }

    @Test
    void aTripThatLosesItsStopsTakesItsReloadWithIt() {
        Route route = Route.calling("van", List.of("a", "north", "b", "south", "c"), id -> id.length() > 1);

        assertThat(route.stops()).containsExactly("a", "b", "c");
        assertThat(route.keeping(stop -> !stop.equals("b")).calls()).containsExactly("a", "south", "c");
        assertThat(route.keeping(stop -> !stop.equals("a")).calls()).containsExactly("b", "south", "c");
        assertThat(route.keeping("a"::equals)).isEqualTo(new Route("van", List.of("a")));
    }
}
