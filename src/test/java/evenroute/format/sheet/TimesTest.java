package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.TODAY;
import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.conventions;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static evenroute.format.sheet.Days.texts;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.model.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final DaySetup NIGHT = WITH_DEPOT.with(Option.SHIFT, "22:00-06:00");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9:30 | 570
            09:30:00 | 570
            09:30:30 | 570.5
            9.30am | 570
            9:30 PM | 1290
            9:30\u202FPM | 1290
            9:30 p.m. | 1290
            12am | 0
            12:15 pm | 735
            noon | 720
            9 | 540
            9.0 | 540
            0930 | 570
            9h30 | 570
            9.30 Uhr | 570
            24:00 | 1440
            1d 02:00:00 | 1560
            02:00 +1d | 1560
            2027-03-01 09:30 | 570
            2027-03-01T09:30:00 | 570
            """)
    void everySpellingOfATimeIsUnderstood(String text, double minutes) {
        assertThat(first(read(oneStop("from", text))).window().from()).isEqualTo(minutes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1pm-3pm | 780 | 900
            1-3pm | 780 | 900
            11-1pm | 660 | 780
            09:00 – 11:30 | 540 | 690
            9 to 17 | 540 | 1020
            between 9 and 11 | 540 | 660
            9.30-10.30 | 570 | 630
            before 12:00 | -Infinity | 720
            until 12:00 | -Infinity | 720
            after 2pm | 840 | Infinity
            14:00- | 840 | Infinity
            20:00-00:00 | 1200 | 1440
            any time | -Infinity | Infinity
            2027-03-01 09:00 - 11:00 | 540 | 660
            """)
    void aWindowMayBeInOneColumn(String text, double from, double to) {
        assertThat(first(read(oneStop("time window", text))).window()).isEqualTo(new Window(from, to));
    }

    @Test
    void withOneEndFilledInTheOtherIsOpen() {
        assertThat(first(read(oneStop("from;to", "9:00;"))).window()).isEqualTo(new Window(540, OPEN));
        assertThat(first(read(oneStop("from;to", ";9:00"))).window()).isEqualTo(new Window(-OPEN, 540));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22:30-23:00 | 1350 | 1380
            23:30-00:30 | 1410 | 1470
            01:00-02:00 | 1500 | 1560
            until 02:00 | -Infinity | 1560
            from 01:00 | 1500 | Infinity
            00:00-23:59 | -Infinity | Infinity
            09:00-10:00 | 540 | 600
            """)
    void windowsFollowANightShiftIntoTheNextDay(String text, double from, double to) {
        DayReading reading = read(oneStop("window", text), NIGHT);

        assertThat(first(reading).window()).isEqualTo(new Window(from, to));
        assertThat(problem(reading).vehicles().get(0).shift()).isEqualTo(new Window(1320, 1800));
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void aDepotsNightHoursStandInForAShift() {
        String list = "id,type,x,y,from,to\nD,depot,0,0,22:00,06:00\nA,,1,1,01:00,02:00";

        assertThat(first(read(list, PLAIN)).window()).isEqualTo(new Window(1500, 1560));
    }

    @Test
    void aWindowOpenThroughTheNightIsMetByAnEarlyShift() {
        DayReading reading = read(oneStop("window", "22:00-06:00"), WITH_DEPOT.with(Option.SHIFT, "04:00-12:00"));

        assertThat(first(reading).window()).isEqualTo(new Window(0, 360));
    }

    @Test
    void aWindowPastMidnightWithNoNightShiftIsPointedOut() {
        assertThat(texts(read(oneStop("window", "23:30-00:30"))))
                .singleElement()
                .asString()
                .contains("00:30 +1d");
    }

    @Test
    void nineToFiveIsNotTakenForTwentyHours() {
        assertThat(onlyError(read(oneStop("from;to", "9;5"))))
                .contains("column \"to\"", "05:00, comes before the start, 09:00", "5 pm");
        assertThat(onlyError(read(oneStop("name", "a"), WITH_DEPOT.with(Option.SHIFT, "9-5"))))
                .endsWith("(--shift)");
    }

    @Test
    void aBadTimeNamesThePlaceTheValueAndTheRemedy() {
        assertThat(onlyError(read(oneStop("To", "25:70"))))
                .isEqualTo("stops.csv, row 2, column \"To\": \"25:70\" is not a time. Write it as 17:30 or 5:30 pm.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9:30", "morning", "13am-2pm", "9:00-26:00"})
    void whatIsNotOneWindowIsRefused(String text) {
        assertThat(onlyError(read(oneStop("window", text)))).contains("\"" + text + "\"");
    }

    @ParameterizedTest
    @CsvSource({"HHMM,930", "MINUTES,570", "SECONDS,34200", "HOURS,9.5"})
    void aBareNumberIsATimeOnlyOnceItsMeaningIsGiven(TimeNumbers meaning, String text) {
        Listing list = stops(oneStop("from", text));

        assertThat(onlyError(read(list, WITH_DEPOT))).contains("--time-numbers");
        assertThat(first(read(list.withConventions(conventions(meaning)), WITH_DEPOT))
                        .window()
                        .from())
                .isEqualTo(570);
    }

    @Test
    void aTimeWithAPointMightBeDecimalHoursSoItIsPointedOut() {
        assertThat(texts(read(oneStop("from", "9.25"))))
                .singleElement()
                .asString()
                .contains("09:25", "--time-numbers");
    }

    @Test
    void theDayIsTheOneGivenOrElseTheListsOrElseToday() {
        String dated = oneStop("from", "2027-05-20 09:00");

        assertThat(read(oneStop("from", "9:00")).date()).isEqualTo(TODAY);
        assertThat(read(dated).date()).isEqualTo("2027-05-20");
        assertThat(first(read(dated, WITH_DEPOT.with(Option.DATE, "2027-05-19")))
                        .window()
                        .from())
                .isEqualTo(1440 + 540);
        assertThat(onlyError(read(dated, WITH_DEPOT.with(Option.DATE, "2027-05-21"))))
                .contains("is before 2027-05-21");
    }

    @Test
    void aDateThatReadsTwoWaysIsNeverGuessedInSilence() {
        String list = oneStop("from", "05/06/2027 09:00");

        assertThat(onlyError(read(list))).contains("could be 2027-06-05 or 2027-05-06", "--date");
        assertThat(first(read(list, WITH_DEPOT.with(Option.DATE, "2027-05-06")))
                        .window()
                        .from())
                .isEqualTo(540);
        assertThat(read(oneStop("date", "05/26/2027")).date()).isEqualTo("2027-05-26");
        assertThat(read(oneStop("date", "05.06.2027")).date()).isEqualTo("2027-06-05");

        DayReading tomorrow = read(oneStop("date", "03/02/2027"));
        assertThat(tomorrow.date()).isEqualTo("2027-03-02");
        assertThat(texts(tomorrow)).singleElement().asString().contains("nearer today");
    }

    @Test
    void ordersForAnotherDayArePointedOut() {
        DayReading reading = read(oneStop("delivery date", "2027-03-01\nB;51.5;-0.11;2027-03-04"));

        assertThat(texts(reading)).singleElement().asString().contains("row 3", "2027-03-04");
    }

    @Test
    void aListWithDecimalCommasHasTheDayFirst() {
        DayReading reading = read("id;lat;lon;date\nA;51,51;-0,11;11/06/2027");

        assertThat(reading.date()).isEqualTo("2027-06-11");
        assertThat(reading.warnings()).singleElement().asString().contains("decimal commas");
    }
}
