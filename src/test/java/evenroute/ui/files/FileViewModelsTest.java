package evenroute.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.export.Export;
import evenroute.app.export.Exporting;
import evenroute.app.open.Opening;
import evenroute.app.open.Samples;
import evenroute.app.platform.ExportSettings;
import evenroute.app.platform.Preferences;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.csv.CsvDialect;
import evenroute.format.csv.CsvDialect.DecimalMark;
import evenroute.format.csv.CsvDialect.Separator;
import evenroute.format.print.PaperSize;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.work.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileViewModelsTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final FixedFileChoosers chosen = new FixedFileChoosers();
    private OpenViewModel opening;
    private ExportViewModel exporting;
    private Path folder;

    @BeforeEach
    void useAFolderOfOurOwn(@TempDir Path temporary) {
        folder = temporary;
        Preferences preferences = new Preferences(folder.resolve("preferences"));
        opening = new OpenViewModel(fixture.state, fixture.loader, chosen, preferences);
        exporting = new ExportViewModel(fixture.state, chosen, preferences);
    }

    private void openAFile() {
        chosen.file = folder.resolve("line.json");
        Exporting.problem(chosen.file, WorkbenchFixture.LINE);
        opening.chooseAndOpen();
    }

    @Test
    void onlyAFileThatOpenedBecomesRecent() {
        openAFile();
        opening.open(Source.of(folder.resolve("missing.json")));
        opening.open(Source.named(Samples.STORE_CASE));

        assertThat(opening.recentFiles().getValue()).containsExactly(folder.resolve("line.json"));
    }

    @Test
    void anExportNeverOverwritesTheOpenProblem() {
        openAFile();
        fixture.solve(WorkbenchFixture.SHORT);

        exporting.exportFrontAsJson();

        assertThat(fixture.errors).singleElement().asString().contains("would be overwritten");
        assertThat(Opening.open(chosen.file).problem()).isEqualTo(WorkbenchFixture.LINE.problem());
    }

    @Test
    void norAnyOtherFileThatWasChosenForReading() throws IOException {
        chosen.file = Files.writeString(folder.resolve("fleet.csv"), "id\nvan\n");
        new InputChoosers(chosen, fixture.state.document()).toOpen(Optional.empty());
        fixture.solve(WorkbenchFixture.SHORT);
        chosen.file = folder.resolve("./fleet.csv");

        exporting.export(Export.XLSX, exporting.selected());

        assertThat(fixture.errors).singleElement().asString().contains("would be overwritten");
        assertThat(chosen.file).hasContent("id\nvan\n");
    }

    @Test
    void aHandoutIsWrittenInTheBackgroundAndItsWarningsAreShown() {
        fixture.open(Scenario.of(SmallProblems.problem(SmallProblems.VAN, 1, SmallProblems.stop("\u0378", 1, 1))));
        fixture.solve(SmallProblems.plan("\u0378"));
        chosen.file = folder.resolve("day.pdf");
        fixture.holdsWork = true;

        exporting.export(Export.PDF, exporting.selected());

        assertThat(chosen.file).doesNotExist();
        fixture.releaseWork();
        assertThat(chosen.file).isNotEmptyFile();
        assertThat(fixture.errors).singleElement().asString().contains("Exported", "cannot show \u0378");
    }

    @Test
    void theChosenPunctuationIsUsedAndRemembered() throws IOException {
        ExportSettings german =
                new ExportSettings(new CsvDialect(Separator.SEMICOLON, DecimalMark.COMMA), PaperSize.LETTER);
        fixture.solve(WorkbenchFixture.SHORT);
        chosen.file = folder.resolve("front.csv");

        exporting.use(german);
        exporting.exportFrontAsCsv();

        assertThat(Files.readString(chosen.file)).startsWith("plan;vehicles;");
        assertThat(new Preferences(folder.resolve("preferences")).exportSettings())
                .isEqualTo(german);
    }

    @Test
    void severalPlansGoIntoOneFileUnderTheirNames() throws IOException {
        fixture.open(WorkbenchFixture.withBaseline(WorkbenchFixture.WASTEFUL, Map.of()));
        fixture.solve(WorkbenchFixture.SHORT, WorkbenchFixture.MIDDLE);
        fixture.tolerate(Resource.LOAD, 0);
        chosen.file = folder.resolve("plans.csv");

        exporting.exportPlans(exporting.offers());

        assertThat(Files.readAllLines(chosen.file).stream()
                        .skip(1)
                        .map(row -> row.substring(0, row.indexOf(',')))
                        .distinct())
                .containsExactly("Today", "Plan 1", "Plan 2 (outside tolerance)");
    }

    @Test
    void exportingAPlanThatBreaksARuleSaysSo() {
        fixture.open(WorkbenchFixture.withBaseline(SmallProblems.plan("a b c d"), Map.of()));
        chosen.file = folder.resolve("today.csv");

        exporting.export(Export.CSV, exporting.selected());

        assertThat(fixture.state.status().get()).startsWith("Exported the schedule, with 1 broken rule, to ");
    }

    @Test
    void theShortlistIsOfferedFirstAndIsAllThatIsTicked() {
        fixture.solve(WorkbenchFixture.SHORT, WorkbenchFixture.MIDDLE, WorkbenchFixture.FAIR);
        fixture.shortlist("Even", WorkbenchFixture.FAIR);
        fixture.shortlist("Middling", WorkbenchFixture.MIDDLE);
        fixture.pick(WorkbenchFixture.SHORT);

        assertThat(exporting.offers())
                .extracting(offer -> offer.name() + (offer.selected() ? " ✓" : ""))
                .containsExactly("Even ✓", "Middling ✓", "Plan 1", "Plan 2", "Plan 3");
    }

    @Test
    void tablesAreExportedInTheUnitOnShow() throws IOException {
        fixture.solve(WorkbenchFixture.SHORT);
        fixture.loader.useScale(DistanceScale.MILES);
        chosen.file = folder.resolve("miles.csv");

        // 200 km are 124.274 miles, 220 km are 136.702, and their gap of 180 km is 111.847.
        exporting.export(Export.CSV, exporting.selected());
        assertThat(Files.readString(chosen.file))
                .contains("leg_mi,distance_mi", ",124.274")
                .doesNotContain("_km");
        exporting.exportPlans(exporting.offers());
        assertThat(Files.readString(chosen.file)).contains("leg_mi,distance_mi", ",124.274");
        exporting.exportFrontAsCsv();
        assertThat(Files.readString(chosen.file))
                .contains("distance_mi", ",136.702,", ",111.847,")
                .doesNotContain("_km");
    }
}
