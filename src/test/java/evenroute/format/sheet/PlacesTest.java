package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static evenroute.format.sheet.Days.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.drawing.map.MapLayout;
import evenroute.format.Text;
import evenroute.format.field.Field;
import evenroute.format.json.ProblemReader;
import evenroute.format.json.ProblemWriter;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.Doubts;
import evenroute.format.sheet.day.ProblemLists;
import evenroute.model.BadInputException;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Window;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesTest {
    private static final String TOWN = "id,name,lat,lon\nA,,51.51,-0.11\nB,,51.52,-0.12\nC,,51.50,-0.13\n";

    @Test
    void allBadCellsAreListedAtOnce() {
        DayReading reading = read("""
                id,lat,lon,demand,to
                A,51.51,-0.11,lots,25:70

                B,,-0.12,1,
                A,51.5,-0.1,-1,
                """);

        assertThat(reading.errors())
                .extracting(Finding::row, Finding::heading)
                .containsExactly(
                        tuple(2, "demand"), tuple(2, "to"), tuple(4, "lat"), tuple(5, "id"), tuple(5, "demand"));
        assertThatThrownBy(reading::scenario)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("5 things need mending", "\"lots\"", "also the id in row 2");
    }

    @Test
    void aMendedCellClearsItsError() {
        Listing list = stops(oneStop("to", "25:70"));

        assertThat(first(read(list.withCell(0, 3, " 17:30 "), WITH_DEPOT))
                        .window()
                        .to())
                .isEqualTo(1050);
    }

    @Test
    void anImpossiblePositionIsAnErrorThatNamesTheStop() {
        assertThat(onlyError(read(TOWN + "D,Inn,151.2,-33.9"))).contains("row 5", "Stop D (Inn)", "151.2", "swapped");
        assertThat(onlyError(read(TOWN + "D,Inn,51.5,-1234"))).contains("column \"lon\"", "Stop D (Inn)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"-0.11,51.51|look swapped", "0,0|is at 0, 0", "53.5,-0.11|km from the middle"})
    void aSuspiciousPositionIsAWarningThatNamesTheStop(String position, String cause) {
        DayReading reading = read(TOWN + "D,Inn," + position);

        assertThat(problem(reading).stops()).hasSize(4);
        assertThat(texts(reading)).singleElement().asString().contains("Stop D (Inn)", cause);
    }

    @Test
    void ifEveryStopIsSwappedTheDepotShowsIt() {
        assertThat(texts(read(TOWN.replace("lat,lon", "lon,lat"))))
                .singleElement()
                .asString()
                .contains("The depot", "swapped");
    }

    @Test
    void degreesUnderXAndYArePointedOut() {
        assertThat(texts(read(TOWN.replace("lat,lon", "y,x"), PLAIN.with(Option.DEPOT, "A"))))
                .singleElement()
                .asString()
                .contains("look like longitude");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "51.5, -0.25",
                "51.5,-0.25",
                "51,5; -0,25",
                "(51.5 −0.25)",
                "51°30'00\"N 0°15'00\"W",
                "51.5° N, 0.25° W"
            })
    void aPositionMayBeInOneCellAsAMapCopiesIt(String text) {
        assertThat(first(read("id\tcoordinates\nA\t" + text)).place().position())
                .isEqualTo(new Position(-0.25, 51.5));
    }

    @Test
    void addressesAloneGetAMessageThatSaysWhatIsNeeded() {
        assertThat(onlyError(read("name,address\nShop,1 High St\nInn,2 High St", PLAIN.with(Option.DEPOT, "Inn"))))
                .contains("addresses but no positions", "latitude and longitude", "table of distances");
    }

    @Test
    void aRowWithNoPositionIsNamed() {
        assertThat(read(TOWN + "D,Inn,,").warnings())
                .singleElement()
                .asString()
                .contains("row 5", "Stop D (Inn) has no position");
    }

    @Test
    void theDepotIsARowOrAPosition() {
        assertThat(onlyError(read(TOWN, PLAIN))).contains("There is no depot", "--depot-at or --depot");
        assertThat(onlyError(read(TOWN, PLAIN.with(Option.DEPOT, "Z")))).contains("\"Z\"", "A, B, C");
        assertThat(problem(read(TOWN, PLAIN.with(Option.DEPOT, "B"))).stops())
                .extracting(Stop::id)
                .containsExactly("A", "C");
        assertThat(problem(read(TOWN)).depots())
                .containsExactly(new Depot(Place.at("depot", -0.1, 51.5), Window.ALWAYS));
    }

    @Test
    void rowsWithNoIdsAndRepeatedNamesAreNumbered() {
        assertThat(problem(read("name,lat,lon\nShop,51.51,-0.11\nShop,51.52,-0.12"))
                        .stops())
                .extracting(Stop::id)
                .containsExactly("1", "2");
    }

    @Test
    void anUnquotedCommaIsAnErrorAndNotASlippedRow() {
        assertThat(onlyError(read("id,lat,lon,demand\nA,51.51,-0.11,2,5"))).contains("row 2", "beyond the last title");
    }

    @Test
    void aDayWithSuchAStopIsSavedDrawnAndLaterCompleted() throws IOException {
        Scenario day = read(TOWN + "D,Inn,,").scenario();
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        ProblemWriter.write(day, saved);
        ProblemLists lists = ProblemLists.of(day.problem());
        Listing stops = lists.stops()
                .withCell(3, lists.stops().indexOf(Field.LAT), "51.52")
                .withCell(3, lists.stops().indexOf(Field.LON), "-0.1");
        Problem completed =
                lists.edited(stops, lists.depots(), lists.vehicles()).problem();

        assertThat(ProblemReader.read(new Text("day.json", saved.toString(StandardCharsets.UTF_8)))
                        .problem())
                .isEqualTo(day.problem());
        assertThat(MapLayout.of(day.problem()).isSketch()).isFalse();
        assertThat(lists.edited(lists.stops(), lists.depots(), lists.vehicles()).problem())
                .isEqualTo(day.problem());
        assertThat(completed.stops()).noneMatch(Stop::lacksPosition);
        assertThat(Doubts.revised(day, completed, List.of()).warnings()).isEmpty();
    }
}
