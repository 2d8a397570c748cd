package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitForFrames;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.platform.Preferences;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.model.DayProgress;
import evenroute.model.Place;
import evenroute.model.Route;
import evenroute.model.VehicleProgress;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.ScreenReader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.state.work.Source;
import evenroute.workspace.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** At 10:30 on the wholesaler's Monday a van breaks down, a driver is 40 minutes late and two urgent orders arrive. */
class UnderWayWindowTest extends ApplicationTest {
    private static final double HALF_PAST_TEN = 630;

    private final FixedFileChoosers chosen = new FixedFileChoosers();

    @TempDir
    Path folder;

    private Stage stage;
    private SharedState state;

    @AfterEach
    void closeAll() {
        interact(() -> List.copyOf(listWindows()).forEach(Window::hide));
    }

    @Test
    void theDayIsPlannedAgainFromWhereEveryoneIsThoughItIsClosedInBetween() throws IOException {
        launch(Source.named("wholesale-day"));
        clickOn("#settings-tab").clickOn("#time-limit");
        retype("#time-limit", "2");
        clickOn("#drivers-tab");
        planBy("#solve");
        clickOn("#export").clickOn("#send-plan-item");
        waitUntil(() -> state.held().isPresent());

        type(KeyCode.F4).write("1030").type(KeyCode.ENTER);
        waitUntil(() -> progress().now() == HALF_PAST_TEN);
        write("1200").type(KeyCode.ENTER);
        waitUntil(() -> progress().now() == 720);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        waitUntil(() -> progress().now() == HALF_PAST_TEN);
        List<String> busiest = onWindow(this::busiestOnTheRoad);
        String broken = busiest.get(0);
        String late = busiest.get(1);

        askForTheMenuOf(rowOf(broken));
        clickOn("Out of action, fetch the goods");
        waitUntil(() -> progress().of(broken).outOfAction().isPresent());
        clickOn(rowOf(late)).type(KeyCode.F7);
        waitUntil(() -> lookup("#answer").tryQuery().isPresent());
        assertThat(faultsAround("#answer")).isEmpty();
        clickOn("#answer").write("40").type(KeyCode.ENTER);
        waitUntil(() -> progress().of(late).freeAt().orElse(0) >= HALF_PAST_TEN + 40);
        assertThat(textOf("#outlook")).contains("not planned");
        assertThat(faultsAround("#now")).isEmpty();

        saveAndReopen();

        addOrder("urgent-1", "42.5078", "1.5211");
        addOrder("urgent-2", "42.5100", "1.5380");
        Map<String, List<String>> done = onWindow(() -> progress().vehicles().stream()
                .collect(Collectors.toMap(VehicleProgress::vehicle, VehicleProgress::done)));
        planBy("#plan-again");
        clickOn("#choose-fewest-changes");
        JudgedPlan plan = onWindow(() -> state.selection().judged().orElseThrow());

        assertThat(plan.isValid()).isTrue();
        assertThat(plan.plan().vehicleByStop()).containsKeys("urgent-1", "urgent-2");
        assertThat(plan.routes()).allSatisfy(route -> {
            List<String> head = done.getOrDefault(route.vehicle().id(), List.of());
            assertThat(route.route().stops().subList(0, head.size())).isEqualTo(head);
            assertThat(route.activities()).allMatch(activity -> activity.isDone() || activity.start() >= HALF_PAST_TEN);
        });
        assertThat(plan.plan().vehicleByStop().values())
                .filteredOn(broken::equals)
                .hasSameSizeAs(done.get(broken));
        waitUntil(() ->
                lookup("#choose-fewest-changes").query().getAccessibleText().endsWith(plan.changes() + " changes"));

        clickOn("#send-out");
        waitUntil(() -> lookup("#message").tryQuery().isPresent());
        assertThat(onWindow(() -> progress().held().orElseThrow().plan())).isEqualTo(plan.plan());
        assertThat(faultsAround("#message")).isEmpty();
        clickOn("#copy-notes");
        assertThat(onWindow(() -> Clipboard.getSystemClipboard().getString()))
                .contains("changes at 10:30", "urgent-1", "urgent-2", "Customers whose time has moved");
        chosen.file = folder.resolve("changes.pdf");
        clickOn("#save-notes");
        waitUntil(() -> state.status().get().startsWith("Exported the changes"));
        try (PDDocument printed = Loader.loadPDF(chosen.file.toFile())) {
            assertThat(new PDFTextStripper().getText(printed)).contains("changes at 10:30", "urgent-1");
        }
    }

    private void saveAndReopen() {
        List<String> saved = onWindow(this::expectedTimes);
        String outlook = textOf("#outlook");
        chosen.file = folder.resolve("monday.evenroute");
        clickOn("#save");
        waitUntil(() -> stage.getTitle().startsWith("monday.evenroute"));
        closeAll();

        launch(Source.of(chosen.file));

        assertThat(onWindow(this::expectedTimes)).isEqualTo(saved);
        assertThat(onWindow(
                        () -> state.selection().plan().getValue().orElseThrow().kind()))
                .isEqualTo(ShownPlan.Kind.HELD);
        assertThat(textOf("#outlook")).isEqualTo(outlook);
    }

    private List<String> expectedTimes() {
        return state.selection().routes().stream()
                .flatMap(route -> route.activities().stream())
                .map(at -> "%s %s %.3f %s".formatted(at.type(), at.place().map(Place::id), at.start(), at.isDone()))
                .toList();
    }

    private void launch(Source source) {
        interact(() -> {
            stage = new Stage();
            WorkbenchWindow window =
                    new WorkbenchWindow(stage, Methods.all(), chosen, new Preferences(folder.resolve("preferences")));
            state = window.state();
            window.show(source);
        });
        waitUntil(() -> state.status().get().startsWith("Opened"));
        waitForFrames(3);
    }

    private void planBy(String button) {
        int runs = onWindow(() -> state.runs().getValue().size());
        clickOn(button);
        waitUntil(() -> state.runs().getValue().size() > runs
                && state.runs().getValue().stream().noneMatch(Run::isRunning));
        waitForFrames(3);
    }

    private void addOrder(String id, String latitude, String longitude) {
        clickOn("#late-order");
        waitUntil(() -> lookup("#order-0").tryQuery().isPresent());
        interact(() -> {
            fieldTitled("id").setText(id);
            fieldTitled("lat").setText(latitude);
            fieldTitled("lon").setText(longitude);
        });
        clickOn("Add the order");
        waitUntil(() -> state.status().get().startsWith("Added stop " + id));
    }

    private TextField fieldTitled(String start) {
        return lookup(node -> node instanceof Label label
                        && label.getLabelFor() instanceof TextField field
                        && String.valueOf(field.getId()).startsWith("order-")
                        && label.getText().toLowerCase(Locale.ROOT).matches("(order )?" + start + ".*"))
                .queryAllAs(Label.class)
                .stream()
                .map(label -> (TextField) label.getLabelFor())
                .findFirst()
                .orElseThrow();
    }

    private void retype(String field, String text) {
        interact(() -> lookup(field).queryTextInputControl().selectAll());
        write(text);
    }

    /** The vehicles that have left, the one with the most stops to go first. */
    private List<String> busiestOnTheRoad() {
        return state.selection().routes().stream()
                .map(JudgedRoute::route)
                .filter(route -> !progress().of(route.vehicle()).done().isEmpty())
                .sorted(Comparator.comparingInt(
                        route -> progress().of(route.vehicle()).done().size()
                                - route.stops().size()))
                .map(Route::vehicle)
                .toList();
    }

    /** The headless platform makes no such event of a right click. */
    private void askForTheMenuOf(Node row) {
        rightClickOn(row);
        Point2D at = point(row).query();
        interact(() -> row.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, at.getX(), at.getY(), true, null)));
        waitForFrames(3);
    }

    private Node rowOf(String vehicle) {
        waitForFrames(3);
        interact(() -> {
            ListView<Object> list = lookup("#drivers").queryListView();
            list.getItems().stream()
                    .filter(row -> row.toString().contains(vehicle))
                    .findFirst()
                    .ifPresent(list::scrollTo);
        });
        waitForFrames(3);
        return onWindow(() -> lookup(node -> node instanceof ListCell<?> cell
                        && cell.isVisible()
                        && String.valueOf(cell.getAccessibleText()).contains(vehicle))
                .query());
    }

    private List<String> faultsAround(String control) {
        return onWindow(
                () -> ScreenReader.faultsIn(lookup(control).query().getScene().getRoot()));
    }

    private String textOf(String label) {
        return onWindow(() -> lookup(label).queryLabeled().getText());
    }

    private DayProgress progress() {
        return state.problem().orElseThrow().progress().orElseThrow();
    }
}
