package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.open.Opening;
import evenroute.benchmark.OversizedFiles;
import evenroute.testing.JavaProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static List<String> answers;

    @BeforeAll
    static void solveOversizedFilesInASmallHeap(@TempDir Path folder) throws Exception {
        answers = JavaProcess.outputOf(JavaProcess.in(folder, "-Xmx256m", OversizedFiles.class.getName())
                        .start())
                .lines()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stops.csv        | 20,001 stops              | at most 20,000 stops
            million.csv      | row 22001                 | up to 20,000 stops
            cell.csv         | row 3: cell 4 has 32,768  | at most 32,767 characters
            open-quote.csv   | row 3                     | close a quotation mark
            columns.csv      | row 3                     | at most 16,384 columns
            large.csv        | at 501 MB                 | at most 500 MB
            table.csv        | row 1: the row has 5,001  | at most 5,000 places
            stops.json       | "stops" is too long       | at most 20,000 stops
            deep.json        | nested too deeply         | at most 32 levels
            text.json        | a text is too long        | at most 10,000,000 characters
            fleet.json       | 201,000 vehicles          | at most 200,000 vehicles
            large.evenroute  | at 2,001 MB               | at most 2,000 MB
            table.json       | "ids" is too long         | at most 5,000 places
            fits.json        | MB of memory              | java -Xmx4g -jar
            solomon.txt      | too many customers        | at most 20,000 stops
            nodes.vrp        | line 1: DIMENSION         | at most 20,000 stops
            table.vrp        | line 1: DIMENSION is 5001 | at most 5,000 places
            rows.xlsx        | too many rows             | at most 22,000 filled rows
            cell.xlsx        | a cell is too long        | at most 32,767 characters
            rows.xls         | too many rows             | at most 22,000 filled rows
            large.xls        | is too large              | at most 500 MB
            page.xls         | too many rows             | at most 22,000 filled rows
            text.xls         | a cell is too long        | at most 32,767 characters
            xml.xls          | too many rows             | at most 22,000 filled rows
            far.xlsx         | beyond the last column    | Save it again
            packed.xlsx      | unpacks to 601 MB         | at most 500 MB
            understated.xlsx | is damaged                | Save it again
            """)
    void whatIsTooLargeIsRefusedWithThePlaceAndTheWayOut(String file, String place, String wayOut) {
        assertThat(answers)
                .filteredOn(answer -> answer.startsWith(file + ": "))
                .singleElement()
                .asString()
                .contains("status 2", place, wayOut);
    }

    @Test
    void theLimitItselfIsAllowed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("stops.csv"),
                IntStream.range(0, 20_000)
                        .mapToObj(i -> i + ",," + i % 100 + "," + i / 100)
                        .collect(Collectors.joining("\n", "id,type,x,y\nD,depot,0,0\n", "\n")));

        assertThat(Opening.open(file).problem().stops()).hasSize(20_000);
    }
}
