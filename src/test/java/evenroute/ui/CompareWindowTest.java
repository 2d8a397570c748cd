package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitUntil;
import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.export.Exporting;
import evenroute.app.platform.Preferences;
import evenroute.model.Goal;
import evenroute.solver.Focus;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.ScriptedMethod;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import io.fair_acc.chartfx.XYChart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** Drives the shortlist, the baseline, the chart and the tables through their controls, on the four stops of the fixture. */
class CompareWindowTest extends ApplicationTest {
    @TempDir
    static Path folders;

    private final FixedFileChoosers chosen = new FixedFileChoosers();
    private final ScriptedMethod method = new ScriptedMethod("usual", Goal.DEFAULT);
    private SharedState state;
    private Path folder;

    @Override
    public void start(Stage unused) throws IOException {
        folder = Files.createTempDirectory(folders, "day");
        Exporting.problem(folder.resolve("line.json"), WorkbenchFixture.LINE);
        method.plans = List.of(SHORT, MIDDLE, FAIR);
        WorkbenchWindow window = new WorkbenchWindow(
                new Stage(), List.of(method), chosen, new Preferences(folder.resolve("preferences")));
        state = window.state();
        window.show(Source.of(folder.resolve("line.json")));
    }

    @Override
    public void stop() {
        List.copyOf(listWindows()).forEach(Window::hide);
    }

    @BeforeEach
    void solve() {
        waitUntil(() -> state.status().get().startsWith("Opened"));
        click("#solve");
        waitUntil(() -> state.status().get().startsWith("Planned")
                && textOf(".plan-title").equals("Recommended"));
    }

    @Test
    void anEmptyCompareGivesWayToANewRun() {
        click("#compare-tab");
        waitUntil(() -> lookup("#front").tryQuery().isEmpty());

        click("#solve");

        waitUntil(() -> lookup("#front").tryQuery().isPresent());
        assertThat(lookup("#compare-hint").tryQuery()).isEmpty();
    }

    @Test
    void plansAreNamedAndSetSideBySide() {
        click("#next-plan");
        click("#shortlist");
        name("Even", "Add");
        waitUntil(() -> textOf(".plan-title").equals("Even · Levels down"));

        click("#compare-tab");
        waitUntil(() -> textOf("#compare-hint").startsWith("Add a second plan"));
        assertThat(onWindow(() -> lookup("#front").tryQuery())).isEmpty();
        click("#add-plan");
        click("Recommended:  220 km · 2 vehicles · work gap 3 h 00");
        waitUntil(() -> textOf("#side-caption-1").equals("1 stop changes driver"));
        waitUntil(() -> textsOf("#differences .difference").containsAll(List.of("+20 km", "−20 min")));

        waitUntil(() -> depotOn(0) >= 0 && Math.abs(depotOn(1) - depotOn(0)) <= 2);
        int before = onWindow(() -> depotOn(0));
        drag("#side-map-1").moveBy(30, 0).dropBy(30, 0);
        waitUntil(() -> depotOn(0) > before + 40 && Math.abs(depotOn(1) - depotOn(0)) <= 2);
        click("#sides-fit");
        waitUntil(() -> depotOn(0) == before);
        click("#sides-zoom-out");
        waitUntil(() -> depotOn(0) > before && Math.abs(depotOn(1) - depotOn(0)) <= 2);

        click("#side-menu-1");
        click("#side-put-first-1-item");
        waitUntil(() -> textOf("#side-name-0").equals("Recommended"));
        click("#side-menu-0");
        click("#side-rename-0-item");
        name("Level", "Rename");
        waitUntil(() -> textOf("#side-name-0").equals("Level"));
        click("#side-name-0");
        click("#workload-tab");
        waitUntil(() -> textOf(".plan-summary").startsWith("220 km"));
    }

    @Test
    void todaysScheduleShowsItsSavingAndItsBrokenRule() throws IOException {
        chosen.file = Files.writeString(folder.resolve("today.csv"), "vehicle,id\n1,d\n1,a\n1,c\n1,b\n");

        click("Plan");
        click("#load-baseline-item");

        waitUntil(() -> textOf(".plan-warning").startsWith("It breaks 1 rule"));
        assertThat(onWindow(() -> textOf(".plan-saving"))).contains("140 km (38.9%) shorter than “today”");
        waitUntil(() -> textsOf("#front .legend .label").contains("Breaks a rule"));
        click("#see-notices");
        waitUntil(() -> textsOf(".notice-kind").contains("Broken rule"));
    }

    @Test
    void theSliderSiftsWhileItIsStillHeld() {
        Slider slider = lookup("#tolerance-duration-slider").query();
        Node thumb = onWindow(() -> slider.lookup(".thumb"));

        drag(thumb).moveBy(-slider.getWidth() / 2, 0);

        waitUntil(() -> textOf(".plan-summary").startsWith("380 km")
                && textsOf("#front .legend .label").contains("Outside tolerance"));
        drop();
        assertThat(onWindow(() -> state.runs().getValue())).hasSize(1);
    }

    @Test
    void aBoxSendsTheSearchThereAndTheAxesChange() {
        waitUntil(() -> lookup("#zoom-out-front").query().isVisible());
        click("#zoom-out-front");
        waitUntil(() -> chart().getXAxis().getMax() > 380 && !chart().isNeedsLayout());

        drag(pointAt(260, 140), MouseButton.PRIMARY).moveTo(pointAt(300, 100)).dropTo(pointAt(340, 60));

        waitUntil(() -> state.status().get().startsWith("Planned · run 2"));
        Focus focus = method.focuses.get(method.focuses.size() - 1).orElseThrow();
        assertThat(new double[] {focus.leastDistance(), focus.mostDistance(), focus.leastBalance(), focus.mostBalance()
                })
                .containsExactly(new double[] {260, 340, 60, 140}, within(3.0));
        click("#clear-box");
        waitUntil(() -> !lookup("#clear-box").query().isVisible());

        click("#axes");
        click("Up");
        moveTo(onWindow(() -> lookup(".context-menu .label").lookup("Distance").<Node>query()));
        click("Load gap");
        waitUntil(() -> chart().getYAxis().getName().equals("Load gap"));
    }

    @Test
    void theTableSortsByAGapAndSelectsAPlan() {
        click("#study-tab");
        waitUntil(() -> names().equals(List.of("Plan 1", "Plan 2", "Plan 3")));

        clickOn(onWindow(() ->
                lookup("#plans .column-header .label").lookup("Time gap (min)").<Node>query()));

        // As text, 20 would come after 160 and 180.
        waitUntil(() -> names().equals(List.of("Plan 3", "Plan 2", "Plan 1")));
        assertThat(onWindow(() -> textOf(".plan-title"))).isEqualTo("Recommended");
        click("Plan 3");
        waitUntil(() -> textOf(".plan-summary").startsWith("380 km"));
    }

    private void name(String name, String button) {
        waitUntil(() -> lookup("#plan-name")
                .<TextField>tryQuery()
                .filter(field -> !field.getSelectedText().isEmpty())
                .isPresent());
        TextField field = lookup("#plan-name").query();
        targetWindow(field).write(name);
        waitUntil(() -> field.getText().equals(name));
        click(button);
        waitUntil(() -> listWindows().size() == 1);
        targetWindow(0);
    }

    /** The leftmost pixel of a side's map that is drawn on, halfway down; -1 while there is no picture. */
    private int depotOn(int side) {
        Image image = ((ImageView) lookup("#side-map-" + side).query().lookup("ImageView")).getImage();
        if (image == null) {
            return -1;
        }
        int row = (int) image.getHeight() / 2 + 5;
        return IntStream.range(0, (int) image.getWidth())
                .filter(x -> image.getPixelReader().getColor(x, row).getOpacity() > 0.9
                        && image.getPixelReader().getColor(x, row).getBrightness() < 0.75)
                .findFirst()
                .orElse(-1);
    }

    private List<String> names() {
        TableView<?> table = lookup("#plans").<TableView<?>>tryQuery().orElseGet(TableView::new);
        return table.lookupAll(".table-row-cell").stream()
                .map(row -> (TableRow<?>) row)
                .filter(row -> row.isVisible() && !row.isEmpty() && row.lookup(".table-cell") != null)
                .sorted(Comparator.comparingInt(TableRow::getIndex))
                .map(row -> ((Labeled) row.lookup(".table-cell")).getText())
                .toList();
    }

    private XYChart chart() {
        return lookup("#front")
                .lookup(".chart")
                .match(XYChart.class::isInstance)
                .query();
    }

    private Point2D pointAt(double distance, double gap) {
        return onWindow(() -> chart().getCanvas()
                .localToScreen(
                        chart().getXAxis().getDisplayPosition(distance),
                        chart().getYAxis().getDisplayPosition(gap)));
    }

    /** Waits until it is there to be clicked. */
    private void click(String query) {
        Callable<Optional<Node>> ready = () -> lookup(query)
                .match((Node node) -> node.isVisible()
                        && !node.isDisabled()
                        && node.getLayoutBounds().getWidth() > 0
                        && !node.getScene().getRoot().isNeedsLayout())
                .tryQuery();
        waitUntil(() -> ready.call().isPresent());
        clickOn(query);
    }

    private String textOf(String query) {
        return textsOf(query).stream().findFirst().orElse("");
    }

    private List<String> textsOf(String query) {
        return lookup(query).queryAllAs(Labeled.class).stream()
                .filter(Node::isVisible)
                .map(Labeled::getText)
                .toList();
    }
}
