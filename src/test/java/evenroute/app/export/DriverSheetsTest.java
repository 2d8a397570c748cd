package evenroute.app.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.Handout;
import evenroute.format.print.PaperSize;
import evenroute.format.print.PdfPages;
import evenroute.model.Depot;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.awt.GraphicsEnvironment;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DriverSheetsTest {
    @TempDir
    Path folder;

    /** Each visit has a phone, hours and two loads; every third has a note, and every fifth a second order. */
    private static Problem round(int visits) {
        List<Stop> stops = new ArrayList<>();
        for (int i = 1; i <= visits; i++) {
            for (int line = 0; line < (i % 5 == 0 ? 2 : 1); line++) {
                Place place = new Place(
                        "SO-" + (1000 * line + 5000 + i),
                        "Restaurant Avet " + (100 + i),
                        "Av. del Riu 14, Arinsal",
                        new Position(-1.5 - i / 1000.0, 42.5));
                stops.add(Stop.at(place)
                        .withDemand(62.2, 4)
                        .withPickup(0, 2)
                        .withService(4)
                        .withCustomer("C" + i)
                        .withWindow(new Window(8 * 60, 17 * 60))
                        .withDetails(Map.of(
                                "Phone",
                                "+376 000" + (100 + i),
                                "Value EUR",
                                "294,19",
                                "Driver Notes",
                                i % 3 == 0 ? "Cash on delivery" : "")));
            }
        }
        return new Problem(
                "Monday",
                List.of(new Depot(Place.at("0", -1.5, 42.4), Window.ALWAYS)),
                stops,
                List.of(new VehicleType(SmallProblems.VAN.withId("van").withCapacity(9000, 900), 1)),
                new GreatCircles(2),
                Units.clockTimesOn(LocalDate.of(2027, 1, 11)).withLoads(List.of("kg", "crates")));
    }

    private static Handout inOrder(Problem problem) {
        Route route = new Route(
                problem.vehicles().get(0).id(),
                problem.stops().stream().map(Stop::id).toList());
        return AwkwardDay.handout(Scenario.of(problem), new Plan(List.of(route)));
    }

    private static DriverSheets sheetOf(Handout handout) {
        return new DriverSheets(handout, handout.plan().routes(), PaperSize.A4);
    }

    private String textOf(DriverSheets sheets) throws IOException {
        Path file = folder.resolve("sheet.pdf");
        assertThat(sheets.write(file)).isEmpty();
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    private static List<String> codesOn(PdfPages.Pixels page) {
        try {
            return Stream.of(new QRCodeMultiReader()
                            .decodeMultiple(
                                    new BinaryBitmap(new HybridBinarizer(
                                            new RGBLuminanceSource(page.width(), page.height(), page.argb()))),
                                    Map.of(DecodeHintType.TRY_HARDER, true)))
                    .map(Result::getText)
                    .toList();
        } catch (NotFoundException none) {
            return List.of();
        }
    }

    @ParameterizedTest
    @EnumSource(PaperSize.class)
    void thirtyVisitsAndTheirLoadingListTakeTwoPages(PaperSize paper) {
        assertThat(DriverSheets.of("van", inOrder(round(30)), paper).pages().count())
                .isEqualTo(2);
    }

    @Test
    void theLoadingListHasTheLastVisitFirst() throws IOException {
        String text = textOf(sheetOf(inOrder(round(5))));

        // The fifth visit has two orders.
        assertThat(text.substring(text.indexOf("Loading list")))
                .containsSubsequence(
                        "5 · Restaurant Avet 105 · SO-5005", "124.4 kg, 8 crates", "☐ 4", "☐ 3", "☐ 2", "☐ 1");
    }

    @Test
    void eachVisitsCodeReadsBackAsItsPosition() {
        assertThat(codesOn(sheetOf(inOrder(round(3))).pages().picture(0, 300)))
                .containsExactlyInAnyOrder(
                        "geo:42.50000,-1.50100?q=42.50000,-1.50100",
                        "geo:42.50000,-1.50200?q=42.50000,-1.50200",
                        "geo:42.50000,-1.50300?q=42.50000,-1.50300");
    }

    @Test
    void aStopOnAPlaneHasNoCode() {
        Handout plane = inOrder(SmallProblems.problem(SmallProblems.VAN, 1, SmallProblems.stop("a", 1, 1)));

        assertThat(codesOn(sheetOf(plane).pages().picture(0, 300))).isEmpty();
    }

    @Test
    void orderValuesStayOffTheSheetUnlessTheyAreChosen() throws IOException {
        Problem day = round(3);

        assertThat(textOf(sheetOf(inOrder(day))))
                .contains("☎ +376 000101")
                .containsOnlyOnce("Cash on delivery")
                .doesNotContain("294,19");
        assertThat(textOf(sheetOf(inOrder(day.withPrintedColumns(Map.of("Value EUR", true, "Phone", false))))))
                .contains("294,19")
                .doesNotContain("+376");
    }

    @Test
    void figuresAreAsPeopleSayThemInTheChosenUnit() throws IOException {
        // Out and back are each a tenth of a degree, or 11.12 km: 22.24 km or 13.8 miles. At 30 km/h, with 4 minutes
        // there.
        Handout handout = inOrder(round(1));

        assertThat(textOf(sheetOf(handout))).contains("22 km", "48 min");
        assertThat(textOf(sheetOf(handout.in(DistanceScale.MILES))))
                .contains("14 mi", "6.9 mi")
                .doesNotContain("22 km");
    }

    @Test
    void oneDriversSheetHasNothingOfTheOthers() throws IOException {
        assertThat(textOf(DriverSheets.of(AwkwardDay.VAN, AwkwardDay.handout(), PaperSize.A4)))
                .contains(AwkwardDay.POLISH)
                .doesNotContain(AwkwardDay.LORRY, "Workloads");
        assertThatThrownBy(() -> DriverSheets.of("SPARE", AwkwardDay.handout(), PaperSize.A4))
                .hasMessageContaining("has no route");
    }

    @Test
    void chineseAndJapaneseNamesPrintWhereTheComputerHasAFont() throws IOException {
        String name = "北京 すし屋";
        assumeTrue(
                Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                        .anyMatch(font -> font.canDisplayUpTo(name) < 0),
                "There is no font for Chinese and Japanese.");

        assertThat(textOf(
                        sheetOf(inOrder(round(1).withPlace(new Place("SO-5001", name, "", new Position(-1.5, 42.5)))))))
                .contains(name);
    }

    @Test
    void aPrinterIsSentEveryPageOfTheSheet() {
        ByteArrayOutputStream queue = new ByteArrayOutputStream();

        Printers.print(
                sheetOf(inOrder(round(20))),
                PrinterJob.lookupStreamPrintServices("application/postscript")[0].getPrintService(queue));

        assertThat(queue.toString(StandardCharsets.ISO_8859_1).lines().filter(line -> line.startsWith("%%Page:")))
                .hasSize(2);
    }
}
