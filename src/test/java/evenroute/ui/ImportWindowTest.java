package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.app.Methods;
import evenroute.app.open.Opening;
import evenroute.app.platform.Preferences;
import evenroute.model.Stop;
import evenroute.testing.FixedFileChoosers;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.TableCell;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** Takes a dispatcher's own sheet through the real window's controls. */
class ImportWindowTest extends ApplicationTest {
    private final FixedFileChoosers chosen = new FixedFileChoosers();

    @TempDir
    static Path folder;

    private SharedState state;

    @Override
    public void start(Stage unused) throws IOException {
        Preferences preferences =
                new Preferences(Files.createTempDirectory(folder, "settings").resolve("preferences"));
        WorkbenchWindow window = new WorkbenchWindow(new Stage(), Methods.all(), chosen, preferences);
        state = window.state();
        window.show(Source.named("clustered-25"));
    }

    @Override
    public void stop() {
        List.copyOf(listWindows()).forEach(Window::hide);
    }

    @BeforeEach
    void waitForTheSample() {
        waitUntil(() -> state.problem().isPresent());
    }

    @Test
    void aDispatcherImportsMendsACellSolvesAndEditsATable() throws IOException {
        chosen.file = Files.writeString(folder.resolve("orders.csv"), """
                Monday's orders

                Order;Customer;Lat;Lng;Gebinde;Deliver by
                007;Shop;51,51;-0,11;2;12:00
                008;Inn;51,52;-0,12;3;25:70
                """);
        clickOn("#settings-tab");
        fill("#time-limit", "0.3");
        clickOn("#import");
        waitUntil(() -> textOf("#import-summary").startsWith("2 things to fix"));

        fill("#import-depot", "51.5, -0.1");
        waitUntil(() -> textOf("#import-summary").startsWith("1 thing to fix"));
        clickOn("#meaning-4").clickOn(waitFor(ListCell.class, "Load"));
        clickOn(waitFor(ListCell.class, "Orders, row 5, column \"Deliver by\""));
        waitUntil(() -> lookup(".table-cell .text-field")
                .tryQuery()
                .filter(Node::isFocused)
                .isPresent());
        write("17").type(KeyCode.ENTER);
        waitUntil(() -> textOf("#import-summary").startsWith("2 stops"));
        fill("#import-capacity", "4");
        clickOn("#import-solve");
        waitUntil(() -> state.status().get().startsWith("Planned"));

        assertThat(onWindow(this::stops))
                .extracting(
                        Stop::id, stop -> stop.demand(0), stop -> stop.window().to())
                .containsExactly(tuple("007", 2.0, 720.0), tuple("008", 3.0, 1020.0));
        assertThat(onWindow(() -> state.selection().judged().orElseThrow().vehicles()))
                .isEqualTo(2);

        clickOn("#lists");
        clickOn(waitFor(TableCell.class, "17:00")).write("x").type(KeyCode.ENTER);
        waitUntil(() -> textOf("#stops-error").contains("\"x\" is not a time"));
        assertThat(lookup("#solve").queryButton().isDisabled()).isTrue();

        clickOn("Go to the cell");
        waitUntil(() -> lookup(".table-cell .text-field")
                .tryQuery()
                .filter(Node::isFocused)
                .isPresent());
        write("15").clickOn("#lists-done");
        waitUntil(() -> stops().get(1).window().to() == 900);
    }

    @Test
    void aDayIsMadeFromNothingFilledByPastingAndSaved() {
        clickOn("_File").clickOn("#new-item");
        waitUntil(() -> textOf("#import-summary").startsWith("1 thing to fix"));
        fill("#import-depot", "51.5, -0.1");
        clickOn("#import-take");
        waitUntil(() -> state.problem().orElseThrow().name().equals("New day"));

        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "A\tShop\t\t51.51\t-0.11\nB\tInn\t\t51.52\t-0.12")));
        clickOn("#lists").clickOn("#stops-paste");
        waitUntil(() -> stops().size() == 2);
        clickOn(waitFor(TableCell.class, "Shop")).clickOn("#stops-remove");
        waitUntil(() -> stops().size() == 1);

        chosen.file = folder.resolve("day.json");
        clickOn("_File").clickOn("#save-problem-item");
        waitUntil(() -> state.status().get().startsWith("Saved"));

        assertThat(Opening.open(chosen.file).problem().stops())
                .extracting(Stop::id)
                .containsExactly("B");
    }

    @Test
    void theDepotIsSetByAClickAmongTheOrdersEvenWhileARowIsWrong() throws IOException {
        chosen.file = Files.writeString(
                folder.resolve("spread.csv"),
                "id,lat,lon,deliver by\na,51.50,-0.20,25:70\nb,51.60,-0.10,\nc,north,-0.15,\n");
        clickOn("#import");
        waitUntil(() -> textOf("#import-summary").contains("to fix"));

        clickOn("#import-pick-depot");
        waitUntil(() -> lookup("#depot-map ImageView")
                .<ImageView>tryQuery()
                .filter(map -> map.getImage() != null)
                .isPresent());
        clickOn("#depot-map").clickOn("Put the depot here");

        // The middle of the map is halfway between a and b.
        waitUntil(() ->
                lookup("#import-depot").queryTextInputControl().getText().matches("51\\.5[45]\\d*, -0\\.1[45]\\d*"));
    }

    /** At once, since each key of the robot's waits for the whole window to be painted. */
    private void fill(String field, String text) {
        interact(() -> lookup(field).queryTextInputControl().setText(text));
    }

    private List<Stop> stops() {
        return state.problem().orElseThrow().stops();
    }

    private Node waitFor(Class<? extends Labeled> type, String start) {
        Supplier<Optional<Node>> cell = () -> lookup((Node node) -> type.isInstance(node)
                        && node.isVisible()
                        && !(node.getParent() instanceof ComboBox)
                        && String.valueOf(type.cast(node).getText()).startsWith(start))
                .tryQuery();
        waitUntil(() -> cell.get().isPresent());
        return onWindow(cell::get).orElseThrow();
    }

    private String textOf(String query) {
        return lookup(query).tryQueryAs(Labeled.class).map(Labeled::getText).orElse("");
    }
}
