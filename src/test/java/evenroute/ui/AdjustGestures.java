package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitUntil;

import evenroute.app.Methods;
import evenroute.app.export.Exporting;
import evenroute.app.platform.Preferences;
import evenroute.drawing.Point;
import evenroute.drawing.map.Viewport;
import evenroute.model.Plan;
import evenroute.model.Scenario;
import evenroute.testing.DayToAdjust;
import evenroute.testing.FixedFileChoosers;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import evenroute.ui.timeline.TimelineSpots;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** Opens the window on a day whose baseline is called "Today", with the timeline on show, and drags stops in it. */
abstract class AdjustGestures extends ApplicationTest {
    @TempDir
    Path folder;

    final FixedFileChoosers chosen = new FixedFileChoosers();
    SharedState state;
    TimelineSpots spots;

    abstract Scenario day();

    @Override
    public void start(Stage unused) {
        Path file = folder.resolve("day.json");
        Exporting.problem(file, day());
        WorkbenchWindow window =
                new WorkbenchWindow(new Stage(), Methods.all(), chosen, new Preferences(folder.resolve("preferences")));
        state = window.state();
        spots = new TimelineSpots(state);
        window.show(Source.of(file));
    }

    @Override
    public void stop() {
        List.copyOf(listWindows()).forEach(Window::hide);
    }

    @BeforeEach
    void showTheTimeline() {
        waitUntil(() -> textOf(".plan-title").startsWith("Today"));
        clickOn("#timeline-tab");
        waitUntil(() -> isOnShow("#timeline") && isOnShow("#timeline-fit"));
    }

    void dragOver(Point2D from, Point2D to, String awaited) {
        moveTo(from).press(MouseButton.PRIMARY).moveTo(to);
        waitUntil(() -> card().contains(awaited));
    }

    /** With no display, a right click is not followed by the system's request for a menu. */
    void askForMenu(String query, Point2D onScreen) {
        rightClickOn(onScreen);
        interact(() -> {
            Node view = lookup(query).query();
            Point2D inScene = view.localToScene(view.screenToLocal(onScreen));
            view.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    inScene.getX(),
                    inScene.getY(),
                    onScreen.getX(),
                    onScreen.getY(),
                    false,
                    null));
        });
    }

    String card() {
        return lookup("#drag-card .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .collect(Collectors.joining("\n"));
    }

    Point2D onTimeline(int row, double time) {
        return onWindow(() -> {
            Node timeline = lookup("#timeline").query();
            return timeline.localToScreen(spots.at(timeline, row, time));
        });
    }

    Point2D onMap(double x, double y) {
        return onWindow(() -> {
            Region map = lookup("#map").query();
            Point point = Viewport.fittingBesideButtons(
                            state.open().getValue().orElseThrow().layout().points(), map.getWidth(), map.getHeight())
                    .toScreen(new Point(x, -y));
            return map.localToScreen(point.x(), point.y());
        });
    }

    /** So far down the row, once the views have caught up with the plan. */
    Point2D onRow(String query, int index, double share) {
        Callable<Optional<Point2D>> point = () -> lookup(query + " .table-row-cell").queryAllAs(TableRow.class).stream()
                .filter(row -> row.getIndex() == index
                        && row.isVisible()
                        && !row.isEmpty()
                        && isOnShow(query)
                        && !row.getScene().getRoot().isNeedsLayout())
                .map(row -> row.localToScreen(60, share * row.getHeight()))
                .findFirst();
        waitForAFrame();
        waitUntil(() -> point.call().isPresent());
        return onWindow(point).orElseThrow();
    }

    void waitForAFrame() {
        CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
        interact(() -> {
            listWindows().get(0).getScene().addPostLayoutPulseListener(() -> laidOut.complete(true));
            Platform.requestNextPulse();
        });
        waitUntil(laidOut::isDone);
    }

    Plan plan() {
        return state.selection().judged().orElseThrow().plan();
    }

    void waitForPlan(String... routes) {
        waitUntil(() -> plan().equals(DayToAdjust.plan(routes)));
        waitForAFrame();
    }

    TableView<?> table(String query) {
        return lookup(query).<TableView<?>>tryQuery().orElseGet(TableView::new);
    }

    boolean isOnShow(String query) {
        return lookup(query)
                .tryQuery()
                .filter(node -> node.getLayoutBounds().getHeight() > 0
                        && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible))
                .isPresent();
    }

    String textOf(String query) {
        return lookup(query).tryQueryAs(Labeled.class).map(Labeled::getText).orElse("");
    }
}
