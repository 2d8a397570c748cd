package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.platform.Preferences;
import evenroute.app.saving.RecoveryCopy;
import evenroute.app.saving.WorkFiles;
import evenroute.drawing.Palette;
import evenroute.testing.FixedFileChoosers;
import evenroute.ui.map.MapView;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import evenroute.workspace.Work;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Labeled;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** Saves, closes, reopens and recovers through the real window's controls. */
class SavingWindowTest extends ApplicationTest {
    private static final String SAMPLE = "planned-morning";

    private final FixedFileChoosers chosen = new FixedFileChoosers();

    @TempDir
    Path folder;

    private Stage stage;
    private SharedState state;
    private Preferences preferences;

    @AfterEach
    void closeAll() {
        interact(() -> List.copyOf(listWindows()).forEach(Window::hide));
    }

    @Test
    void workIsSavedAskedAboutAndFoundAgainAmongTheRecentFiles() {
        launch(SAMPLE);
        clickOn("#settings-tab").clickOn("#seed").write("7");
        chosen.file = folder.resolve("monday.evenroute");
        clickOn("#save");
        waitUntil(() -> stage.getTitle().equals("monday.evenroute – Evenroute"));

        clickOn("#time-limit").write("9");
        waitUntil(() -> stage.getTitle().startsWith("*"));
        quit();
        answer("Cancel");
        assertThat(stage.isShowing()).isTrue();
        clickOn("_File").clickOn("Samples");
        moveTo("81 convenience stores").clickOn("25 stops in clusters");
        answer("Save");
        waitUntil(() -> state.status().get().startsWith("Opened clustered-25"));

        clickOn("_File").clickOn("Open recent").clickOn(chosen.file.toString());
        waitUntil(() -> state.status().get().startsWith("Opened monday.evenroute"));
        clickOn("#settings-tab");
        assertThat(lookup("#time-limit").queryTextInputControl().getText()).isEqualTo("9");
        assertThat(onWindow(() -> state.front().getValue().plans())).hasSizeGreaterThan(1);
    }

    @Test
    void workThatACrashLeftIsOfferedAndLettingItGoRemovesIt() {
        Work work = Opening.contentsOf(SAMPLE, OpenOptions.DEFAULTS).work().orElseThrow();
        RecoveryCopy copy = RecoveryCopy.createIn(folder.resolve("recovery"));
        copy.keep(work, new RecoveryCopy.Origin("Monday", "orders.csv", Optional.empty()));
        copy.release();

        launch("clustered-25");
        answer("Recover");
        waitUntil(() -> stage.getTitle().startsWith("*"));
        assertThat(onWindow(() -> state.document().work())).contains(work);

        clickOn("#settings-tab").clickOn("#seed").write("7");
        waitUntil(() -> copy.file().exists()
                && WorkFiles.open(copy.file().path(), Methods.all()).setup().seed() != 1);
        quit();
        answer("Don't save");
        waitUntil(() -> !stage.isShowing() && !copy.file().exists());
    }

    @Test
    void theNextWindowHasTheSameLayoutThemeAndUnits() {
        launch(SAMPLE);
        clickOn("_View").clickOn("#theme-item");
        clickOn("_View").clickOn("#units-item");
        waitUntil(() -> showsText(" mi · "));
        clickOn("#schedule-tab");
        interact(() -> {
            stage.setWidth(1400);
            stage.setHeight(800);
        });
        waitUntil(() -> stage.getScene().getRoot().getLayoutBounds().getWidth() <= 1400);
        interact(() -> upperSplit().setDividerPositions(0.45));
        quit();
        waitUntil(() -> !stage.isShowing());
        preferences.save();

        launch(SAMPLE);

        waitUntil(() -> showsText(" mi · ") && Math.abs(upperSplit().getDividerPositions()[0] - 0.45) < 0.01);
        assertThat(state.palette().getValue()).isEqualTo(Palette.DARK);
        assertThat(List.of(stage.getWidth(), stage.getHeight())).containsExactly(1400.0, 800.0);
        assertThat(onWindow(() -> lookup(DetailTabs.class::isInstance)
                        .<TabPane>query()
                        .getSelectionModel()
                        .getSelectedItem()
                        .getId()))
                .isEqualTo("schedule-tab");
    }

    private void launch(String sample) {
        preferences = new Preferences(folder.resolve("preferences"));
        interact(() -> {
            stage = new Stage();
            WorkbenchWindow window = new WorkbenchWindow(stage, Methods.all(), chosen, preferences);
            state = window.state();
            window.show(Source.named(sample));
        });
        waitUntil(() -> state.status().get().startsWith("Opened"));
    }

    private void quit() {
        clickOn("_File").clickOn("#quit-item");
    }

    private void answer(String text) {
        waitUntil(() -> lookup("#question").tryQuery().isPresent());
        clickOn(onWindow(() -> from(lookup("#question").query().getScene().getRoot())
                .lookup(text)
                .queryButton()));
        waitUntil(() -> lookup("#question").tryQuery().isEmpty());
    }

    private SplitPane upperSplit() {
        return lookup(node -> node instanceof SplitPane split
                        && split.getItems().stream().anyMatch(MapView.class::isInstance))
                .query();
    }

    private boolean showsText(String part) {
        return lookup(node -> node instanceof Labeled label
                        && String.valueOf(label.getText()).contains(part))
                .tryQuery()
                .isPresent();
    }
}
