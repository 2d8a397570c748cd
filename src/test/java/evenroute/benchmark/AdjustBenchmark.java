package evenroute.benchmark;

import static evenroute.benchmark.FrameTimer.WARM_UP;
import static evenroute.benchmark.FrameTimer.fire;
import static evenroute.benchmark.FrameTimer.onWindow;
import static evenroute.benchmark.FrameTimer.report;

import evenroute.app.Methods;
import evenroute.app.platform.Preferences;
import evenroute.app.saving.WorkFiles;
import evenroute.evaluation.JudgedPlan;
import evenroute.testing.FixedFileChoosers;
import evenroute.ui.WorkbenchWindow;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.state.work.Source;
import evenroute.ui.timeline.TimelineSpots;
import evenroute.workspace.KeptRun;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/**
 * Selects each of 200 plans of 1,000 stops in the real window, pans the map, and drags a stop across each
 * view. A time runs from posting the action to the JavaFX thread until the frame that shows it is handed over for
 * painting. The map's picture is made in the background and comes in a later frame, so it has a time of its own.
 */
public final class AdjustBenchmark {
    private static final int DRAG_STEPS = 200;
    /** Between actions, as a person's keys repeat. It lets the views that take turns catch up. */
    private static final long PAUSE_NANOS = 100_000_000;

    private final Stage stage = new Stage();
    private final FrameTimer frames = new FrameTimer(stage);
    private final SharedState state;
    private final TimelineSpots spots;

    private AdjustBenchmark(Path day) {
        WorkbenchWindow window = new WorkbenchWindow(
                stage, Methods.all(), new FixedFileChoosers(), new Preferences(day.resolveSibling("preferences")));
        state = window.state();
        spots = new TimelineSpots(state);
        window.show(Source.of(day));
    }

    public static void main(String[] args) throws IOException {
        LargeDay day = LargeDay.build();
        Run run = day.run();
        Path folder = Files.createTempDirectory("evenroute");
        Path file = folder.resolve("day" + WorkFiles.EXTENSION);
        WorkFiles.save(
                file,
                new Work(
                        day.scenario(),
                        run.setup(),
                        List.of(KeptRun.of(run)),
                        Picks.NONE,
                        new OnShow(OptionalInt.of(run.number()), Optional.empty())));
        Platform.startup(() -> {});
        try {
            onWindow(() -> new AdjustBenchmark(file)).measure();
        } finally {
            Platform.exit();
            Folders.delete(folder);
        }
    }

    private void measure() {
        frames.frameAfter(() -> {}, () -> state.selection().judged().isPresent() && frames.picture() != null);
        System.out.println(onWindow(() -> String.format(
                Locale.ROOT,
                "%d stops, %d plans, a window of %.0f x %.0f",
                state.problem().orElseThrow().stops().size(),
                state.front().getValue().plans().size(),
                stage.getWidth(),
                stage.getHeight())));
        for (String tab : List.of("timeline", "workload", "schedule")) {
            showTab(tab);
            selectEveryPlan(tab);
        }
        showTab("timeline");
        panTheMap();
        // In the first plan, the first row of each view has a route to take a stop from.
        frames.frameAfter(
                () -> state.selection()
                        .pick(ShownPlan.found(state.front().getValue().first())),
                () -> true);
        for (String target : List.of("timeline", "map", "drivers", "schedule")) {
            dragAcross(target);
        }
    }

    private void selectEveryPlan(String tab) {
        List<JudgedPlan> plans = onWindow(() -> state.front().getValue().plans());
        List<Double> selections = new ArrayList<>();
        List<Double> maps = new ArrayList<>();
        Duration used = FrameTimer.processorTime();
        for (int turn = 0; turn < WARM_UP + plans.size(); turn++) {
            ShownPlan plan = ShownPlan.found(plans.get(turn % plans.size()));
            if (onWindow(() -> state.selection().plan().getValue().equals(Optional.of(plan)))) {
                continue;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
            Image before = onWindow(frames::picture);
            CompletableFuture<Long> mapShown = onWindow(() -> frames.frameWhen(() -> !before.equals(frames.picture())));
            long began = System.nanoTime();
            selections.add(frames.frameAfter(() -> state.selection().pick(plan), () -> true));
            maps.add((mapShown.join() - began) / 1e6);
        }
        report("select a plan, " + tab + " tab", selections);
        report("  and its map", maps);
        FrameTimer.reportProcessorTime(used, maps.size());
    }

    /** By the arrow keys, to and fro. */
    private void panTheMap() {
        List<Double> times = new ArrayList<>();
        Duration used = FrameTimer.processorTime();
        for (int step = 0; step < WARM_UP + DRAG_STEPS; step++) {
            KeyEvent key = new KeyEvent(
                    KeyEvent.KEY_PRESSED,
                    "",
                    "",
                    step % 4 < 2 ? KeyCode.LEFT : KeyCode.RIGHT,
                    false,
                    false,
                    false,
                    false);
            Image before = onWindow(frames::picture);
            times.add(frames.frameAfter(
                    () -> frames.node("#map").fireEvent(key), () -> !before.equals(frames.picture())));
        }
        report("pan the map", times);
        FrameTimer.reportProcessorTime(used, times.size());
    }

    /** The stop is taken from the timeline or the schedule, and each step goes to another point of the target. */
    private void dragAcross(String target) {
        String tab = target.equals("schedule") ? target : "timeline";
        showTab(tab);
        Node source = onWindow(() -> frames.node("#" + tab));
        Point2D start = onWindow(() -> source.localToScene(
                tab.equals("schedule")
                        ? new Point2D(100, 26 + 1.5 * ((TableView<?>) source).getFixedCellSize())
                        : spots.at(
                                source,
                                0,
                                state.selection()
                                        .routes()
                                        .get(0)
                                        .visits()
                                        .get(0)
                                        .start())));
        frames.frameAfter(() -> fire(source, MouseEvent.MOUSE_PRESSED, start), () -> true);
        Bounds area = onWindow(() ->
                frames.node("#" + target).localToScene(frames.node("#" + target).getLayoutBounds()));
        Random random = new Random(1);
        List<Double> times = new ArrayList<>();
        for (int step = 0; times.size() < WARM_UP + DRAG_STEPS; step++) {
            if (step > 20 * DRAG_STEPS) {
                throw new IllegalStateException("The drag over the " + target + " shows no preview.");
            }
            Point2D point = new Point2D(
                    area.getMinX() + area.getWidth() * (0.2 + 0.6 * random.nextDouble()),
                    area.getMinY() + area.getHeight() * (0.25 + 0.6 * random.nextDouble()));
            String before = onWindow(this::preview);
            double millis = frames.frameAfter(() -> fire(source, MouseEvent.MOUSE_DRAGGED, point), () -> true);
            String after = onWindow(this::preview);
            if (after.contains("→") && !after.equals(before)) {
                times.add(millis);
            }
        }
        frames.frameAfter(() -> fire(source, MouseEvent.MOUSE_RELEASED, new Point2D(0, 0)), () -> true);
        report("preview a drag, " + target, times);
    }

    private void showTab(String name) {
        frames.frameAfter(
                () -> {
                    TabPane tabs = (TabPane) frames.node("#details");
                    tabs.getTabs().stream()
                            .filter(tab -> tab.getId().equals(name + "-tab"))
                            .forEach(tabs.getSelectionModel()::select);
                },
                () -> frames.node("#" + name) != null);
        frames.frameAfter(() -> {}, () -> true);
    }

    private String preview() {
        return frames.node("#drag-card .label") instanceof Label title ? title.getText() : "";
    }
}
