package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitForFrames;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.export.Exporting;
import evenroute.app.open.Samples;
import evenroute.app.platform.Preferences;
import evenroute.app.platform.WindowLayout;
import evenroute.drawing.timeline.TimelineLayout;
import evenroute.solver.Solver;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.NamedDrivers;
import evenroute.testing.ScreenReader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** What a laptop's screen shows, with a title bar and a task bar taken off its 1366 × 768 pixels. */
class LayoutWindowTest extends ApplicationTest {
    @TempDir
    Path folder;

    private final FixedFileChoosers chosen = new FixedFileChoosers();
    private Preferences preferences;
    private WorkbenchWindow window;
    private SharedState state;

    @Override
    public void start(Stage unused) {
        preferences = new Preferences(folder.resolve("preferences"));
        preferences.useLayout(
                new WindowLayout(Optional.of(new WindowLayout.Bounds(0, 0, 1366, 704)), false, List.of(), ""));
    }

    @Override
    public void stop() {
        List.copyOf(listWindows()).forEach(Window::hide);
    }

    @Test
    void theFirstStartHasNothingRedShowsEightDriversAndLeadsToAnImport() {
        open(WorkbenchWindow::showWelcome);

        assertThat(onWindow(() -> ScreenReader.nodesIn(region("#map").getScene().getRoot())
                        .filter(node -> node.getStyleClass().contains("warning-text"))
                        .toList()))
                .isEmpty();
        assertThat(onWindow(() -> state.selection().plan().getValue())).isEmpty();
        assertThat(lookup("#welcome-last").tryQuery()).isEmpty();
        chosen.file = Path.of("sample-data/wholesale-orders.csv");
        clickOn("#welcome-import");
        waitUntil(() -> lookup("#import-cancel").tryQuery().isPresent());
        interact(lookup("#import-cancel").queryButton()::fire);
        clickOn("#welcome-close");
        waitForFrames(6);

        assertThat(region("#timeline").getHeight())
                .isGreaterThanOrEqualTo(TimelineLayout.AXIS + 8 * TimelineLayout.ROW);
        assertThat(region("#timeline").getWidth()).isGreaterThan(1340);
        assertThat(region("#map").getWidth())
                .isGreaterThan(1.5 * region("#front").getWidth());
    }

    @Test
    void aLaterStartOffersTheLastDayThatIsStillThereWhichOpensOnItsDrivers() {
        Exporting.problem(folder.resolve("monday.json"), NamedDrivers.DAY);
        preferences.addRecentFile(folder.resolve("monday.json"));
        preferences.addRecentFile(folder.resolve("gone.json"));
        open(WorkbenchWindow::showWelcome);
        assertThat(lookup("#drivers").tryQuery()).isEmpty();

        waitUntil(() -> lookup("Open the last day: monday.json").tryQuery().isPresent());
        clickOn("#welcome-last");

        waitUntil(() ->
                lookup("#drivers").tryQuery().isPresent() && !region("#welcome").isVisible());
    }

    @Test
    void everyMethodsParametersAreInSightWithTheTolerances() {
        open(shown -> shown.show(Source.named(Samples.STORE_CASE)));

        for (Solver method : Methods.all().subList(1, Methods.all().size())) {
            interact(() -> state.setup().setValue(state.setup().getValue().switchedTo(method)));
            waitForFrames(4);
            Bounds panel = onWindow(() -> boundsOf(region(".side-panel")));
            assertThat(onWindow(() -> Stream.concat(
                                    Stream.of("#tolerance-load"),
                                    method.parameters().stream().map(parameter -> "#parameter-" + parameter.name()))
                            .filter(id -> !panel.contains(boundsOf(region(id))))
                            .toList()))
                    .as(method.title())
                    .isEmpty();
        }
    }

    @Test
    void theTablesKeepTheirColumnsAndFitTheWidthWithTwoLoadsAndFromDayToDay() {
        open(shown -> shown.show(Source.named("wholesale-day")));
        clickOn("#workload-tab").clickOn("#routes-page");
        for (int day = 0; day < 2; day++) {
            interact(() -> {
                state.document().guardWith((proceed, cancelled) -> proceed.run());
                state.status().set("");
                window.show(Source.named("wholesale-day"));
            });
            waitUntil(() -> state.status().get().startsWith("Opened"));
            interact(() -> state.setup().setValue(state.setup().getValue().withSeconds(OptionalDouble.of(0.2))));
            clickOn("#solve");
            waitUntil(() -> state.status().get().startsWith("Planned"));
            waitForFrames(4);
        }
        assertThat(widthsOf("#routes"))
                .hasEntrySatisfying("Leaves", width -> assertThat(width).isGreaterThanOrEqualTo(60));

        clickOn("#schedule-tab");
        waitForFrames(6);

        Map<String, Double> schedule = widthsOf("#schedule");
        assertThat(schedule.values().stream().mapToDouble(width -> width).sum())
                .isLessThanOrEqualTo(region("#schedule").getWidth());
        double longestName = onWindow(() -> state.problem().orElseThrow().stops().stream()
                .mapToDouble(
                        stop -> new Text(stop.place().name()).getLayoutBounds().getWidth()
                                * 12
                                / Font.getDefault().getSize())
                .max()
                .orElseThrow());
        assertThat(schedule.get("Stop")).isGreaterThan(longestName + 16);
    }

    private void open(Consumer<WorkbenchWindow> show) {
        interact(() -> {
            window = new WorkbenchWindow(new Stage(), Methods.all(), chosen, preferences);
            state = window.state();
            show.accept(window);
        });
        waitUntil(() -> state.status().get().startsWith("Opened"));
        waitForFrames(8);
    }

    private Map<String, Double> widthsOf(String table) {
        return onWindow(() -> lookup(table).<TableView<?>>query().getVisibleLeafColumns().stream()
                .collect(Collectors.toMap(column -> column.getText(), column -> column.getWidth())));
    }

    private Region region(String query) {
        return lookup(query).query();
    }

    private static Bounds boundsOf(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }
}
