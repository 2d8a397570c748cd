package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.texts;
import static evenroute.format.sheet.Days.withFleet;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.sheet.day.DayReading;
import evenroute.model.Break;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Window;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderColumnsTest {
    private static final String DRIVERS = "driver,plate,cost per km\nAnn Lee,AB 123,1\nBob,CD 456,1";

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Delivery hours#09:00-13:00, 16:00-19:00",
                "Delivery hours#16:00-19:00 / 09:00-13:00",
                "Opening hours#9-13,16-19",
                "Opening hours#09:00 - 13:00 16:00 - 19:00",
                "Windows#9am to 1pm and 4-7pm",
                "Windows#9:00-11:00 & 10:30-13:00 & 16:00-19:00",
                "From;To;From 2;To 2#09:00;13:00;16:00;19:00",
                "TW start 1;TW end 1;TW start 2;TW end 2#09:00;13:00;16:00;19:00",
                "Window 1;Window 2#09:00-13:00;16:00-19:00"
            })
    void aShopThatShutsForLunchHasTwoWindows(String titles, String cells) {
        assertThat(first(read(oneStop(titles, cells))).windows())
                .containsExactly(new Window(540, 780), new Window(960, 1140));
    }

    @Test
    void aBadSecondWindowIsNamedByItsCell() {
        assertThat(onlyError(read(oneStop("Hours", "9:00-13:00, 16:00-29:00"))))
                .contains("row 2, column \"Hours\"", "past 24:00");
    }

    @ParameterizedTest
    @CsvSource({
        "Empties to collect, 0, 3",
        "Empties, 0, 3",
        "Crates to collect, 0, 3",
        "Empty crates, 0, 3",
        "Returns (crates), 0, 3",
        "Pickup, 3, 0",
        "Pickup (kg), 3, 0",
        "Collect weight, 3, 0",
        "Return weight (t), 3000, 0"
    })
    void aCollectionIsOfTheKindThatItsTitleNamesAndEmptiesAreCounted(String title, double kg, double crates) {
        Stop stop = first(read(oneStop("Weight (kg);Crates;" + title, "50;4;3")));

        assertThat(stop.demand()).containsExactly(50.0, 4.0);
        assertThat(stop.pickup()).containsExactly(kg, crates);
    }

    @Test
    void theLoadOfAPickupRowIsCollected() {
        Stop stop = first(read(oneStop("type;load", "Collection;7")));

        assertThat(stop.demand(0)).isZero();
        assertThat(stop.pickup(0)).isEqualTo(7);
    }

    @Test
    void columnsThatOnlySoundLikeRulesAreLeftForTheDrivers() {
        DayReading reading = read("id;lat;lon;Ready;Pickup;Courier;Margin;Shipment no;Pickup date\n"
                + "A;51.51;-0.11;yes;back door;DHL;12;S1;Monday\nB;51.52;-0.11;no;;;31;S2;");

        assertThat(problem(reading).rules()).isEmpty();
        assertThat(first(reading).details()).hasSize(6);
        assertThat(texts(reading)).hasSize(6).allMatch(text -> text.contains("not used for planning"));
    }

    @Test
    void readySetupFeeAndMarginAreRead() {
        Problem day = problem(withFleet(
                oneStop("Goods ready;Parking time;Courier fee;Margin (min)", "10:00;0:04;€12,50;10"),
                DRIVERS,
                WITH_DEPOT));
        Stop stop = day.stops().get(0);

        assertThat(List.of(stop.ready(), stop.setup(), stop.fee().orElseThrow(), day.margin()))
                .containsExactly(600.0, 4.0, 12.5, 10.0);
    }

    @Test
    void goodsAndBreaksOfANightShiftFallInThatNight() {
        Problem day =
                problem(withFleet(oneStop("ready", "01:00"), "shift,break\n22:00-06:00,30 at 02:00-03:00", WITH_DEPOT));

        assertThat(day.stops().get(0).ready()).isEqualTo(1500);
        assertThat(day.vehicles().get(0).breaks()).containsExactly(new Break.Within(30, new Window(1560, 1620)));
    }

    @Test
    void aFeeNeedsCosts() {
        assertThat(onlyError(read(oneStop("fee", "9")))).contains("row 2, column \"fee\"", "none of them has a cost");
        assertThat(first(read(oneStop("fee", "9"), WITH_DEPOT.with(Option.COST_PER_KM, "1")))
                        .fee())
                .hasValue(9);
    }

    @ParameterizedTest
    @CsvSource({"Fixed driver, ann lee", "Vehicle, AB 123", "Assigned to, ab-123"})
    void aColumnThatNamesADriverPinsTheStop(String title, String name) {
        assertThat(problem(withFleet(oneStop(title, name), DRIVERS, WITH_DEPOT))
                        .pins()
                        .vehicleByStop())
                .isEqualTo(Map.of("A", "AB 123"));
    }

    @Test
    void aDriverWhoIsNotInTheFleetIsNamedAlongWithOtherErrors() {
        DayReading reading = withFleet(oneStop("Driver;load", "Cy;lots\nB;51.52;-0.11;Bob;1"), DRIVERS, WITH_DEPOT);

        assertThat(reading.errors()).extracting(Finding::heading).containsExactly("Driver", "load");
        assertThat(reading.errors().get(0).message()).contains("\"Cy\"", "Ann Lee, Bob");
        assertThat(read(oneStop("Driver", "Cy")).warnings())
                .singleElement()
                .asString()
                .contains("not pinned");
    }

    @Test
    void aColumnThatNamesADepotTiesTheOrder() {
        String list =
                "id,type,name,x,y,Depot\nN1,depot,North,0,9,\nS1,depot,South,0,0,\na,,,1,1,north\nb,,,2,2,S1\nc,,,3,3,";

        assertThat(problem(read(list, PLAIN)).stops()).extracting(Stop::depot).containsExactly("N1", "S1", "");
        assertThat(onlyError(read(list + "West", PLAIN))).contains("row 6, column \"Depot\"", "N1, S1");
    }

    @Test
    void temperaturesAreSkillsAsFarAsTheFleetTellsThemApart() {
        String list = "id,lat,lon,Temperature\na,51.51,-0.1,Ambient\nb,51.52,-0.1,Chilled";

        assertThat(problem(withFleet(list, "id,skills\nvan,\nfridge,chilled", WITH_DEPOT))
                        .stops())
                .extracting(Stop::skills)
                .containsExactly(Set.of(), Set.of("chilled"));
        assertThat(problem(read(list)).stops()).extracting(Stop::skills).containsOnly(Set.of());
        assertThat(read(list).warnings()).singleElement().asString().contains("chilled");
    }

    @Test
    void aFleetWithNoVehiclesIsTheOnlyErrorOfADayWithFixedDrivers() {
        assertThat(onlyError(withFleet(oneStop("Driver", "Ann"), "driver,capacity", WITH_DEPOT)))
                .contains("There are no vehicles");
    }
}
