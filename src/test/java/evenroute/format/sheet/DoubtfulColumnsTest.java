package evenroute.format.sheet;

import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static evenroute.format.sheet.Days.texts;
import static evenroute.format.sheet.Days.withFleet;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.NoteColumns;
import evenroute.format.sheet.day.DayReading;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Window;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtfulColumnsTest {
    private static List<String> questions(DayReading reading) {
        return reading.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.QUESTION)
                .map(Finding::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "Wanted, 09:00, time windows",
        "Ventana, mañana, time windows",
        "Closed, 12:00-13:00, time windows",
        "Billable weight, 12, a load",
        "Stuff, 12 kg, a load",
        "Time, 10, a service time",
        "Faff, 10 min, a service time",
        "Origin lat, 51.4321, a second place"
    })
    void anUnusedColumnThatLooksLikeARuleIsAQuestionUntilItIsAnswered(String title, String cell, String rule) {
        Listing list = stops(oneStop(title, cell));

        assertThat(questions(read(list, WITH_DEPOT))).singleElement().asString().contains(title, "looks like " + rule);
        assertThat(read(list.withField(3, Field.UNUSED), WITH_DEPOT).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Phone, 555-1234",
        "Pallet no, 7",
        "Created, 2027-02-27 14:03",
        "Value EUR, 12",
        "Rate, 3",
        "Game, darts",
        "Height, 3",
        "Email address, a@b.example",
        "Order date, 2027-02-01",
        "Driver notes, back door"
    })
    void anyOtherColumnIsOnlyNotedAndGetsNoHintOfAnotherMeaning(String title, String cell) {
        assertThat(texts(read(oneStop(title, cell))))
                .singleElement()
                .asString()
                .endsWith("only kept as a note. (--column)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;Где;Когда\nA;51.5123, -0.1123;09:00-12:00",
                "id;geom;Когда\nA;POINT (-0.1123 51.5123);09:00-12:00",
                "id;Ш;Д;Когда\nA;51.5123;-0.1123;09:00-12:00"
            })
    void positionsAndWindowsAreKnownByTheirCellsAndThenAskedAbout(String list) {
        DayReading reading = read(list);

        assertThat(first(reading))
                .extracting(stop -> stop.place().position(), Stop::window)
                .containsExactly(new Position(-0.1123, 51.5123), new Window(540, 720));
        assertThat(questions(reading)).anyMatch(text -> text.contains("Когда") && text.contains("Going by its cells"));
    }

    @Test
    void aBadCellUnderAGuessedTitleIsAQuestionAndBarsNoPlan() {
        DayReading reading = read("id;lat;lon;Ventana fin\nA;51.51;-0.1;10:00\nB;51.52;-0.1;25:70");

        assertThat(problem(reading).stops())
                .extracting(stop -> stop.window().hasEnd())
                .containsExactly(true, false);
        assertThat(questions(reading)).singleElement().asString().contains("row 3", "25:70");
    }

    @Test
    void aColumnThatIsUnderstoodByMoreThanAStandardTitleStillReachesTheExportsButPrintsOnce() {
        Problem day = problem(read(oneStop("Weight;Delivery Hours;Empties;Cajas;Notes", "5;09:00-12:00;2;3;ring")));

        assertThat(day.stops().get(0).details()).containsOnlyKeys("Delivery Hours", "Empties", "Cajas", "Notes");
        assertThat(NoteColumns.printedOf(day.stops().get(0), day)).containsOnlyKeys("Notes");
    }

    @Test
    void aCapacityGivenByItsPlaceStaysWithTheStandardTitle() {
        assertThat(read(oneStop("Cajas;Weight (kg)", "3;50")).loads()).containsExactly("kg", "boxes");
    }

    @Test
    void aColumnOfDriversOfWhomNoneIsInTheFleetPinsNothingAndIsPassedOn() {
        DayReading reading = withFleet(oneStop("Driver", "Cy"), "driver\nAnn", WITH_DEPOT);

        assertThat(problem(reading).pins().vehicleByStop()).isEmpty();
        assertThat(first(reading).details()).containsEntry("Driver", "Cy");
        assertThat(reading.warnings()).singleElement().asString().contains("names nobody in the fleet", "Cy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Delivery fee", "Courier", "Prize", "Taxa de entrega"})
    void withNoCostsWhatOnlyMightBeACouriersFeeIsPassedOnWithAWarning(String title) {
        DayReading reading = read(oneStop(title, "4"));

        assertThat(first(reading).fee()).isEmpty();
        assertThat(first(reading).details()).containsEntry(title, "4");
        assertThat(reading.warnings()).singleElement().asString().contains("courier");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Courier fee", "Kurierkosten"})
    void whatPlainlyIsOneNeedsCosts(String title) {
        assertThat(onlyError(read(oneStop(title, "4")))).contains("none of them has a cost");
    }

    @Test
    void aColumnOfWarehousesOfWhichNoneIsADepotTiesNothing() {
        DayReading reading = read("id,type,x,y,Warehouse\nN,depot,0,9,\nS,depot,0,0,\na,,1,1,WH7", Days.PLAIN);

        assertThat(first(reading).depot()).isEmpty();
        assertThat(questions(reading)).singleElement().asString().contains("none of the day's depots");
    }
}
