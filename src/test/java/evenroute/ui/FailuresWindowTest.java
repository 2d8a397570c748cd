package evenroute.ui;

import static evenroute.testing.WindowWaits.waitUntil;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.open.Opening;
import evenroute.app.open.Samples;
import evenroute.app.platform.Log;
import evenroute.app.platform.Preferences;
import evenroute.app.saving.WorkFiles;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.testing.EngineStandIn;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.Menus;
import evenroute.ui.state.UncaughtFailures;
import evenroute.ui.state.async.ErrorReporter;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import evenroute.ui.widgets.ThrottledRefresh;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** Whatever fails, the work stays open and can be saved, the user is told, and the log has the details. */
class FailuresWindowTest extends ApplicationTest {
    @TempDir
    Path folder;

    private final FixedFileChoosers chosen = new FixedFileChoosers();
    private Handler[] handlers;
    private Level level;
    private Stage stage;
    private SharedState state;

    /** Finds its plans, and then fails as no method should. */
    private static final class Failing extends EngineStandIn {
        @Override
        public Progress solve(Request request, Monitor monitor) {
            monitor.report(
                    engine.solve(Request.of(request.problem(), request.goal(), Budget.ofIterations(5)), monitor));
            throw new StackOverflowError("in the solver");
        }
    }

    @BeforeEach
    void openTheStoreCase() {
        Preferences preferences = new Preferences(folder.resolve("preferences"));
        handlers = Logger.getLogger("").getHandlers();
        level = Logger.getLogger("").getLevel();
        new Log(preferences).takeOver();
        interact(() -> {
            stage = new Stage();
            WorkbenchWindow window = new WorkbenchWindow(stage, List.of(new Failing()), chosen, preferences);
            state = window.state();
            Thread.currentThread().setUncaughtExceptionHandler(new UncaughtFailures(state, InstantSource.system()));
            window.show(Source.named(Samples.STORE_CASE));
        });
        waitUntil(() -> state.selection().judged().isPresent());
    }

    @AfterEach
    void putEverythingBack() {
        interact(() -> {
            Thread.currentThread().setUncaughtExceptionHandler(null);
            List.copyOf(listWindows()).forEach(Window::hide);
        });
        Logger root = Logger.getLogger("");
        Stream.of(root.getHandlers()).forEach(root::removeHandler);
        Stream.of(handlers).forEach(root::addHandler);
        root.setLevel(level);
    }

    @Test
    void aSolverThatFailsLeavesThePlansThatItFound() {
        choose("solve");

        expectOurFault("StackOverflowError: in the solver");
        assertThat(WorkFiles.open(chosen.file, Methods.all()).runs().get(0).plans())
                .isNotEmpty();
        waitUntil(() -> !lookup("#solve").query().isDisabled());
    }

    @Test
    void anExportThatFails() throws IOException {
        try (FileSystem closed = FileSystems.newFileSystem(folder.resolve("gone.zip"), Map.of("create", "true"))) {
            chosen.file = closed.getPath("schedule.csv");
        }
        choose("export-plan");

        expectOurFault("ClosedFileSystemException");
    }

    @Test
    void aViewThatFails() {
        interact(() -> {
            Runnable draw = () -> {
                throw new IllegalStateException("in a view");
            };
            ThrottledRefresh.when(stage.getScene().getRoot(), draw, List.of(state.status()));
            state.status().set("Anything new");
        });

        expectOurFault("IllegalStateException: in a view");
    }

    private void expectOurFault(String inTheLog) {
        waitUntil(() -> lookup("#message").tryQuery().isPresent());
        assertThat(lookup("#message").queryLabeled().getText()).isEqualTo(ErrorReporter.OUR_FAULT);
        interact(() -> lookup("#message").query().getScene().getWindow().hide());

        chosen.file = folder.resolve("rescued.evenroute");
        choose("save");
        waitUntil(() -> state.document().file().getValue().isPresent());
        assertThat(Opening.open(chosen.file).problem().stops()).hasSize(81);

        choose("log");
        waitUntil(() -> lookup("#log-entries").tryQuery().isPresent());
        assertThat(lookup("#log-entries").queryTextInputControl().getText()).contains(inTheLog);
        assertThat(Path.of(lookup("#log-file").queryTextInputControl().getText()))
                .content(UTF_8)
                .contains(inTheLog);
    }

    private void choose(String command) {
        waitUntil(() -> Menus.choose(stage, command));
    }
}
