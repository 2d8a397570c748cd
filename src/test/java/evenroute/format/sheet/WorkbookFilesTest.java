package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.app.open.ListOptions;
import evenroute.app.open.Opening;
import evenroute.app.open.StopLists;
import evenroute.format.Input;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Window;
import evenroute.testing.Workbooks;
import evenroute.testing.XlsFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as other programs write them. Each .xls is the .xlsx of its name, as LibreOffice saved it. */
class WorkbookFilesTest {
    private static byte[] bytesOf(String name) throws IOException {
        try (InputStream in = WorkbookFilesTest.class.getResourceAsStream("workbooks/" + name)) {
            return in.readAllBytes();
        }
    }

    private static Scenario open(byte[] bytes) {
        return StopLists.open(Workbook.read(Input.of("day.xls", bytes), null), ListOptions.of(PLAIN));
    }

    private static Scenario open(String name) throws IOException {
        return open(bytesOf(name));
    }

    private static Stop firstStop(String name) throws IOException {
        return open(name).problem().stops().get(0);
    }

    private static List<String> lines(byte[] bytes) {
        return Workbook.read(Input.of("day.xls", bytes), null).sheets().get(0).rows().stream()
                .map(row -> row.cells().stream().map(Cell::text).collect(Collectors.joining("|")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            escaped-return.xlsx ; A||50.01|10|1 High St Leeds
            inline-runs.xlsx ; AB12||50.01|10
            inline-phonetic.xlsx ; A||50.01|10|東京
            inline-phonetic.xls ; A||50.01|10|東京
            strict.xlsx ; A||50.01|10
            no-styles.xlsx ; A||50.01|10
            iso-dates.xlsx ; A||50.01|10|2027-03-01|09:00|12:00
            date-format-58.xlsx ; A||50.01|10|2027-03-01
            formula-empty-value.xls ; A||50.01|10|600
            """)
    void aRowIsReadAsItIsShown(String file, String row) throws IOException {
        assertThat(lines(bytesOf(file))).last().isEqualTo(row);
        assertThat(open(file).problem().stops()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "elapsed-minutes.xlsx, 15",
        "conditional-format-id.xlsx, 15",
        "unit-in-format.xlsx, 90",
        "unit-in-format.xls, 90"
    })
    void aFormatSaysHowLongServiceTakes(String file, double minutes) throws IOException {
        assertThat(firstStop(file).service()).isEqualTo(minutes);
    }

    @Test
    void tonnesInAFormatAreConverted() throws IOException {
        assertThat(firstStop("unit-in-format.xlsx").demand(0)).isEqualTo(1200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"merged-window.xlsx", "merged-window.xls"})
    void aMergedWindowHoldsForBothRows(String file) throws IOException {
        assertThat(open(file).problem().stops())
                .extracting(Stop::window)
                .containsExactly(new Window(840, 900), new Window(840, 900));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hidden-vehicles.xlsx", "hidden-vehicles.xls"})
    void aHiddenSheetOfVehiclesIsReadWithANote(String file) throws IOException {
        Scenario day = open(file);

        assertThat(day.problem().vehicles()).isNotEmpty().allMatch(vehicle -> Double.isFinite(vehicle.capacity(0)));
        assertThat(day.warnings()).singleElement().asString().contains("Vehicles", "hidden");
    }

    @Test
    void rowsWithNoNumbersAreCounted() throws IOException {
        assertThat(Workbook.read(Input.of("day.xlsx", bytesOf("no-row-numbers.xlsx")), null)
                        .stopSheet()
                        .rows())
                .extracting(Row::number)
                .containsExactly(1, 2, 3);
    }

    @Test
    void aFormulaWithAnEmptyValueIsAnError() {
        assertThatThrownBy(() -> open("formula-empty-value.xlsx"))
                .hasMessageContainingAll("row 3", "=2*300", "formula");
    }

    /** The workbook asks to be calculated when it is opened, as those that programs write do. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <c r="E3" t="str"><f>""</f><v></v></c> ; A||50.01|10
            <c r="E3" t="str"><f>B1</f></c> ; A||50.01|10|=B1
            <c r="E3"><f>2*300</f><v>0</v></c> ; A||50.01|10|=2*300
            <c r="E3"><f>2-2</f><v>0</v></c><c><f>2*3</f><v>6</v></c> ; A||50.01|10|0|6
            <c r="E3" t="e"><f>1/0</f><v>#DIV/0!</v></c> ; A||50.01|10|#DIV/0!
            """)
    void aFormulaShowsItsValueOnlyIfItWasWorkedOut(String cells, String row) throws IOException {
        Map<String, String> parts = Workbooks.partsOf(bytesOf("formula-empty-value.xlsx"));
        parts.replaceAll((name, xml) -> xml.replace("<c r=\"E3\"><f>2*300</f><v></v></c>", cells));

        assertThat(lines(Workbooks.packed(parts))).last().isEqualTo(row);
    }

    @Test
    void theFormulasOfAnXlsFileCountOnlyOnceWorkedOut() {
        Function<Boolean, byte[]> file = calculated -> XlsFiles.of(book -> {
            var row = book.createSheet().createRow(0);
            List.of("2*300", "\"a\"&\"b\"", "\"\"", "1/0", "1<2")
                    .forEach(formula ->
                            row.createCell(row.getPhysicalNumberOfCells()).setCellFormula(formula));
            if (calculated) {
                book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            }
        });

        assertThat(lines(file.apply(true))).containsExactly("600|ab||#DIV/0!|TRUE");
        assertThat(lines(file.apply(false))).containsExactly("=…|=…|=…|=…|=…");
    }

    @Test
    void theSampleIsTheSameDayAsXls(@TempDir Path folder) throws IOException {
        Problem old = Opening.open(Files.write(folder.resolve("day.xls"), bytesOf("delivery-day.xls")))
                .problem();
        Problem sample = Opening.open(Path.of("sample-data/delivery-day.xlsx")).problem();

        assertThat(old.stops()).isEqualTo(sample.stops());
        assertThat(old.fleet()).isEqualTo(sample.fleet());
    }

    @Test
    void textsInAnyScriptAndFontRunOnOverManyRecords() {
        List<String> texts = IntStream.range(0, 900)
                .mapToObj(i -> List.of("é", "ł", "東").get(i % 3).repeat(i % 400 == 1 ? 9000 : i) + i)
                .toList();
        byte[] file = XlsFiles.of(book -> {
            HSSFSheet sheet = book.createSheet();
            for (int row = 0; row < texts.size(); row++) {
                HSSFRichTextString text = new HSSFRichTextString(texts.get(row));
                text.applyFont(0, row % 2, (short) 1);
                sheet.createRow(row).createCell(0).setCellValue(text);
            }
        });

        assertThat(lines(file)).isEqualTo(texts);
    }

    @Test
    void theOldestFilesHaveNoContainerAndNameTheirCodePage() {
        ByteBuffer file = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {9, 0, 4, 0, 2, 0, 0x10, 0});
        file.put(new byte[] {0x42, 0, 2, 0}).putShort((short) 1250);
        file.put(new byte[] {3, 0, 15, 0, 0, 0, 1, 0, 0, 0, 0}).putDouble(2.5);
        file.put(new byte[] {4, 0, 12, 0, 0, 0, 0, 0, 0, 0, 0, 4})
                .put("Łódź".getBytes(Charset.forName("windows-1250")));
        file.put(new byte[] {0x0A, 0, 0, 0});

        assertThat(lines(file.array())).containsExactly("Łódź|2.5");
    }

    @ParameterizedTest
    @CsvSource({"excel-2003.xml, UTF-8", "report.html, UTF-8", "report.html, windows-1252", "report.html, UTF-16"})
    void xmlAndWebPagesCalledXlsAreRead(String file, Charset encoding) throws IOException {
        Scenario day = open(new String(bytesOf(file), UTF_8).getBytes(encoding));

        assertThat(day.problem().stops())
                .extracting(Stop::id, Stop::service, stop -> stop.window().from())
                .containsExactly(tuple("Café & Co", 90.0, 840.0), tuple("B", 0.0, 840.0));
        assertThat(day.warnings()).isEmpty();
    }

    @Test
    void aReportsPagesAreOneListWithoutWhatStandsBetweenThem() {
        String page =
                "<table><tr><td>Page</table><table><tr><th>id<th>address<tr><td>%s<td><table><tr><td>High St<tr><td>Leeds</table></table>";
        Grid list = Workbook.read(
                        Input.of("day.xls", (page.formatted("A") + page.formatted("B")).getBytes(UTF_8)), null)
                .stopSheet();

        assertThat(Listing.of(list, ListKind.STOPS).rows())
                .extracting(row -> row.cell(0).text(), row -> row.cell(1).text())
                .containsExactly(tuple("A", "High St Leeds"), tuple("B", "High St Leeds"));
    }

    @Test
    void plainTextCalledXlsIsRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("day.xls"), "id\ttype\tx\ty\nD\tdepot\t0\t0\nA\t\t3\t4\n");

        assertThat(Opening.open(file).problem().stops()).extracting(Stop::id).containsExactly("A");
    }

    @Test
    void whatIsNotReadIsCalledByItsName() throws IOException {
        ByteArrayOutputStream locked = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[9]), "EncryptedPackage");
            container.writeFilesystem(locked);
        }

        assertThatThrownBy(() -> open(locked.toByteArray())).hasMessageContaining("has a password");
        assertThatThrownBy(() -> open(Workbooks.packed(Map.of("content.xml", ""))))
                .hasMessageContaining(".ods");
        assertThatThrownBy(() -> open("MIME-Version: 1.0\n".getBytes(UTF_8))).hasMessageContaining("web archive");
        assertThatThrownBy(() -> open("<html><p>Log in".getBytes(UTF_8))).hasMessageContaining("no table");
    }
}
