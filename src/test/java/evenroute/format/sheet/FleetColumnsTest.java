package evenroute.format.sheet;

import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.withFleet;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Template;
import evenroute.format.sheet.day.DayReading;
import evenroute.model.Break;
import evenroute.model.Reload;
import evenroute.model.Resource;
import evenroute.model.RoadVehicle;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FleetColumnsTest {
    private static DayReading van(String titles, String cells) {
        return withFleet(oneStop("load", "1"), "id;capacity;" + titles + "\nvan;9;" + cells, WITH_DEPOT);
    }

    private static Vehicle vehicle(String titles, String cells) {
        return problem(van(titles, cells)).vehicles().get(0);
    }

    @ParameterizedTest
    @CsvSource({"until 07:00, 0, 420", "until 08:00, 0, 480", "until 12:00, 480, 720"})
    void aShiftWithNoStartBeginsAtEightOrIfThatLeavesNoTimeAtMidnight(String shift, double from, double to) {
        assertThat(vehicle("shift", shift).shift()).isEqualTo(new Window(from, to));
    }

    static Stream<Arguments> breaks() {
        Break lunch = new Break.Within(45, new Window(690, 810));
        Break atNoon = new Break.Within(45, new Window(720, 720));
        Break bare = new Break.AfterWork(45, 360);
        Break driving = new Break.AfterDriving(45, 270);
        return Stream.of(
                Arguments.of("Lunch break", "45", List.of(bare)),
                Arguments.of("Break", "0:45", List.of(bare)),
                Arguments.of("Break (h)", "0,75", List.of(bare)),
                Arguments.of("Break", "45 min after 6 h of work", List.of(bare)),
                Arguments.of("Break", "45 after 6", List.of(bare)),
                Arguments.of("Lunch break", "0", List.of()),
                Arguments.of("Lunch break", "no", List.of()),
                Arguments.of("Break", "45 at 11:30-13:30", List.of(lunch)),
                Arguments.of("Break", "45 min between 11:30 and 13:30", List.of(lunch)),
                Arguments.of("Break", "45min (11:30 - 13:30)", List.of(lunch)),
                Arguments.of("Break", "11:30-13:30 (45 min)", List.of(lunch)),
                Arguments.of("Break min;Break from;Break to", "45;11:30;13:30", List.of(lunch)),
                Arguments.of("Break;Break window", "45;11:30-13:30", List.of(lunch)),
                Arguments.of("Break;Break from;Break to", "0;11:30;13:30", List.of()),
                Arguments.of("Lunch", "12:00-12:45", List.of(atNoon)),
                Arguments.of("Lunch", "45 at 12:00", List.of(atNoon)),
                Arguments.of("Break start;Break end", "12:00;12:45", List.of(atNoon)),
                Arguments.of("Break;Break start;Break end", "45;12:00;12:45", List.of(atNoon)),
                Arguments.of("Break;Break after driving (h)", "45;4,5", List.of(driving)),
                Arguments.of("Breaks", "45 at 11:30-13:30, 45 after 4.5 h driving", List.of(lunch, driving)),
                Arguments.of("Break 1;Break 2", "45 at 11:30-13:30;45 every 4h30 driving", List.of(lunch, driving)));
    }

    @ParameterizedTest
    @MethodSource("breaks")
    void breaksAreReadAsPeopleWriteThem(String titles, String cells, List<Break> breaks) {
        assertThat(vehicle(titles, cells).breaks()).isEqualTo(breaks);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Break#yes#Break#is not a break",
                "Break#12:00#Break#is not the length of a break",
                "Break#1#Break#is not the length of a break",
                "Break#45 at 13:30-11:30#Break#comes before the start",
                "Break after#6 h#Break after#no cell gives its length",
                "Shift;Break#06:00-11:00;45 at 12:00-13:00#Break#outside the shift",
                "Second trips#maybe#Second trips#Write yes, no, or the minutes",
                "Max trips#0#Max trips#too few",
                "Depot;Reload;Reload at#depot;20;Mars#Reload at#is not a depot",
                "Slowdown#0#Slowdown#above 0",
                "Carried#a lot#Carried#is not a workload",
                "Carried#effort 3#Carried#is not a workload",
                "Carried#work 3, work 4#Carried#names work twice",
                "Own#borrowed#Own#own or hired",
                "Max stops#2,5#Max stops#whole number"
            })
    void aBadCellIsNamed(String titles, String cells, String column, String message) {
        assertThat(onlyError(van(titles, cells))).contains("fleet.csv, row 2, column \"" + column + "\"", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Reload min#25#25#", "Second trips#25#25#", "Second trips#yes#20#", "Second trips#1#20#",
                        "Second trips;Reload time#yes;0:25#25#",
                "Reload;Max trips#25;3#25#2", "Max reloads#1#20#1", "Second trips#no##", "Second trips#0##",
                        "Second trips;Reload#no;25##",
                "Max trips#1##", "Reload###"
            })
    void secondTripsAreYesNoOrMinutes(String titles, String cells, Double minutes, Integer most) {
        assertThat(vehicle(titles, cells == null ? "" : cells).reload())
                .isEqualTo(Optional.ofNullable(minutes)
                        .map(time -> new Reload(time, List.of(), most == null ? Reload.UNLIMITED : most)));
    }

    @Test
    void aTimeToReloadThatIsNotGivenIsNeverAssumedInSilence() {
        assertThat(van("Second trips", "yes").warnings())
                .singleElement()
                .asString()
                .contains("20 min");
    }

    @Test
    void overtimeBeginsAfterEightHoursUnlessAColumnSaysOtherwise() {
        // Nine hours: 8 x 20 + 30, and 7.5 x 20 + 1.5 x 30.
        assertThat(vehicle("Cost per hour;Overtime rate", "20;30").costs().wages(540))
                .isEqualTo(190);
        assertThat(vehicle("Cost per hour;Overtime rate;Overtime after", "20;30;7,5")
                        .costs()
                        .wages(540))
                .isEqualTo(195);
        assertThat(vehicle("Cost per hour;Paid hours", "20;4").costs().wages(60))
                .isEqualTo(80);
    }

    @Test
    void whatADriverCarriesIsMinutesOfWorkUnlessItSaysOtherwise() {
        assertThat(vehicle("Carried", "0").carried()).isEqualTo(Map.of(Resource.WORK, 0.0));
        assertThat(vehicle("Carried", "-1:05").carried()).isEqualTo(Map.of(Resource.WORK, -65.0));
        assertThat(vehicle("Carried (h)", "+1,5").carried()).isEqualTo(Map.of(Resource.WORK, 90.0));
        assertThat(vehicle("Carried", "Work: 2 h, stops -4, work share 5%").carried())
                .isEqualTo(Map.of(Resource.WORK, 120.0, Resource.STOPS, -4.0, Resource.WORK_SHARE, 5.0));
    }

    @Test
    void namesLimitsAndOwnershipAreRead() {
        assertThat(vehicle("Driver;Registration;Own/hired;Max drops;Slowdown", "Ann;AB 123;Hired;12;1,2"))
                .extracting(Vehicle::driver, Vehicle::plate, Vehicle::isOwn, Vehicle::maxStops, Vehicle::slowdown)
                .containsExactly("Ann", "AB 123", false, 12, 1.2);
        assertThat(vehicle("Hired", "yes").isOwn()).isFalse();
    }

    @Test
    void theCurrencyIsAColumnsOrTheCostsSign() {
        assertThat(problem(van("Currency", "CHF")).currency()).isEqualTo("CHF");
        assertThat(problem(van("Cost per km (€)", "1")).currency()).isEqualTo("€");
        assertThat(problem(van("Cost per hour", "18 EUR")).currency()).isEqualTo("EUR");
    }

    @ParameterizedTest
    @EnumSource(
            value = ListKind.class,
            names = {"STOPS", "VEHICLES"})
    void everyTitleOfATemplateIsKnownAgain(ListKind kind) {
        List<String> loads = List.of("kg", "pallets");
        Listing template = kind == ListKind.STOPS ? Template.stops(loads) : Template.vehicles(loads);

        assertThat(Listing.of(Days.grid("list.csv", String.join(",", template.titles())), kind)
                        .columns())
                .isEqualTo(template.columns());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Height m;GVW;Road vehicle#2,6;7,5;lorry",
                "Height (cm);Gross weight (kg);Road class#260;7500;Truck",
                "Height;GVW;Road vehicle#2600 mm;7500 kg;Lorry"
            })
    void aVehiclesSizeIsReadInTheUnitOfItsCellOrTitle(String titles, String cells) {
        assertThat(vehicle(titles, cells))
                .extracting(Vehicle::height, Vehicle::weight, Vehicle::roadVehicle)
                .containsExactly(2.6, 7.5, Optional.of(RoadVehicle.LORRY));
    }
}
