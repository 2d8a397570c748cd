package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.conventions;
import static evenroute.format.sheet.Days.grid;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.stops;
import static evenroute.format.sheet.Days.texts;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.model.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TravelTablesTest {
    private static final String STOPS = "id,type,address\nD,depot,\n007,,1 High St\nB,,2 High St";
    private static final String KM = "from/to,D,007,B\nD,,1.5,2\n007,3,0,\nB,4,5,0";
    private static final double NO_WAY = Double.POSITIVE_INFINITY;

    private static DayReading reading(
            String stops, String km, String minutes, Conventions conventions, DaySetup setup) {
        Grid distances = km == null ? null : grid("km.csv", km);
        Grid times = minutes == null ? null : grid("minutes.csv", minutes);
        return DayReader.read(
                new DayLists("day", List.of(stops(stops)), null, distances, times, conventions, null), setup);
    }

    private static DayReading reading(String km, String minutes) {
        return reading(STOPS, km, minutes, Conventions.USUAL, PLAIN);
    }

    /** Row by row. */
    private static List<Double> legs(DayReading reading, boolean times) {
        Problem day = problem(reading);
        return day.places().stream()
                .flatMap(from -> day.places().stream()
                        .map(to -> times
                                ? day.travel().time(from, to)
                                : day.travel().distance(from, to)))
                .toList();
    }

    @Test
    void aRowIsAnOriginAndAnEmptyCellIsNoWay() {
        assertThat(legs(reading(KM, null), false)).containsExactly(0.0, 1.5, 2.0, 3.0, 0.0, NO_WAY, 4.0, 5.0, 0.0);
    }

    @Test
    void aMissingTableFollowsFromTheOtherAtTheSpeed() {
        assertThat(legs(reading(KM, null), true)).startsWith(0.0, 3.0, 4.0);
        assertThat(legs(reading(null, KM), false)).startsWith(0.0, 0.75, 1.0);
        assertThat(texts(reading(null, KM))).singleElement().asString().contains("estimated", "30 km/h");
    }

    @Test
    void aTableMayHaveATitleAnotherOrderMorePlacesAndIdsThatLostTheirZeros() {
        String worn = "Distances;;;;\n\n;b;Z;7;D\n7;;9;0;3\nZ;9;0;9;9\nD;2;9;1,5;0\nB;0;9;5;4";

        assertThat(legs(reading(worn, null), false)).isEqualTo(legs(reading(KM, null), false));
    }

    @Test
    void tablesMayBeInMetresAndSeconds() {
        String table = ",D,007,B\nD,0,1500,600\n007,1,0,1\nB,1,1,0";
        DayReading reading =
                reading(STOPS, table, table, conventions(DistanceUnit.METRES, DurationUnit.SECONDS), PLAIN);

        assertThat(legs(reading, false)).startsWith(0.0, 1.5, 0.6);
        assertThat(legs(reading, true)).startsWith(0.0, 25.0, 10.0);
    }

    @Test
    void anyNumberOfATableSettlesItsDecimalMark() {
        DayReading reading = reading(";D;007;B\nD;0;1.5;2.125\n007;3;0;1\nB;4;5;0", null);

        assertThat(legs(reading, false)).startsWith(0.0, 1.5, 2.125);
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void theCornerMayNameTheUnit() {
        assertThat(legs(reading(KM.replace("from/to", "miles"), null), false).get(2))
                .isEqualTo(3.218688);
    }

    @Test
    void theDepotMayBeInTheTableAlone() {
        DayReading reading = reading("id,name\n007,\nB,", KM, null, Conventions.USUAL, PLAIN.with(Option.DEPOT, "D"));

        assertThat(legs(reading, false)).startsWith(0.0, 1.5, 2.0);
    }

    @Test
    void badCellsAndMissingPlacesAreNamed() {
        assertThat(reading(KM.replace("1.5", "far").replace("4", "-4"), null).errors())
                .extracting(Finding::cell)
                .containsExactly("row 2, column \"007\"", "row 4, column \"D\"");
        assertThat(onlyError(reading(",D,007\nD,0,1\n007,1,0", null)))
                .contains("km.csv", "lacks a row or a column for B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ,D,007,B/D,0/007,1,0/B,2,3,0            ; mirrored
        ,D,007,B/D,0,1,2/007,0,0,3/B,0,0,0      ; mirrored
        ,D,007/007,1/B,2,3                      ; mirrored
        ,D,007,B/B,2,3,0/D,0/007,1,0            ; mirrored
        from,to,km/D,007,1/007,B,3/B,D,2        ; mirrored
        D,007,1/D,B,2/007,B,3                   ; mirrored
        ,c0,c1,c2/D,0,1,2/007,1,0,3/B,2,3,0     ; in the rows' order
        D,007,B/0,1,2/1,0,3/2,3,0               ; in the columns' order
        ,x,y,z/x,0,1,2/y,1,0,3/z,2,3,0          ; in this order: D, 007, B
        0,1,2/1,0,3/2,3,0                       ; in this order: D, 007, B
        """)
    void aTableIsCompletedWithAWarningThatSaysHow(String table, String warning) {
        DayReading reading = reading(table.replace('/', '\n'), null);

        assertThat(legs(reading, false)).containsExactly(0.0, 1.0, 2.0, 1.0, 0.0, 3.0, 2.0, 3.0, 0.0);
        assertThat(texts(reading)).singleElement().asString().contains(warning);
    }

    @Test
    void oneWayLegsThatMakeARoundAreNotMirrored() {
        assertThat(legs(reading(",D,007,B\nD,0,1,\n007,,0,2\nB,3,,0", null), false))
                .containsExactly(0.0, 1.0, NO_WAY, NO_WAY, 0.0, 2.0, 3.0, NO_WAY, 0.0);
    }

    @Test
    void aTableMayBeLabelledWithTheNames() {
        DayReading reading = reading(
                "id,type,name\nD,depot,Yard\n007,,Mill\nB,,Inn",
                ",Inn,Yard,Mill\nInn,0,4,5\nYard,2,0,1.5\nMill,,3,0",
                null,
                Conventions.USUAL,
                PLAIN);

        assertThat(legs(reading, false)).isEqualTo(legs(reading(KM, null), false));
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void aTableOfAnotherDayIsNotMatchedByItsOrder() {
        assertThat(onlyError(reading(KM.replace("B", "Z"), null))).contains("lacks a row or a column for B");
    }

    @Test
    void aListOfLegsMayGiveTimesTooInAnyOrderOfColumns() {
        DayReading reading = reading(
                "Seconds;Destination;Origin;Distance (m)\n180;7;D;1500\n240;B;D;2000\n300;D;7;3000\n;B;7;\n360;D;B;4000\n600;7;B;5000",
                null);

        assertThat(legs(reading, false)).isEqualTo(legs(reading(KM, null), false));
        assertThat(legs(reading, true)).containsExactly(0.0, 3.0, 4.0, 5.0, 0.0, NO_WAY, 6.0, 10.0, 0.0);
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void aListOfLegsNamesWhatItLacksOrGivesTwice() {
        String legs = "from,to,km\nD,007,1\n007,D,1\n";

        assertThat(onlyError(reading(legs, null))).contains("no leg to or from B");
        assertThat(onlyError(reading(legs + "D,B,2\nD,B,3", null))).contains("row 5", "Row 4 gives this leg too");
        assertThat(texts(reading(legs + "D,B,2", null)))
                .singleElement()
                .asString()
                .contains("not listed", "from 007 to B");
    }

    @ParameterizedTest
    @CsvSource({
        "km, 999, true",
        "km, 10000, true",
        "miles, 99999, true",
        "km, 1e9, true",
        "km, 2147483647, true",
        "km, 70, false"
    })
    void aHugeStandInIsNoWay(String unit, String figure, boolean closed) {
        DayReading reading = reading(unit + ",D,007,B\nD,0,1,2\n007,3,0," + figure + "\nB,4,5,0", null);

        assertThat(legs(reading, false).get(5)).isEqualTo(closed ? NO_WAY : 70);
        assertThat(texts(reading))
                .hasSize(closed ? 1 : 0)
                .allMatch(warning -> warning.contains("no way through, on 1 leg"));
    }
}
