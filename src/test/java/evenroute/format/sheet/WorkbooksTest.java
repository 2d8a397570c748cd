package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.app.open.ListOptions;
import evenroute.app.open.StopLists;
import evenroute.format.Input;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Template;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.BadInputException;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.testing.XlsFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbooksTest {
    private static byte[] workbook(Consumer<org.dhatim.fastexcel.Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "Test", null)) {
            fill.accept(workbook);
        }
        return bytes.toByteArray();
    }

    /** Rows of text cells between commas. */
    private static Worksheet sheet(org.dhatim.fastexcel.Workbook workbook, String name, String... rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }

    private static Scenario open(byte[] bytes) {
        return StopLists.open(Workbook.read(Input.of("day.xlsx", bytes), null), ListOptions.of(WITH_DEPOT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 | 000 | 007
            7 | "A-"000 | A-007
            12345 | 000 | 12345
            1234567890123 | General | 1234567890123
            0.30000000000000004 | General | 0.3
            51.507351 | 0.00 | 51.507351
            1234.5 | #,##0.00 | 1234.5
            12 | 0 "days" | 12
            0.3958333333333333 | h:mm AM/PM | 09:30
            0.006944444444444444 | mm:ss | 00:10
            1.0833333333333333 | [h]:mm | 1d 02:00
            0.010416666666666666 | [mm]:ss | 00:15
            0.0625 | [s] | 01:30
            -0.0625 | [h]:mm | -01:30
            90 | 00 "min" | 90 min
            1.5 | General\\ \\h | 1.5 h
            1200 | [>=1000]0.0," t";0" kg" | 1.2 t
            800 | [>=1000]0.0," t";0" kg" | 800 kg
            2.5 | #,##0.00_ "m³" | 2.5 m3
            33.9 | 0.0" S" | 33.9
            12.5 | #,##0.00 [$€-407];[Red]-#,##0.00 [$€-407] | 12.5
            12000 | 0.0E+0 | 12000.0
            930 | 00\\:00 | 09:30
            0.5 | [<1]hh:mm;0 | 12:00
            15 | [<1]hh:mm;0 | 15
            46447 | [$-411]ggge"年"m"月"d"日" | 2027-03-01
            46447 | mmm | 2027-03-01
            0.375 | 上午/下午h"时"mm"分" | 09:00
            25569.375 | hh:mm | 09:00
            46447 | dd/mm/yyyy | 2027-03-01
            46447.5 | [$-409]m/d/yy h:mm | 2027-03-01 12:00
            """)
    void aStoredNumberKeepsItsLookAndItsDigits(double number, String format, String shown) throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Stops");
            sheet.value(0, 0, number);
            sheet.style(0, 0).format(format).set();
        });
        byte[] old = XlsFiles.of(book -> XlsFiles.sheet(book, "Stops", List.of(List.of(number)))
                .getRow(0)
                .getCell(0)
                .setCellStyle(XlsFiles.style(book, format)));

        assertThat(List.of(bytes, old))
                .extracting(file -> Workbook.read(Input.of("day", file), null)
                        .stopSheet()
                        .rows()
                        .get(0)
                        .cell(0)
                        .text())
                .containsOnly(shown);
    }

    @Test
    void realCellsLeaveNoDoubtAboutDecimalsOrDates() throws IOException {
        Scenario day = open(workbook(book -> {
            Worksheet sheet = sheet(book, "Stops", "id,lat,lon,demand,from", "A,51.51,-0.11");
            sheet.value(1, 3, 1.234);
            sheet.value(1, 4, LocalDateTime.of(2027, 5, 6, 9, 30));
            sheet.style(1, 4).format("dd/mm/yyyy hh:mm").set();
        }));

        assertThat(day.problem().stops().get(0).demand(0)).isEqualTo(1.234);
        assertThat(day.problem().stops().get(0).window().from()).isEqualTo(570);
        assertThat(day.problem().units().date()).isEqualTo("2027-05-06");
        assertThat(day.warnings()).isEmpty();
    }

    @Test
    void aFormulaThatWasNeverWorkedOutIsAnErrorAndNotAnEmptyCell() throws IOException {
        byte[] bytes = workbook(book ->
                sheet(book, "Stops", "id,lat,lon,demand", "A,51.51,-0.11").formula(1, 3, "2*3"));

        assertThatThrownBy(() -> open(bytes)).hasMessageContainingAll("day.xlsx, sheet \"Stops\", row 2", "formula");
    }

    @Test
    void eachSheetIsFoundByItsNameOrItsColumns() throws IOException {
        byte[] bytes = workbook(book -> {
            sheet(book, "Read me", "Exported on Monday");
            sheet(book, "Old", "id,name,demand,service", "Z,,1,1").setVisibilityState(VisibilityState.HIDDEN);
            sheet(book, "Sheet2", "id,count,capacity", "van,2,9");
            sheet(book, "Sheet1", "id,name,demand", "A,Shop,1");
            sheet(book, "Depots", "id,name,from", "D,Yard,6:00");
            sheet(book, "Distances", ",D,A", "D,0,3", "A,4,0");
        });
        Problem day = StopLists.open(Workbook.read(Input.of("day.xlsx", bytes), null), ListOptions.of(PLAIN))
                .problem();

        assertThat(day.places()).extracting(Place::id).containsExactly("D", "A");
        assertThat(day.vehicles()).extracting(Vehicle::id).containsExactly("van-1", "van-2");
        assertThat(day.travel().distance(day.places().get(1), day.places().get(0)))
                .isEqualTo(4);
    }

    @Test
    void otherSheetsOfStopsAndHiddenRowsArePointedOut() throws IOException {
        Scenario day = open(workbook(book -> {
            sheet(book, "Monday", "id,lat,lon", "A,51.51,-0.11").hideRow(1);
            sheet(book, "Tuesday", "id,lat,lon", "B,51.51,-0.11");
        }));

        assertThat(day.problem().stops()).extracting(Stop::id).containsExactly("A");
        assertThat(String.join("\n", day.warnings())).contains("Tuesday", "--sheet", "Hidden");
    }

    @Test
    void titlesMergedOverTwoRowsKeepTheUnitsBesideThem() throws IOException {
        Scenario day = open(workbook(book -> {
            Worksheet sheet = sheet(book, "Stops", "Monday", "id,lat,lon,service", ",,,(h)", "A,51.51,-0.11,2");
            sheet.range(0, 0, 0, 3).merge();
            IntStream.range(0, 3)
                    .forEach(column -> sheet.range(1, column, 2, column).merge());
        }));

        assertThat(day.problem().stops()).extracting(Stop::service).containsExactly(120.0);
    }

    @Test
    void aMergedNumberMayBeATotalAndIsPointedOut() throws IOException {
        Scenario day = open(workbook(book -> sheet(
                        book, "Stops", "id,lat,lon,demand", "A,51.51,-0.11,6", "B,51.52,-0.11,9", "", "C,51.53,-0.11,1")
                .range(1, 3, 3, 3)
                .merge()));

        assertThat(day.problem().stops()).extracting(stop -> stop.demand(0)).containsExactly(6.0, 6.0, 1.0);
        assertThat(day.warnings()).singleElement().asString().contains("merged", "D2:D4");
    }

    @Test
    void aHiddenListOfChoicesIsNoTableOfTimes() throws IOException {
        Scenario day = open(workbook(book -> {
            sheet(book, "Stops", "id,lat,lon", "A,51.51,-0.11");
            sheet(book, "Times", "08:00", "09:00").setVisibilityState(VisibilityState.HIDDEN);
        }));

        assertThat(day.warnings()).isEmpty();
    }

    @Test
    void aDamagedWorkbookIsRefusedByName() throws IOException {
        byte[] whole = workbook(book -> sheet(book, "Stops", "id,lat,lon"));
        byte[] old = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0};

        assertThatThrownBy(() -> open(Arrays.copyOf(whole, whole.length / 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("day.xlsx is damaged");
        assertThatThrownBy(() -> open(old))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is damaged, or is not an XLS workbook");
    }

    @Test
    void theTemplateReadsBackOnceFilledIn() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Template.writeXlsx(bytes);
        Workbook template = Workbook.read(Input.of("template.xlsx", bytes.toByteArray()), null);
        Listing stops = Listing.of(template.stopSheet(), ListKind.STOPS)
                .withCells(
                        0,
                        0,
                        Workbook.block(
                                "D\tdepot\t\t\t51.5\t-0.1\n007\t\tShop\t\t51.51\t-0.11\t3\t10\t9:00\t12:00\tcold\t1"));
        Listing vehicles = Listing.of(template.sheet("Vehicles"), ListKind.VEHICLES)
                .withCells(0, 0, Workbook.block("van\t2\t9\tD\t\t8:00\t17:00\t400\t90\tcold"));

        DayReading reading = DayReader.read(
                new DayLists("day", List.of(stops), vehicles, null, null, Conventions.USUAL, null), PLAIN);

        assertThat(template.vehicleSheet()).isEmpty();
        assertThat(reading.findings()).isEmpty();
        assertThat(first(reading).window()).isEqualTo(new Window(540, 720));
        assertThat(problem(reading).vehicles()).extracting(Vehicle::maxDistance).containsExactly(90.0, 90.0);
    }

    @Test
    void theCsvTemplateReadsBackOnceFilledIn() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Template.writeCsv(bytes);

        DayReading reading = read(bytes.toString(StandardCharsets.UTF_8) + "A,,Shop,,51.51,-0.11,3,10,,,,\r\n");

        assertThat(reading.findings()).isEmpty();
        assertThat(first(reading).service()).isEqualTo(10);
    }
}
