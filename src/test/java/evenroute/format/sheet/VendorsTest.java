package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.fault;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static evenroute.format.sheet.Days.withFleet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.Listing;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expectation is from the vendor's own description of its columns. */
class VendorsTest {
    @Test
    void inRoute4MeALowerPriorityIsTheMoreImportant() {
        Listing list = stops(fault("vendors/route4me-priority") + "Unranked,,50.03,10,1,\n");

        assertThat(problem(read(list, PLAIN)).stops())
                .extracting(Stop::id, Stop::priority)
                .containsExactly(tuple("VIP", 5), tuple("Plain", 1), tuple("Unranked", 0));
        assertThat(first(read(list.withFields(Map.of("priority", Field.PRIORITY)), PLAIN))
                        .priority())
                .isEqualTo(1);
    }

    @Test
    void inRoute4MeTimeIsServiceInSecondsAndWindowsAreSecondsFromMidnight() {
        assertThat(first(read(fault("vendors/route4me-time"), PLAIN)).service()).isEqualTo(5);
        assertThat(first(read(fault("vendors/route4me-windows"), PLAIN)).window())
                .isEqualTo(new Window(540, 600));
    }

    @Test
    void optimoRouteHasAddressesPickupsPinsAndLettersForPriorities() {
        Problem day =
                problem(withFleet(fault("vendors/optimoroute"), "id\n001\n002", PLAIN.with(Option.DEPOT_AT, "50,10")));

        assertThat(day.stops())
                .extracting(
                        stop -> stop.place().address(), stop -> stop.demand(0), stop -> stop.pickup(0), Stop::priority)
                .containsExactly(
                        tuple("1 High St, Leeds, LS1 1AA", 0.0, 3.0, 2),
                        tuple("2 High St, York, YO1 1AA", 3.0, 0.0, -1));
        assertThat(day.pins().vehicleByStop()).isEqualTo(Map.of("1", "002"));
    }

    @Test
    void inOdlStudioLinkedStopsAreAShipmentAndTheVehiclesHoldTheDepot() {
        Problem day = problem(withFleet(
                fault("vendors/odl-pair") + "s3,j2,D,Inn,,50.02,10,00:05:00,,,1,\n",
                fault("vendors/odl-fleet"),
                PLAIN));

        assertThat(day.shipments()).containsExactly(new Shipment("s1", "s2", List.of(4.0)));
        assertThat(day.depots()).extracting(depot -> depot.place().position()).containsExactly(new Position(10, 50));
        assertThat(day.vehicles())
                .extracting(Vehicle::id, Vehicle::shift)
                .containsExactly(tuple("v-1", new Window(480, 1020)), tuple("v-2", new Window(480, 1020)));
    }

    @Test
    void aVehicleMayEndAtAnotherPositionAndABadOneIsNamedByItsCell() {
        String fleet = "id,start lat,start lon,end lat,end lon\nv,51.5,-0.1,51.6,-0.2";

        assertThat(problem(withFleet(oneStop("name", "Inn"), fleet, PLAIN))
                        .vehicles()
                        .get(0))
                .extracting(Vehicle::start, Vehicle::end)
                .containsExactly("start", "end");
        assertThat(onlyError(withFleet(oneStop("name", "Inn"), fleet.replace("51.6", "516"), PLAIN)))
                .contains("fleet.csv, row 2, column \"end lat\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"skills", "type"})
    void inRoutificATypeIsASkill(String title) {
        Problem day =
                problem(withFleet(fault("vendors/routific-type"), "id," + title + "\nvan,\ncool,fridge", WITH_DEPOT));

        assertThat(day.stops().get(0).skills()).containsExactly("fridge");
        assertThat(day.vehicles().get(1).skills()).containsExactly("fridge");
    }
}
