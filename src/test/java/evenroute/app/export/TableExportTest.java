package evenroute.app.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.open.Opening;
import evenroute.app.platform.ExportSettings;
import evenroute.format.Handout;
import evenroute.format.csv.CsvDialect;
import evenroute.format.csv.CsvDialect.DecimalMark;
import evenroute.format.csv.CsvDialect.Separator;
import evenroute.format.print.PaperSize;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableExportTest {
    /** 1 March 2027, in days from 30 December 1899. */
    private static final double MONDAY = 46_447;

    @TempDir
    Path folder;

    /** A number cell, with the format that it is shown in. */
    private record Shown(double number, String format) {}

    /** By reference, such as "A1": a string or a {@link Shown}. Sheets count from 1. */
    private static Map<String, Object> cellsOf(Map<String, Xml> parts, int sheet) {
        List<Xml> strings = parts.get("xl/sharedStrings.xml").all("si");
        Xml styles = parts.get("xl/styles.xml");
        Map<String, String> formats = new HashMap<>();
        styles.all("numFmt")
                .forEach(format -> formats.put(format.attribute("numFmtId"), format.attribute("formatCode")));
        Map<String, Object> cells = new HashMap<>();
        for (Xml cell : parts.get("xl/worksheets/sheet" + sheet + ".xml").all("c")) {
            if (cell.attribute("t").equals("s")) {
                String text = strings.get(Integer.parseInt(cell.text("v"))).text("t");
                cells.put(
                        cell.attribute("r"),
                        Pattern.compile("_x(\\p{XDigit}{4})_")
                                .matcher(text)
                                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16))));
            } else {
                Xml style = styles.all("cellXfs").get(0).all("xf").get(Integer.parseInt("0" + cell.attribute("s")));
                cells.put(
                        cell.attribute("r"),
                        new Shown(
                                Double.parseDouble(cell.text("v")),
                                formats.getOrDefault(style.attribute("numFmtId"), "")));
            }
        }
        return cells;
    }

    private static Object under(String heading, int row, Map<String, Object> cells) {
        String column = cells.keySet().stream()
                .filter(cell -> cell.matches("[A-Z]+1") && cells.get(cell).equals(heading))
                .findFirst()
                .orElseThrow();
        return cells.get(column.replace("1", Integer.toString(row)));
    }

    private Map<String, Xml> workbookOf(Handout handout) throws IOException {
        return Xml.partsOf(AwkwardDay.written(Export.XLSX, handout, folder));
    }

    @Test
    void aWorkbookHasASummaryTheVisitsAndTheUnserved() throws IOException {
        Map<String, Xml> parts = workbookOf(AwkwardDay.handout());

        assertThat(parts.get("xl/workbook.xml").all("sheet"))
                .extracting(sheet -> sheet.attribute("name"))
                .containsExactly("Summary", "Visits", "Unserved");
        assertThat(cellsOf(parts, 1).values())
                .contains(
                        "Monday & <co>",
                        "Today",
                        AwkwardDay.VAN,
                        new Shown(15, ""),
                        new Shown(17.5, ""),
                        new Shown(2.5, ""));
        Map<String, Object> unserved = cellsOf(parts, 3);
        assertThat(under("name", 2, unserved)).isEqualTo(AwkwardDay.RUSSIAN);
        assertThat(under("remark", 2, unserved)).asString().contains("99");
        assertThat(under("Phone", 2, unserved)).isEqualTo("@shop");
    }

    @Test
    void twoKindsOfLoadInOneUnitEachKeepTheirColumnInTheSummary() throws IOException {
        Problem day = AwkwardDay.scenario().problem();
        Problem twoHolds = day.withUnits(day.units().withLoads(List.of("kg", "kg")))
                .withStops(day.stops().stream()
                        .map(stop -> stop.withDemand(1.25, 30.5))
                        .toList());

        Map<String, Xml> parts = workbookOf(AwkwardDay.handout(Scenario.of(twoHolds), AwkwardDay.PLAN));

        assertThat(cellsOf(parts, 1).values())
                .contains("load_kg", "load_kg (2)", new Shown(2.5, ""), new Shown(61, ""));
    }

    @Test
    void timesAndNumbersAreRealCells() throws IOException {
        Map<String, Object> visits = cellsOf(workbookOf(AwkwardDay.handout()), 2);

        assertThat(under("date", 3, visits)).isEqualTo(new Shown(MONDAY, "yyyy-mm-dd"));
        assertThat(under("demand_kg", 3, visits)).isEqualTo(new Shown(1.5, ""));
        Shown arrival = (Shown) under("arrival", 3, visits);
        assertThat(arrival.number()).isCloseTo(MONDAY + (8 * 60 + 10) / 1440.0, within(1e-8));
        assertThat(arrival.format()).isEqualTo("hh:mm");
    }

    @Test
    void aTimePastMidnightShowsItsDay() throws IOException {
        Problem day = AwkwardDay.scenario().problem();
        Problem night = day.withStops(day.stops().stream()
                .map(stop -> stop.withWindow(new Window(30 * 60, 31 * 60)))
                .toList());

        Map<String, Object> visits = cellsOf(workbookOf(AwkwardDay.handout(Scenario.of(night), AwkwardDay.PLAN)), 2);

        assertThat(under("start", 3, visits)).isEqualTo(new Shown(MONDAY + 1.25, "yyyy-mm-dd hh:mm"));
    }

    @Test
    void usersTextAndUnusedColumnsStayTextInAWorkbook() throws IOException {
        Map<String, Xml> parts = workbookOf(AwkwardDay.handout());
        Map<String, Object> visits = cellsOf(parts, 2);

        assertThat(parts.values()).allMatch(part -> part.all("f").isEmpty());
        assertThat(under("id", 3, visits)).isEqualTo("007");
        assertThat(under("Phone", 4, visits)).isEqualTo("0030");
        assertThat(under("Note", 4, visits)).isEqualTo("Ring twice\nthen knock");
        assertThat(under("name", 7, visits)).isEqualTo(AwkwardDay.FORMULA);
        assertThat(under("name", 8, visits)).isEqualTo(AwkwardDay.MARKUP + " ");
    }

    @ParameterizedTest
    @CsvSource({
        "COMMA, POINT, 44, 1.5",
        "COMMA, COMMA, 44, '1,5'",
        "SEMICOLON, POINT, 59, 1.5",
        "SEMICOLON, COMMA, 59, '1,5'",
        "TAB, POINT, 9, 1.5",
        "TAB, COMMA, 9, '1,5'"
    })
    void aScheduleFollowsItsDialectAndReadsBackAsTheSamePlan(
            Separator separator, DecimalMark mark, int sign, String demand) throws IOException {
        Path file = folder.resolve("day.csv");
        Handout handout = AwkwardDay.handout();

        Export.CSV.write(file, handout, new ExportSettings(new CsvDialect(separator, mark), PaperSize.A4));

        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter((char) sign)
                .setHeader()
                .build();
        List<CSVRecord> rows =
                CSVParser.parse(Files.readString(file).substring(1), format).getRecords();
        assertThat(rows).hasSize(9).allMatch(CSVRecord::isConsistent);
        assertThat(rows.get(1).toMap())
                .containsEntry("name", AwkwardDay.POLISH)
                .containsEntry("demand_kg", demand)
                .containsEntry("Phone", "'+48 42 000");
        assertThat(rows.get(5).get("name")).isEqualTo("'" + AwkwardDay.FORMULA);
        assertThat(Opening.openPlans(file, handout.problem()).plans().get(0).plan())
                .isEqualTo(AwkwardDay.PLAN);
    }

    @Test
    void aSolutionNumbersItsNodesAndReadsBackWithTheSameVehicles() throws IOException {
        Plan plan = new Plan(List.of(new Route(AwkwardDay.LORRY, List.of("d", "007"))));
        Handout handout = AwkwardDay.handout(AwkwardDay.scenario(), plan);

        Path file = AwkwardDay.written(Export.SOL, handout, folder);

        assertThat(Files.readAllLines(file))
                .containsExactly("Route #1:", "Route #2: 4 1", "Cost 7.5", "Date 2027-03-01");
        assertThat(Opening.openPlans(file, handout.problem()).plans().get(0).plan())
                .isEqualTo(plan);
    }

    @Test
    void aSolutionKeepsIdsThatAreNumbers() throws IOException {
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN, 9, SmallProblems.stop("7", 3, 0), SmallProblems.stop("2", 3, 4));

        Path file = AwkwardDay.written(
                Export.SOL, AwkwardDay.handout(Scenario.of(problem), SmallProblems.plan("2 7")), folder);

        assertThat(Files.readAllLines(file)).containsExactly("Route #1: 2 7", "Cost 12");
    }
}
