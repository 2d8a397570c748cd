package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.conventions;
import static evenroute.format.sheet.Days.fault;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static evenroute.format.sheet.Days.texts;
import static evenroute.format.sheet.Days.withFleet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.value.Conventions.DateOrder;
import evenroute.model.Break;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary lists that are easily misread. */
class ListFaultsTest {
    private static final DaySetup AT_ORIGIN = PLAIN.with(Option.DEPOT_AT, "0,0");

    @Test
    void rowsWithLoadsAreNoDepotsThoughTheirDepotIsCalledOne() {
        DayReading reading = read(fault("lists/depot-numbers"), AT_ORIGIN);

        assertThat(problem(reading).stops()).hasSize(5);
        assertThat(reading.warnings())
                .singleElement()
                .asString()
                .contains("column \"depot\"", "not the day's only depot");
    }

    @Test
    void aColumnOfDepotsNamesTiesTheOrders() {
        assertThat(problem(read(fault("lists/depot-names"), PLAIN)).stops())
                .extracting(Stop::depot)
                .containsExactly("South", "North");
        assertThat(problem(read("id,type,x,y,depot\nN,depot,0,9,\nS,depot,0,0,\na,,1,1,S\nb,,2,2,N", PLAIN))
                        .stops())
                .extracting(Stop::depot)
                .containsExactly("S", "N");
    }

    @Test
    void aDepotWithALoadIsPointedOut() {
        assertThat(read("id,x,y,demand,is_depot\na,0,0,4,1\nb,1,1,2,0", PLAIN).warnings())
                .singleElement()
                .asString()
                .contains("Depot a has a load");
    }

    @Test
    void aHouseNumberFollowsItsStreet() {
        assertThat(first(read(fault("lists/house-number"))).place())
                .extracting(Place::id, Place::address)
                .containsExactly("Bakery", "Mill Road 20, Exton");
        assertThat(first(read(fault("lists/hausnummer"))).place().address())
                .isEqualTo("Lindenweg 12, 12345, Musterort");
        assertThat(first(read(oneStop("Street;House no", "Mill Road;20.0")))
                        .place()
                        .address())
                .isEqualTo("Mill Road 20");
        assertThat(first(read("Street,No,x,y\nMill Road,1,1,1\nHigh Street,2,2,2"))
                        .place()
                        .address())
                .isEqualTo("Mill Road");
    }

    @Test
    void titlesAreKnownByTheirWords() {
        assertThat(problem(read(fault("lists/titles-en"))).stops())
                .extracting(Stop::window, Stop::demand)
                .containsExactly(tuple(new Window(540, 600), List.of(8.0)), tuple(new Window(840, 900), List.of(8.0)));
        assertThat(first(read(fault("lists/titles-es"))))
                .extracting(stop -> stop.place().position(), Stop::window, Stop::demand)
                .containsExactly(new Position(-3.70, 40.41), new Window(540, 660), List.of(12.0));
        assertThat(problem(withFleet(oneStop("name", "Inn"), fault("lists/titles-fleet"), WITH_DEPOT))
                        .vehicles()
                        .get(0))
                .extracting(Vehicle::breaks, Vehicle::maxStops)
                .containsExactly(List.of(new Break.Within(30, new Window(720, 720))), 5);
    }

    @Test
    void hoursInAChineseTitleAreHours() {
        assertThat(problem(read(fault("lists/hours-zh"), AT_ORIGIN)).stops())
                .extracting(Stop::service)
                .containsExactly(30.0, 90.0);
    }

    @Test
    void tAndFAreYesAndNo() {
        assertThat(problem(read(fault("lists/t-and-f"), PLAIN)).depots())
                .extracting(Depot::id)
                .containsExactly("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z", ".000Z", "+01:00", "-05:00", "+0530", " UTC"})
    void aTimeWithAZoneIsTakenAsWrittenWithANote(String zone) {
        DayReading reading = read(fault("lists/iso-times").replace("Z", zone), AT_ORIGIN);

        assertThat(first(reading).window()).isEqualTo(new Window(540, 600));
        assertThat(texts(reading)).singleElement().asString().contains("time zone");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 Mar 2027", "01-Mar-27", "20270301", "46447", "\"March 1st, 2027\"", "01.03.27", "01MAR2027"})
    void aDateIsReadInEachOfItsForms(String date) {
        DayReading reading =
                read(fault("lists/month-name").replace("1 Mar 2027", date), DaySetup.on(LocalDate.of(2026, 6, 6)));

        assertThat(reading.date()).isEqualTo(LocalDate.of(2027, 3, 1));
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void theOrderOfDatesIsAskedOnceAndThenHolds() {
        Listing list = stops("id,lat,lon,date\na,51.51,-0.1,05/06/2027\nb,51.52,-0.1,05/06/2027");

        assertThat(onlyError(read(list, WITH_DEPOT))).contains("--date-order");
        assertThat(read(list.withConventions(conventions(DateOrder.DAY_FIRST)), WITH_DEPOT)
                        .date())
                .isEqualTo(LocalDate.of(2027, 6, 5));
        assertThat(read(list.withConventions(conventions(DateOrder.MONTH_FIRST)), WITH_DEPOT)
                        .date())
                .isEqualTo(LocalDate.of(2027, 5, 6));
    }

    @Test
    void manyDepotsWithNoNumberOfVehiclesHaveEnoughForTheirStops() {
        String list = IntStream.range(0, 2600)
                .mapToObj(i -> i < 100 ? "D" + i + ",depot," + 10 * i + ",0" : "s" + i + ",,1,1")
                .collect(Collectors.joining("\n", "id,type,x,y\n", ""));

        assertThat(problem(read(list, PLAIN)).fleet().get(0).count()).isGreaterThanOrEqualTo(2500);
    }

    @Test
    void timesAreMinutesSinceMidnightWhereTheirTitlesSaySo() {
        DayReading reading = read(oneStop("window_start_min;Deadline (minutes)", "20;510.0"));

        assertThat(first(reading).window()).isEqualTo(new Window(20, 510));
        assertThat(reading.warnings()).singleElement().asString().contains("minutes since midnight");
    }

    @Test
    void numbersAsTimesAreOneCauseInAllTheirColumns() {
        assertThat(Causes.onceEach(read(oneStop("from;to", "390;510")).errors()))
                .hasSize(1);
    }

    @Test
    void aNameMayBeOfSomethingUnknown() {
        assertThat(first(read(oneStop("Username;Praxisname", "ann;Dr Lee")))
                        .place()
                        .name())
                .isEqualTo("Dr Lee");
    }

    @Test
    void windowsInAColumnOfDatesAreNotLostInSilence() {
        assertThat(read(oneStop("Delivery date", "28/03/2027 (19:00 - 21:30)")).warnings())
                .singleElement()
                .asString()
                .contains("time windows");
    }
}
