package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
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
import static org.assertj.core.api.Assertions.within;

import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.value.Conventions.DecimalMark;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.model.Problem;
import evenroute.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            12,5 | 12.5
            0,125 | 0.125
            1,234.5 | 1234.5
            1.234,5 | 1234.5
            1\u00A0234,5 | 1234.5
            1'234.5 | 1234.5
            1.234.567 | 1234567
            1.25E+2 | 125
            １２ | 12
            .5 | 0.5
            - | 0
            """)
    void numbersAreReadWithEitherDecimalMark(String text, double value) {
        assertThat(first(read(oneStop("demand", text))).demand(0)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"NaN", "Infinity", "n/a", "#DIV/0!", "about 3", "-3", "(3)", "1,2,3", "12 34", "3f", "1e999"})
    void whatIsNoAmountIsRefused(String text) {
        assertThat(onlyError(read(oneStop("demand", text)))).contains("row 2, column \"demand\": \"" + text + "\"");
    }

    @Test
    void aNumberThatReadsTwoWaysStopsTheImportUntilTheMarkIsGiven() {
        Listing list = stops("id\tx\ty\tdemand\nA\t1\t1\t1.234");
        DaySetup setup = PLAIN.with(Option.DEPOT_AT, "0,0");

        assertThat(onlyError(read(list, setup))).contains("could be 1.2340 or 1234", "--decimal");
        assertThat(first(read(list.withConventions(conventions(DecimalMark.POINT)), setup))
                        .demand(0))
                .isEqualTo(1.234);
        assertThat(first(read(list.withConventions(conventions(DecimalMark.COMMA)), setup))
                        .demand(0))
                .isEqualTo(1234);
    }

    @Test
    void itsOwnColumnSettlesSuchANumber() {
        DayReading reading = read(oneStop("demand", "1.234\nB;51.5;-0.11;12,5"));

        assertThat(first(reading).demand(0)).isEqualTo(1234);
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void otherColumnsSettleItOnlyWithAWarningIfTheSeparatorDisagrees() {
        DayReading reading = read(oneStop("demand", "1.234"));

        assertThat(first(reading).demand(0)).isEqualTo(1.234);
        assertThat(texts(reading)).singleElement().asString().contains("decimal point", "--decimal");
    }

    @ParameterizedTest
    @CsvSource({
        "service,10,10",
        "service,00:10:00,10",
        "service,1:15,75",
        "service,1h30,90",
        "service,0.5 h,30",
        "Service (sec),90,1.5",
        "duration_hours,2,120",
        "service [s],5 min,5"
    })
    void aServiceTimeIsInMinutesUnlessItsCellOrTitleSaysOtherwise(String title, String text, double minutes) {
        assertThat(first(read(oneStop(title, text))).service()).isEqualTo(minutes);
    }

    @Test
    void aServiceTimeThatLooksLikeSecondsIsPointedOut() {
        Listing list = stops(oneStop("service", "600"));

        assertThat(texts(read(list, WITH_DEPOT))).singleElement().asString().contains("10 hours", "--service-unit");
        assertThat(first(read(list.withConventions(conventions(DurationUnit.SECONDS)), WITH_DEPOT))
                        .service())
                .isEqualTo(10);
    }

    @Test
    void theUsualServiceTimeFillsOnlyEmptyCells() {
        Problem day = problem(read(oneStop("service", "\nB;51.5;-0.11;0"), WITH_DEPOT.with(Option.SERVICE, "7")));

        assertThat(day.stops()).extracting(Stop::service).containsExactly(7.0, 0.0);
    }

    @Test
    void milesBecomeKilometres() {
        Listing list = stops("id,x,y\nD,0,0\nA,3,4").withConventions(conventions(DistanceUnit.MILES));
        Problem day = problem(read(list, PLAIN.with(Option.DEPOT, "D").with(Option.SPEED, "30 mph")));

        assertThat(day.travel().distance(day.places().get(0), day.places().get(1)))
                .isCloseTo(8.04672, within(1e-9));
        assertThat(day.travel().time(day.places().get(0), day.places().get(1))).isCloseTo(10, within(1e-9));
    }

    @Test
    void unitsInCellsAreConvertedOrRefusedButNeverDropped() {
        Problem day = problem(read(oneStop("weight", "500 kg\nB;51.5;-0.11;1.5 t")));

        assertThat(day.units().loads()).containsExactly("kg");
        assertThat(day.stops()).extracting(stop -> stop.demand(0)).containsExactly(500.0, 1500.0);
        assertThat(onlyError(read(oneStop("weight (kg)", "3 pallets")))).contains("not an amount of kg");
    }
}
