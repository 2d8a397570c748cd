package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitForFrames;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.platform.Preferences;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.ScreenReader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** Walks the real window as a screen reader and the Tab key do. */
class AccessibilityTest extends ApplicationTest {
    private static final List<String> DIALOGS =
            List.of("new", "import", "late-order", "export-plans", "export-settings", "roads", "log", "about");

    @TempDir
    Path folder;

    private final FixedFileChoosers chosen = new FixedFileChoosers();
    private Stage stage;
    private WorkbenchWindow window;
    private SharedState state;

    @Override
    public void start(Stage unused) {
        stage = new Stage();
        window = new WorkbenchWindow(stage, Methods.all(), chosen, new Preferences(folder.resolve("preferences")));
        state = window.state();
    }

    @Override
    public void stop() {
        List.copyOf(listWindows()).forEach(Window::hide);
    }

    @Test
    void everyControlInEveryTabAndDialogHasAName() {
        open("planned-morning");
        chosen.file = Path.of("sample-data/delivery-day.xlsx");
        List<String> faults = inEveryTab(() -> ScreenReader.faultsIn(unfolded(stage)));
        faults.addAll(inEveryOtherTab(() -> ScreenReader.faultsIn(unfolded(stage))));
        for (String id : DIALOGS) {
            // Some dialogs hold the window's thread until they close.
            Platform.runLater(() -> item(id + "-item").fire());
            waitUntil(() -> listWindows().stream().anyMatch(this::isDialog));
            Window dialog =
                    listWindows().stream().filter(this::isDialog).findFirst().orElseThrow();
            waitForFrames(2);
            faults.addAll(onWindow(() -> ScreenReader.faultsIn(unfolded(dialog))));
            interact(() -> press(dialog.getScene().getFocusOwner(), KeyCode.ESCAPE));
            waitUntil(() -> !dialog.isShowing());
        }

        assertThat(new LinkedHashSet<>(faults)).isEmpty();
    }

    @Test
    void theTabKeyComesRoundToEveryControl() {
        open("planned-morning");

        assertThat(inEveryTab(() -> {
                    List<Node> controls = ScreenReader.controlsIn(unfolded(stage));
                    Set<Node> reached = new LinkedHashSet<>();
                    for (int presses = 0; presses < 2 * controls.size(); presses++) {
                        press(stage.getScene().getFocusOwner(), KeyCode.TAB);
                        // The first round may start anywhere. A control that keeps the key would spoil the second.
                        if (presses >= controls.size()) {
                            reached.add(stage.getScene().getFocusOwner());
                        }
                    }
                    return controls.stream()
                            .filter(control -> !control.isDisabled() && !reached.contains(control))
                            .filter(control -> !(control.getParent().getParent() instanceof MenuBar))
                            // A list is one stop, and its own keys work its rows.
                            .filter(control -> !(control.getParent().getParent() instanceof ListCell))
                            .map(Node::toString)
                            .toList();
                }))
                .isEmpty();
    }

    @Test
    void beforeSolvingEveryEmptyTabSaysWhatToDoNext() {
        open("clustered-25");

        assertThat(inEveryTab(() -> {
                    Tab tab = tabs().getSelectionModel().getSelectedItem();
                    boolean advises = ScreenReader.nodesIn(tab.getContent())
                            .filter(node -> node.getStyleClass().contains("hint"))
                            .anyMatch(hint -> ((Labeled) hint).getText().matches("(?is).*(plan routes|add|try).*"));
                    return advises ? List.of() : List.of(tab.getId());
                }))
                .isEmpty();
    }

    @Test
    void shortcutsAreDistinctAndTakeCtrlOrCmdFromThePlatform() {
        open("clustered-25");
        List<KeyCombination> shortcuts = onWindow(() ->
                items().map(MenuItem::getAccelerator).filter(Objects::nonNull).toList());

        assertThat(shortcuts)
                .contains(KeyCombination.valueOf("Shortcut+S"))
                .doesNotHaveDuplicates()
                .allMatch(keys -> keys.getControl() == ModifierValue.UP && keys.getMeta() == ModifierValue.UP);
    }

    @Test
    void aShortcutTurnsOneTabAtATimeWhereverTheFocusIs() {
        open("clustered-25");
        clickOn("#settings-tab").clickOn("#seed");

        push(KeyCode.SHORTCUT, KeyCode.PAGE_UP);
        waitUntil(() -> tabs().getSelectionModel().getSelectedItem().getId().equals("problems-tab"));
        push(KeyCode.SHORTCUT, KeyCode.PAGE_DOWN).push(KeyCode.SHORTCUT, KeyCode.PAGE_DOWN);

        assertThat(onWindow(() -> tabs().getSelectionModel().getSelectedItem().getId()))
                .isEqualTo("workload-tab");
    }

    private void open(String sample) {
        interact(() -> window.show(Source.named(sample)));
        waitUntil(() -> state.status().get().startsWith("Opened"));
    }

    private List<String> inEveryTab(Supplier<List<String>> findings) {
        return inEveryTabOf(onWindow(this::tabs), findings);
    }

    /** Beside the map, and under Orders and fleet. */
    private List<String> inEveryOtherTab(Supplier<List<String>> findings) {
        interact(() -> tabs().getSelectionModel().selectFirst());
        List<String> found = inEveryTabOf(lookup(".side-panel > .tab-pane").query(), findings);
        clickOn("#lists");
        found.addAll(inEveryTabOf(lookup(".tab-pane").query(), findings));
        clickOn("#lists-done");
        return found;
    }

    private List<String> inEveryTabOf(TabPane tabs, Supplier<List<String>> findings) {
        List<String> found = new ArrayList<>();
        for (Tab tab : tabs.getTabs()) {
            interact(() -> tabs.getSelectionModel().select(tab));
            waitForFrames(6);
            found.addAll(onWindow(findings::get));
            for (Node page : onWindow(() -> List.copyOf(tabs.lookupAll(".pages > .button")))) {
                interact(((Button) page)::fire);
                waitForFrames(6);
                found.addAll(onWindow(findings::get));
            }
        }
        return found;
    }

    private TabPane tabs() {
        return lookup(DetailTabs.class::isInstance).query();
    }

    private boolean isDialog(Window other) {
        return other instanceof Stage dialog && stage.equals(dialog.getOwner());
    }

    private static Parent unfolded(Window window) {
        Parent root = window.getScene().getRoot();
        for (Node node : root.lookupAll(".titled-pane")) {
            ((TitledPane) node).setAnimated(false);
            ((TitledPane) node).setExpanded(true);
        }
        root.applyCss();
        root.layout();
        return root;
    }

    private MenuItem item(String id) {
        return items().filter(item -> id.equals(item.getId())).findFirst().orElseThrow();
    }

    private Stream<MenuItem> items() {
        MenuBar bar = (MenuBar) stage.getScene().lookup(".menu-bar");
        return bar.getMenus().stream().flatMap(AccessibilityTest::itemsIn);
    }

    private static Stream<MenuItem> itemsIn(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(AccessibilityTest::itemsIn)
                : Stream.of(item);
    }

    /** The robot would wait for the window after each of a thousand presses. */
    private static void press(Node focused, KeyCode key) {
        Event.fireEvent(focused, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
    }
}
