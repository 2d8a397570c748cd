package evenroute.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import evenroute.app.open.Opening;
import evenroute.drawing.map.MapLayout;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.format.Handout;
import evenroute.model.Goal;
import evenroute.model.Scenario;
import evenroute.testing.TwoTripDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected figures are worked out in {@link TwoTripDay}. */
class WorkingDayExportTest {
    @TempDir
    Path folder;

    private static Handout handout(Goal goal) {
        JudgedPlan plan = TwoTripDay.judged();
        return Handout.of(Scenario.of(TwoTripDay.problem()), plan, Front.of(goal, List.of(plan)), MapLayout::of);
    }

    private Path written(Export kind) {
        return AwkwardDay.written(kind, handout(TwoTripDay.BY_COST), folder);
    }

    /** Each row's cells in these columns, between bars. */
    private List<String> schedule(String... columns) throws IOException {
        String text = Files.readString(written(Export.CSV)).replace("\uFEFF", "");
        try (CSVParser rows =
                CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().build())) {
            return rows.stream()
                    .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining("|")))
                    .toList();
        }
    }

    private String driversSheet() throws IOException {
        return String.join(
                " ",
                PdfExportTest.pagesOf(written(Export.PDF)).stream()
                        .filter(page -> page.contains("Vehicle van"))
                        .toList());
    }

    @Test
    void theScheduleHasARowForEachActivityWithTheLoadOnBoard() throws IOException {
        assertThat(schedule(
                        "trip",
                        "activity",
                        "id",
                        "start",
                        "departure",
                        "unloaded_kg",
                        "loaded_kg",
                        "load_kg",
                        "distance_km"))
                .containsExactly(
                        "1|start|yard||08:00|0|50|50|0",
                        "1|stop|h1|08:10|08:25|30|8|28|5",
                        "1|stop|h2|08:25|08:25|20|0|8|5",
                        "1|stop|mill|08:35|08:40|0|15|23|10",
                        "2|reload|yard|08:50|09:10|8|60|75|15",
                        "2|break||09:15|09:45|0|0|75|15",
                        "2|stop|shop|09:50|10:00|60|0|15|20",
                        "2|stop|bakery|10:10|10:15|15|0|0|25",
                        "2|stop|bar|10:25|10:30|0|12|12|30",
                        "2|end|yard|||12|0|0|35",
                        "||farm||||||");
    }

    @Test
    void theReleasedColumnsGainNoNewValuesAndCountNoCollectionAsDemand() throws IOException {
        assertThat(schedule("type")).containsOnly("start", "stop", "", "end", "unserved");
        assertThat(schedule("id", "demand_kg", "pickup_kg")).contains("h1|30|8", "bar|0|12", "mill|0|0");
    }

    @Test
    void aStopsRowHasTheWindowThatItIsServedInAndOnlyTheSetupThatIsSpent() throws IOException {
        assertThat(schedule("id", "from", "to", "windows")).contains("shop|09:30|12:00|07:00–08:00, 09:30–12:00");
        assertThat(schedule("id", "setup_min", "customer", "driver", "plate"))
                .contains("h1|5|H|Marta|AND 123", "h2|0|H|Marta|AND 123");
    }

    @Test
    void aScheduleIsReadBackWithItsReloads() {
        assertThat(Opening.openPlans(written(Export.CSV), TwoTripDay.problem()).plans())
                .singleElement()
                .satisfies(entry -> assertThat(entry.plan()).isEqualTo(TwoTripDay.PLAN));
    }

    @Test
    void aStopLeftToACourierIsListedWithItsFeeAndIsNoShortfall() throws IOException {
        assertThat(handout(TwoTripDay.BY_COST).shortfalls()).isEmpty();
        assertThat(schedule("id", "fee", "courier", "remark"))
                .anyMatch(row -> row.startsWith("farm|18|yes|Left to a courier for €18. "));
        assertThat(Xml.partsOf(written(Export.XLSX)).get("xl/workbook.xml").all("sheet"))
                .extracting(sheet -> sheet.attribute("name"))
                .containsExactly("Summary", "Visits", "Unserved", "Courier");
        // 165 for the van, and the fee.
        assertThat(PdfExportTest.pagesOf(written(Export.PDF)).get(0))
                .contains("€183", "€165", "1 stop by courier for €18")
                .doesNotContainIgnoringCase("unserved");
    }

    @Test
    void aFeeExcusesNothingUnlessCostIsMinimised() {
        assertThat(handout(Goal.DEFAULT).shortfalls()).containsExactly("The plan leaves 1 stop unserved.");
    }

    @Test
    void aDriversSheetTellsTheWholeDayInOrder() throws IOException {
        assertThat(driversSheet())
                .containsSubsequence(
                        "Vehicle van · Marta · AND 123",
                        "Trip 1 of 2: load 50 kg",
                        "Hotel",
                        "h1 · 30 kg · collect 8 kg",
                        "h2 · 20 kg",
                        "Shipment of 15 kg to bakery",
                        "Reload at Yard",
                        "Unload 8 kg collected",
                        "Trip 2 of 2: load 60 kg",
                        "Break of 30 min",
                        "On the way, after 5 min",
                        "Shop",
                        "Shipment of 15 kg from mill",
                        "Unload 12 kg collected")
                .contains("setup 5 min", "07:00–08:00", "09:30–12:00")
                .satisfies(sheet -> assertThat(sheet.substring(0, sheet.indexOf("Loading list")))
                        .containsOnlyOnce("Hotel"));
        assertThat(driversSheet().split("empties", -1)).as("a box a visit").hasSize(5 + 1);
    }

    @Test
    void eachTripHasALoadingListOfWhatComesFromTheDepot() throws IOException {
        String sheet = driversSheet();

        assertThat(sheet.substring(sheet.indexOf("Loading list")))
                .containsSubsequence(
                        "trip 1 of 2 · 50 kg",
                        "☐ 1 · Hotel · h1, h2",
                        "50 kg",
                        "trip 2 of 2 · 60 kg",
                        "☐ 3 · Shop",
                        "60 kg")
                .doesNotContain("Mill", "Bakery", "Bar");
    }

    @Test
    void emptiesPrintUnderCollectAndNotUnderDeliver() throws IOException {
        Map<String, List<Float>> rightEdges = new HashMap<>();
        try (PDDocument document =
                org.apache.pdfbox.Loader.loadPDF(written(Export.PDF).toFile())) {
            PDFTextStripper reader = new PDFTextStripper() {
                @Override
                protected void writeString(String text, List<TextPosition> letters) {
                    rightEdges
                            .computeIfAbsent(text.strip(), unused -> new ArrayList<>())
                            .add(letters.get(letters.size() - 1).getEndX());
                }
            };
            reader.setStartPage(document.getNumberOfPages());
            reader.getText(document);
        }
        float deliver = rightEdges.get("Deliver").get(0);
        float collect = rightEdges.get("Collect").get(0);

        assertThat(rightEdges.get("60 kg")).anyMatch(edge -> Math.abs(edge - deliver) < 1);
        assertThat(rightEdges.get("12 kg"))
                .anyMatch(edge -> Math.abs(edge - collect) < 1)
                .noneMatch(edge -> Math.abs(edge - deliver) < 1);
    }

    @Test
    void aDeviceIsLedBackToTheDepotAndOnceToEachCustomer() throws IOException {
        Xml gpx = Xml.of(written(Export.GPX));
        List<Xml> points = gpx.all("rtept");

        assertThat(gpx.all("rte").get(0).text("name")).isEqualTo("Vehicle van · Marta · AND 123, 2027-03-01");
        assertThat(points)
                .extracting(point -> point.text("name"))
                .containsExactly("Yard", "1 Hotel", "2 Mill", "Reload: Yard", "3 Shop", "4 Bakery", "5 Bar", "Yard");
        assertThat(points.get(1).text("desc")).contains("Collect 8 kg", "Id h1", "Id h2");
        assertThat(points.get(3).text("desc"))
                .isEqualTo("Arrive 08:50; Leave 09:10; Unload 8 kg collected; "
                        + "Trip 2 of 2: load 60 kg for stops 3–5, ready at 08:45; Break of 30 min at 09:15");
        assertThat(gpx.all("trkpt"))
                .filteredOn(point -> point.attribute("lon").equals("1.5"))
                .hasSize(3);
        assertThat(gpx.all("wpt")).extracting(point -> point.text("name")).endsWith("Courier: Farm");
    }

    @Test
    void inGeoJsonAReloadIsAtItsDepotAndABreakIsNowhere() throws IOException {
        Map<String, String> geometries = new HashMap<>();
        for (JsonObject feature : GeoExportTest.featuresOf(written(Export.GEOJSON))) {
            JsonObject properties = feature.getAsJsonObject("properties");
            if (properties.has("activity")) {
                geometries.put(
                        properties.get("activity").getAsString(),
                        feature.get("geometry").toString());
            }
        }

        assertThat(geometries.get("reload")).contains("[1.5,42.5]");
        assertThat(geometries).containsEntry("break", "null");
    }
}
