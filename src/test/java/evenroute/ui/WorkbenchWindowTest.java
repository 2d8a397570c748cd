package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.export.Exporting;
import evenroute.app.open.Samples;
import evenroute.app.platform.Preferences;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Resource;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import io.fair_acc.chartfx.XYChart;
import io.fair_acc.dataset.DataSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** Drives the real window, with the real methods, through its controls. */
class WorkbenchWindowTest extends ApplicationTest {
    @TempDir
    static Path folder;

    @TempDir
    Path settings;

    private final FixedFileChoosers chosen = new FixedFileChoosers();
    private SharedState state;

    @Override
    public void start(Stage unused) {
        WorkbenchWindow window = new WorkbenchWindow(
                new Stage(), Methods.all(), chosen, new Preferences(settings.resolve("preferences")));
        state = window.state();
        window.show(Source.named(Samples.STORE_CASE));
    }

    @Override
    public void stop() {
        List.copyOf(listWindows()).forEach(Window::hide);
    }

    @BeforeEach
    void waitForTheStoreCase() {
        waitUntil(() -> textOf(".plan-title").equals("Paper's schedule"));
    }

    @Test
    void aPlannerSolvesStopsPicksAPlanAndExportsItsSchedule() throws IOException {
        type("#time-limit", "600");
        clickOn("#solve");
        waitUntil(() -> state.front().getValue().allPlans().size() >= 3);
        clickOn("#stop");
        waitUntil(() -> state.status().get().startsWith("Stopped"));
        List<JudgedPlan> plans = onWindow(() -> state.front().getValue().allPlans().stream()
                .sorted(Comparator.comparingDouble(JudgedPlan::distance))
                .toList());

        clickOn(waitFor(() -> pointOf(plans.get(0))));
        waitUntil(() -> textOf(".plan-price").startsWith("This run's shortest plan"));
        type(KeyCode.RIGHT);
        waitUntil(() -> textOf(".plan-price").contains(" km more "));
        JudgedPlan picked = onWindow(() -> state.selection().judged().orElseThrow());
        assertThat(picked.distance())
                .isBetween(plans.get(0).distance(), plans.get(1).distance());

        int unusedOnOffer = 2;
        clickOn("#schedule-tab");
        waitUntil(() -> rowsOf("#schedule") == 81 + 2 * picked.vehicles() + unusedOnOffer);

        chosen.file = folder.resolve("schedule.csv");
        clickOn("#export").clickOn("#export-plan-item");
        waitUntil(() -> state.status().get().startsWith("Exported"));
        List<String> rows = Files.readAllLines(chosen.file);
        int id = List.of(rows.get(0).split(",", -1)).indexOf("id");
        assertThat(rows.stream().skip(1).map(row -> row.split(",", -1)[id]).filter(stop -> !stop.equals("0")))
                .containsExactlyElementsOf(picked.plan().routes().stream()
                        .flatMap(route -> route.stops().stream())
                        .toList());
    }

    @Test
    void theExportMenuPrintsSheetsFollowsItsSettingsAndSparesWhatWasRead() throws IOException {
        interact(() -> state.selection().pick(state.baselines().get(0)));
        clickOn("#export").clickOn("#export-settings-item");
        clickOn("#csv-separator").clickOn("Semicolon").clickOn("OK");
        chosen.file = folder.resolve("german.csv");
        clickOn("#export").clickOn("#export-plan-item").clickOn("Export anyway");
        waitUntil(() -> state.status().get().startsWith("Exported the schedule"));
        assertThat(Files.readString(chosen.file)).contains("vehicle;sequence;");

        chosen.file = folder.resolve("sheets.pdf");
        clickOn("#export").clickOn("#export-pdf-item").clickOn("Export anyway");
        waitUntil(() -> state.status().get().startsWith("Exported the summary"));
        assertThat(chosen.file).binaryContent().startsWith('%', 'P', 'D', 'F');

        chosen.file = folder.resolve("german.csv");
        clickOn("#import");
        waitUntil(() -> lookup("Cancel").tryQuery().isPresent());
        clickOn("Cancel");
        clickOn("#export").clickOn("#export-xlsx-item").clickOn("Export anyway");
        waitUntil(() -> textOf("#message").contains("is an input"));
    }

    @Test
    void oneDriversSheetIsPreviewedAndSavedAlone() throws IOException {
        clickOn("#export").clickOn("#export-sheet-item");
        waitUntil(() -> lookup("#sheet-pages .image-view").tryQuery().isPresent());
        chosen.file = folder.resolve("one.pdf");

        clickOn("#sheet-save");

        waitUntil(() -> state.status().get().startsWith("Exported the sheet of Vehicle"));
        assertThat(chosen.file).binaryContent().startsWith('%', 'P', 'D', 'F');
    }

    @Test
    void aRunThatHasEndedSaysHowItStoodAndCanGoOn() {
        type("#time-limit", "0.5");
        clickOn("#solve");
        waitUntil(() -> textOf("#improvement").matches("(Better plans|No better).*"));
        double shortest = onWindow(() -> state.front().getValue().allPlans().stream()
                .mapToDouble(JudgedPlan::distance)
                .min()
                .orElseThrow());

        clickOn("#keep-improving");

        waitUntil(() -> state.status().get().startsWith("Planned · run 2"));
        assertThat(onWindow(() -> state.front().getValue().allPlans())).anyMatch(plan -> plan.distance() <= shortest);
        assertThat(onWindow(() -> state.runs().getValue().get(1).setup().seconds()))
                .hasValue(1);
    }

    @Test
    void aBadFileGivesADialogAndAGoodOneOpens() throws IOException {
        chosen.file = Files.writeString(folder.resolve("cut.json"), "{\"version\": 1,\n \"stops\": [");
        clickOn("#open");
        waitUntil(() -> textOf("#message").contains("line 2"));
        clickOn("OK");
        assertThat(onWindow(() -> textOf(".plan-title"))).isEqualTo("Paper's schedule");

        chosen.file = folder.resolve("line.json");
        Exporting.problem(chosen.file, WorkbenchFixture.LINE);
        clickOn("#open");
        waitUntil(() -> state.status().get().equals("Opened line.json · 4 stops"));
    }

    @Test
    void aWrongSettingBarsSolvingAndASliderSetsItsTolerance() {
        type("#seed", "x");
        waitUntil(() -> textOf("#obstacle").contains("Seed"));
        assertThat(lookup("#solve").queryButton().isDisabled()).isTrue();

        clickOn("#tolerance-duration-slider");
        waitUntil(() -> state.goal().tolerances().containsKey(Resource.DURATION));
        assertThat(lookup("#tolerance-duration").queryTextInputControl().getText())
                .isNotEmpty();
    }

    @Test
    void allMethodsAreComparedAndSeveralPlansExported() throws IOException {
        type("#time-limit", "0.3");
        clickOn("#study-tab").clickOn("#runs-page").clickOn("#compare-all");
        waitUntil(() ->
                rowsOf("#runs") == Methods.all().size() && state.status().get().startsWith("Planned"));

        chosen.file = folder.resolve("several.csv");
        clickOn("#export").clickOn("#export-plans-item");
        waitUntil(() -> lookup("#plans-to-export").tryQuery().isPresent());
        clickOn("All").clickOn("Export…");
        waitUntil(() -> textOf("#broken-rules").contains("schedule: Vehicle"));
        clickOn("Export anyway");
        waitUntil(() -> state.status().get().startsWith("Exported"));

        assertThat(Files.readString(chosen.file)).contains("Plan 1", "Company's schedule", "Paper's schedule");
    }

    private void type(String field, String text) {
        clickOn(field).write(text);
    }

    /** Where the chart has drawn the plan, once it has. */
    private Optional<Point2D> pointOf(JudgedPlan plan) {
        XYChart chart = lookup("#front")
                .lookup(".chart")
                .match(XYChart.class::isInstance)
                .query();
        double gap = plan.balance(state.goal().balance());
        boolean drawn = chart.getDatasets().stream()
                .anyMatch(series -> IntStream.range(0, series.getDataCount())
                        .anyMatch(i -> series.get(DataSet.DIM_X, i) == plan.distance()));
        return Optional.of(chart.getCanvas()
                        .localToScreen(
                                chart.getXAxis().getDisplayPosition(plan.distance()) - 2,
                                chart.getYAxis().getDisplayPosition(gap) - 2))
                .filter(point -> drawn && !chart.isNeedsLayout());
    }

    private String textOf(String query) {
        return lookup(query).tryQueryAs(Labeled.class).map(Labeled::getText).orElse("");
    }

    private int rowsOf(String query) {
        return lookup(query)
                .<TableView<?>>tryQuery()
                .map(table -> table.getItems().size())
                .orElse(0);
    }

    private <T> T waitFor(Supplier<Optional<T>> value) {
        waitUntil(() -> value.get().isPresent());
        return onWindow(() -> value.get().orElseThrow());
    }
}
