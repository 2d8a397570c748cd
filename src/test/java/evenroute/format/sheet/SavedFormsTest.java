package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.format.Input;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.CodePages;
import evenroute.model.BadInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFormsTest {
    private static final String CLEAN = """
            id,type,name,lat,lon,demand,from
            D,depot,Yard,51.5,-0.1,,
            007,,Café Müller,51.512,-0.131,1200.5,09:00
            8,,Inn,51.52,-0.14,12,
            """;
    private static final String SEMICOLONS = CLEAN.replace(',', ';');

    private static DayReading readBytes(byte[] bytes, Charset codePage) {
        return read(
                Listing.of(Workbook.read(Input.of("stops.csv", bytes), codePage).stopSheet(), ListKind.STOPS), PLAIN);
    }

    private static Named<byte[]> form(String name, String text) {
        return Named.of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<Named<byte[]>> forms() {
        return Stream.of(
                form("a byte-order mark", "\uFEFF" + CLEAN),
                Named.of("UTF-16 with tabs", ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE)),
                Named.of("a Windows code page", CLEAN.getBytes(Charset.forName("windows-1252"))),
                form("semicolons and decimal commas", SEMICOLONS.replace('.', ',')),
                form("thousands points", SEMICOLONS.replace('.', ',').replace("1200", "1.200")),
                form("a declared separator", "sep=;\r\n" + SEMICOLONS),
                form("old Mac line ends", CLEAN.replace('\n', '\r')),
                form(
                        "capitals",
                        CLEAN.replace("id,type,name,lat", "ID,Type,NAME,Lat").replace("depot", "DEPOT")),
                form(
                        "stray spaces",
                        CLEAN.replace("Inn", "\"Inn\"").replace(",", " , ").replace("é M", "é\u00A0M")),
                form("separate accents", CLEAN.replace("é", "e\u0301")),
                form("empty rows and columns", "\n" + CLEAN.replace("\n", ",\n,,,,\n\n")),
                form("a title", "Orders, Monday, by Id\nDate: 2027-02-27;;\n\n" + SEMICOLONS),
                form("a row of units", CLEAN.replaceFirst("\n", "\n,,,deg,deg,,\n")),
                form("a row of totals", CLEAN + "Total,,,,,1212.5,\n"),
                form("a repeated header", CLEAN.replace("8,,", "id,type,name,lat,lon,demand,from\n8,,")),
                form("an id guarded for Excel", CLEAN.replace("007", "=\"007\"")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aFileAsPeopleSaveItGivesTheSameProblemAsACleanOne(byte[] bytes) {
        assertThat(problem(readBytes(bytes, null))).isEqualTo(problem(read(CLEAN, PLAIN)));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Crème brûlée",
        "windows-1251,Пекарня Заря",
        "GBK,面包商店",
        "windows-31j,パン屋さん",
        "x-windows-949,빵집 하나"
    })
    void aCodePageIsGuessedButNeverInSilence(String codePage, String name) {
        DayReading reading = readBytes(CLEAN.replace("Café Müller", name).getBytes(Charset.forName(codePage)), null);

        assertThat(first(reading).place().name()).isEqualTo(name);
        assertThat(texts(reading)).singleElement().asString().contains(codePage, "--encoding");
    }

    @Test
    void aGivenCodePageIsUsedWithNoWarning() {
        Charset polish = CodePages.named("cp1250");
        DayReading reading = readBytes(CLEAN.replace("Café Müller", "Łódź").getBytes(polish), polish);

        assertThat(first(reading).place().name()).isEqualTo("Łódź");
        assertThat(reading.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"=SUM(A1)", "+44 Stores", "-Shop-", "@Home"})
    void aNameThatLooksLikeAFormulaIsText(String name) {
        assertThat(first(read(CLEAN.replace("Café Müller", name), PLAIN))
                        .place()
                        .name())
                .isEqualTo(name);
        assertThat(first(read(CLEAN.replace("Café Müller", "'" + name), PLAIN))
                        .place()
                        .name())
                .isEqualTo(name);
    }

    @Test
    void aFileThatWasCutShortIsRefusedOrPointedOut() {
        assertThatThrownBy(() -> read(CLEAN + "9,,\"Bak", PLAIN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("row 5", "quotation mark");
        assertThat(texts(read(CLEAN + "9,,Bakery,51.5,-0.1", PLAIN)))
                .singleElement()
                .asString()
                .contains("row 5", "cut short");
    }

    @Test
    void aPastedBlockKeepsItsEmptyCellsAndRows() {
        assertThat(Workbook.block("a, b\t\tc\r\n\r\n\"two\nlines\"\r\n"))
                .containsExactly(
                        List.of(Cell.of("a, b"), Cell.EMPTY, Cell.of("c")),
                        List.of(Cell.EMPTY),
                        List.of(Cell.of("two lines")));
    }
}
