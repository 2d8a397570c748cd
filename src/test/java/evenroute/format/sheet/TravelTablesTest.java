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

    @Test
    void halfATableIsPointedOut() {
        assertThat(texts(reading(",D,007,B\nD,0\n007,1,0\nB,2,3,0", null)))
                .singleElement()
                .asString()
                .contains("no way back");
    }
}
