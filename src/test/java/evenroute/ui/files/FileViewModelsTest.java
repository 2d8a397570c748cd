package evenroute.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Exporting;
import evenroute.app.Opening;
import evenroute.app.Preferences;
import evenroute.app.Samples;
import evenroute.model.Resource;
import evenroute.testing.ChosenFile;
import evenroute.testing.Desk;
import evenroute.testing.Sketch;
import evenroute.ui.state.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileViewModelsTest {
    private final Desk desk = new Desk();
    private final ChosenFile chosen = new ChosenFile();
    private OpenViewModel opening;
    private ExportViewModel exporting;
    private Path folder;

    @BeforeEach
    void useAFolderOfOurOwn(@TempDir Path temporary) {
        folder = temporary;
        Preferences preferences = new Preferences(folder.resolve("preferences"));
        opening = new OpenViewModel(desk.state, desk.loader, chosen, preferences);
        exporting = new ExportViewModel(desk.state, chosen, preferences);
    }

    private void openAFile() {
        chosen.file = folder.resolve("line.json");
        Exporting.problem(chosen.file, Desk.LINE);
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
        desk.solve(Desk.SHORT);

        exporting.exportFrontAsJson();

        assertThat(desk.complaints).singleElement().asString().contains("would be overwritten");
        assertThat(Opening.open(chosen.file).problem()).isEqualTo(Desk.LINE.problem());
    }

    @Test
    void severalPlansGoIntoOneFileUnderTheirNames() throws IOException {
        desk.open(Desk.withBaseline(Desk.WASTEFUL, Map.of()));
        desk.solve(Desk.SHORT, Desk.MIDDLE);
        desk.tolerate(Resource.LOAD, 0);
        chosen.file = folder.resolve("plans.csv");

        exporting.exportPlans(exporting.offers());

        assertThat(Files.readAllLines(chosen.file).stream()
                        .skip(1)
                        .map(row -> row.substring(0, row.indexOf(',')))
                        .distinct())
                .containsExactly("Plan 1", "Plan 2 (outside tolerance)", "Today");
    }

    @Test
    void exportingAPlanThatBreaksARuleSaysSo() {
        desk.open(Desk.withBaseline(Sketch.plan("a b c d"), Map.of()));
        chosen.file = folder.resolve("today.csv");

        exporting.exportSelectedPlan();

        assertThat(desk.state.status().get()).startsWith("Exported the schedule, which breaks 1 rule, to ");
    }
}
