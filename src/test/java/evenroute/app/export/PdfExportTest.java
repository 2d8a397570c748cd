package evenroute.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import evenroute.app.platform.ExportSettings;
import evenroute.format.Handout;
import evenroute.format.csv.CsvDialect;
import evenroute.format.print.PaperSize;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.testing.SmallProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfExportTest {
    @TempDir
    Path folder;

    /** The text of each page as OpenPDF reads it, with all white space as single spaces. */
    static List<String> pagesOf(Path file) throws IOException {
        try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("\\s+", " "));
            }
            return pages;
        }
    }

    private Path printed(Handout handout) {
        return AwkwardDay.written(Export.PDF, handout, folder);
    }

    private static Handout oneRoute(List<String> names) {
        Stop[] stops = IntStream.range(0, names.size())
                .mapToObj(i -> Stop.at(new Place("s" + i, names.get(i), "", new Position(i % 9, i / 9.0))))
                .toArray(Stop[]::new);
        Problem problem = SmallProblems.problem(SmallProblems.VAN, 1, stops);
        Route route = new Route("1", problem.stops().stream().map(Stop::id).toList());
        return AwkwardDay.handout(Scenario.of(problem), new Plan(List.of(route)));
    }

    @Test
    void theSummaryHasTheSavingTheChartTheWorkloadsAndTheUnserved() throws IOException {
        List<String> pages = pagesOf(printed(AwkwardDay.handout()));

        // 15 km against 17.5.
        assertThat(String.join(" ", pages.subList(0, pages.size() - 2)))
                .contains("Monday & <co>", "Monday 1 March 2027", "15 km", "4 of 5")
                .contains("2.5 km (14.3%) shorter than “Today”", "1 vehicle fewer")
                .contains("Work gap (min)", "This plan", "Workloads", "Load (kg)")
                .contains("The plan leaves 1 stop unserved.", AwkwardDay.RUSSIAN, "99 kg");
    }

    @Test
    void eachDriverHasASheetWithOnlyTheirStopsInOrder() throws IOException {
        List<String> pages = pagesOf(printed(AwkwardDay.handout()));

        assertThat(pages.get(pages.size() - 2))
                .containsSubsequence("Vehicle ../van", "Yard", "08:10", "08:00–09:00", AwkwardDay.POLISH, "1.5 kg")
                .containsSubsequence(AwkwardDay.POLISH, "08:25", AwkwardDay.GREEK, "08:40", "Page 1 of 1")
                .contains("1 Mill Lane", "☎ +48 42 000", "Ring twice", "then knock", "→08:15")
                .doesNotContain(AwkwardDay.FORMULA);
        assertThat(pages.get(pages.size() - 1))
                .containsSubsequence("Vehicle CON:", AwkwardDay.FORMULA, AwkwardDay.MARKUP);
    }

    @Test
    void aLongRouteFlowsOntoFurtherPagesThatEachHaveHeadingsAndANumber() throws IOException {
        List<String> names = IntStream.range(100, 220).mapToObj(i -> "Shop" + i).toList();

        List<String> pages = pagesOf(printed(oneRoute(names)));

        List<String> sheet =
                pages.stream().filter(page -> page.contains("Vehicle 1")).toList();
        assertThat(String.join(" ", sheet)).containsSubsequence(names);
        assertThat(sheet)
                .hasSizeGreaterThan(3)
                .allSatisfy(page -> assertThat(page).contains(" of " + sheet.size()))
                .filteredOn(page -> page.contains("empties"))
                .allMatch(page -> page.contains("Signature"));
    }

    @Test
    void noTextIsLostOrLeavesThePageHoweverLong() throws IOException {
        List<String> words = IntStream.range(1000, 2500).mapToObj(i -> "w" + i).toList();
        Path file = printed(oneRoute(List.of(String.join(" ", words), "Ж".repeat(400))));

        String text = String.join(" ", pagesOf(file));
        assertThat(text).containsSubsequence(words);
        assertThat(text.substring(0, text.indexOf("Loading list"))
                        .chars()
                        .filter(letter -> letter == 'Ж')
                        .count())
                .isEqualTo(400);
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(document);
        }
        // A4 is 595 by 842 points, and printers leave up to 28 blank.
        assertThat(letters)
                .isNotEmpty()
                .allMatch(letter -> letter.getX() > 28 && letter.getEndX() < 595 - 28 && letter.getY() < 842 - 28);
    }

    @Test
    void onlyWhatTheFontCannotShowIsWarnedOf() throws IOException {
        Path file = folder.resolve("day.pdf");

        assertThat(Export.PDF.write(file, AwkwardDay.handout(), ExportSettings.USUAL))
                .isEmpty();
        assertThat(Export.PDF.write(file, oneRoute(List.of("Cafe\u0301 \u0378\u0379")), ExportSettings.USUAL))
                .singleElement()
                .asString()
                .contains("\u0378 \u0379", "\"Cafe\u0301 \u0378\u0379\"");
        assertThat(String.join(" ", pagesOf(file))).contains("Café \uFFFD\uFFFD");
    }

    @Test
    void aBrokenRuleIsOnTheSummaryAndOnItsDriversSheet() throws IOException {
        Handout overloaded =
                AwkwardDay.handout(AwkwardDay.scenario(), new Plan(List.of(new Route(AwkwardDay.VAN, List.of("e")))));

        List<String> pages = pagesOf(printed(overloaded));

        String rule = overloaded.plan().violations().get(0).message();
        assertThat(List.of(pages.get(0), pages.get(pages.size() - 1))).allMatch(page -> page.contains(rule));
    }

    @Test
    void aLegWithNoWayAndAPlanWithNoRouteStillPrint() throws IOException {
        double[][] legs = {{0, Double.POSITIVE_INFINITY}, {1, 0}};
        Problem cutOff = SmallProblems.problem(SmallProblems.VAN, 1, Stop.at(Place.at("a", 1, 1)))
                .withTravel(new TravelTable(List.of("0", "a"), legs, legs, false));

        assertThat(pagesOf(printed(AwkwardDay.handout(Scenario.of(cutOff), SmallProblems.plan("a")))))
                .last()
                .asString()
                .contains("no way")
                .doesNotContain("no limit", "NaN", "Infinity");
        assertThat(pagesOf(printed(AwkwardDay.handout(Scenario.of(cutOff), Plan.EMPTY))))
                .singleElement()
                .asString()
                .contains("0 of 1", "Unserved stops");
    }

    @Test
    void thePaperIsAsChosen() throws IOException {
        Path file = folder.resolve("letter.pdf");

        Export.PDF.write(file, AwkwardDay.handout(), new ExportSettings(CsvDialect.USUAL, PaperSize.LETTER));

        try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
            assertThat(reader.getPageSize(1).getHeight()).isEqualTo(11 * 72);
        }
    }
}
