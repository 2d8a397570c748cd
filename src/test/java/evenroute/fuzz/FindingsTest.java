package evenroute.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.app.export.Exporting;
import evenroute.app.open.Opening;
import evenroute.app.roads.RoadMaps;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.roads.PreparationMonitor;
import evenroute.testing.FrozenWork;
import evenroute.testing.TinyTown;
import evenroute.testing.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the fuzzer has found, each cut down to its cause. */
class FindingsTest {
    @TempDir
    Path folder;

    private Scenario open(String name, String content) throws IOException {
        return Opening.open(Files.writeString(folder.resolve(name), content));
    }

    @Test
    void aFigureThatGrowsPastTheLargestInAChangeOfUnitsStillOpensOnceSaved() throws IOException {
        Path saved = folder.resolve("saved.json");
        Exporting.problem(saved, open("day.json", """
                {"version": 1, "depots": [{"id": "D"}], "fleet": [{"id": "van"}], "stops": [{"id": "A"}],
                 "travel": {"speed": 30, "ids": ["D", "A"], "distances": [[0, 999999999999999], [1, 0]]}}
                """));

        Problem problem = Opening.open(saved).problem();
        assertThat(problem.travel()
                        .time(problem.places().get(0), problem.places().get(1)))
                .isEqualTo(1e15);
    }

    @Test
    void theYear9999IsNoTimeToClose() {
        assertThatThrownBy(() ->
                        open("day.csv", "id,type,x,y,to\nD,depot,0,0,31.12.9999 23:59\nA,,3,4,2027-03-01 12:00\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("row 2", "over two years", "leave it empty");
    }

    @Test
    void aGenerationNeedsItsNumber() {
        assertThatThrownBy(() -> open("day.evenroute", FrozenWork.inVersion(1).replace("[1, 36,", "[null, 36,")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 89", "three numbers");
    }

    /** The library would add empty texts until it came to that number. */
    @ParameterizedTest
    @ValueSource(strings = {"2147483647", "999"})
    void aCellThatNamesAMissingTextIsDamage(String number) throws IOException {
        Map<String, String> parts = Workbooks.partsOf(Files.readAllBytes(Path.of("sample-data/delivery-day.xlsx")));
        parts.compute("xl/worksheets/sheet1.xml", (name, xml) -> xml.replace("<v>110</v>", "<v>" + number + "</v>"));
        Path file = Files.write(folder.resolve("day.xlsx"), Workbooks.packed(parts));

        assertThatThrownBy(() -> Opening.open(file)).hasMessageContaining("day.xlsx is damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            lat='0.01' lon='10.06' | lat='-1e309' lon='10.06' | line 11: a node's lat must be from -90 to 90
            lat='0.01' lon='10.06' | lat='0.01' lon='NaN'     | line 11: a node's lon must be from -180 to 180
            <nd ref='9'/>          | <nd ref='1e309'/>        | a number is misspelt
            """)
    void anExtractWithABadNumberIsRefused(String good, String bad, String message) throws IOException {
        Path extract =
                Files.writeString(folder.resolve("town.osm"), TinyTown.xml().replace(good, bad));

        assertThatThrownBy(() -> new RoadMaps(folder).prepare(extract, PreparationMonitor.UNWATCHED))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
