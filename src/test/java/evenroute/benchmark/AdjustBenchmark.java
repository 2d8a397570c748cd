package evenroute.benchmark;

import evenroute.app.Methods;
import evenroute.app.Preferences;
import evenroute.app.WorkFiles;
import evenroute.evaluation.JudgedPlan;
import evenroute.testing.ChosenFile;
import evenroute.ui.WorkbenchWindow;
import evenroute.ui.state.SharedState;
import evenroute.ui.state.ShownPlan;
import evenroute.ui.state.Source;
import evenroute.ui.timeline.TimelineSpots;
import evenroute.workspace.KeptRun;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/**
 * Selects each of 200 plans of 1,000 stops in the real window, and drags a stop across the timeline, the schedule and
 * the map. A time runs from posting the action to the JavaFX thread until the frame that shows it is handed over for
 * painting. The map's picture is made in the background and comes in a later frame, so it has a time of its own.
 */
public final class AdjustBenchmark {
    private static final int WARM_UP = 40;
    private static final int DRAG_STEPS = 200;
    /** Between actions, as a person's keys repeat. It lets the views that take turns catch up. */
    private static final long PAUSE_NANOS = 100_000_000;

    private static final int PATIENCE_SECONDS = 60;

    private final Stage stage = new Stage();
    private final SharedState state;
    private final TimelineSpots spots;

    private AdjustBenchmark(Path day) {
        WorkbenchWindow window = new WorkbenchWindow(
                stage, Methods.all(), new ChosenFile(), new Preferences(day.resolveSibling("preferences")));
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
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    private void measure() {
        frameAfter(() -> {}, () -> state.selection().judged().isPresent() && picture() != null);
        System.out.println(onWindow(() -> String.format(
                Locale.ROOT,
                "%d stops, %d plans, a window of %.0f x %.0f",
                state.problem().orElseThrow().stops().size(),
                state.front().getValue().plans().size(),
                stage.getWidth(),
                stage.getHeight())));
        for (String tab : List.of("workload", "timeline", "schedule")) {
            showTab(tab);
            selectEveryPlan(tab);
        }
        for (String target : List.of("timeline", "map", "schedule")) {
            dragAcross(target);
        }
    }

    private void selectEveryPlan(String tab) {
        List<JudgedPlan> plans = onWindow(() -> state.front().getValue().plans());
        List<Double> frames = new ArrayList<>();
        List<Double> maps = new ArrayList<>();
        for (int turn = 0; turn < WARM_UP + plans.size(); turn++) {
            ShownPlan plan = ShownPlan.found(plans.get(turn % plans.size()));
            if (onWindow(() -> state.selection().plan().getValue().equals(Optional.of(plan)))) {
                continue;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
            Image before = onWindow(this::picture);
            CompletableFuture<Long> mapShown = onWindow(() -> frameWhen(() -> !before.equals(picture())));
            long began = System.nanoTime();
            frames.add(frameAfter(() -> state.selection().pick(plan), () -> true));
            maps.add((mapShown.join() - began) / 1e6);
        }
        report("select a plan, " + tab + " tab", frames);
        report("  and its map", maps);
    }

    /** The stop is taken from the timeline or the schedule, and each step goes to another point of the target. */
    private void dragAcross(String target) {
        String tab = target.equals("schedule") ? target : "timeline";
        showTab(tab);
        Node source = onWindow(() -> node("#" + tab));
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
        frameAfter(() -> fire(source, MouseEvent.MOUSE_PRESSED, start), () -> true);
        Bounds area = onWindow(
                () -> node("#" + target).localToScene(node("#" + target).getLayoutBounds()));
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
            double millis = frameAfter(() -> fire(source, MouseEvent.MOUSE_DRAGGED, point), () -> true);
            String after = onWindow(this::preview);
            if (after.contains("→") && !after.equals(before)) {
                times.add(millis);
            }
        }
        frameAfter(() -> fire(source, MouseEvent.MOUSE_RELEASED, new Point2D(0, 0)), () -> true);
        report("preview a drag, " + target, times);
    }

    private void showTab(String name) {
        frameAfter(
                () -> {
                    TabPane tabs = (TabPane) node(".tab-pane");
                    tabs.getTabs().stream()
                            .filter(tab -> tab.getId().equals(name + "-tab"))
                            .forEach(tabs.getSelectionModel()::select);
                },
                () -> node("#" + name) != null);
        frameAfter(() -> {}, () -> true);
    }

    private String preview() {
        return node("#drag-card .label") instanceof Label title ? title.getText() : "";
    }

    private Image picture() {
        return ((ImageView) node("#map ImageView")).getImage();
    }

    private Node node(String selector) {
        return stage.getScene().lookup(selector);
    }

    private static void fire(Node view, EventType<MouseEvent> type, Point2D inScene) {
        Event.fireEvent(
                view,
                new MouseEvent(
                        type,
                        inScene.getX(),
                        inScene.getY(),
                        0,
                        0,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        false,
                        null));
    }

    /** The milliseconds until the first frame after the action in which the condition holds. */
    private double frameAfter(Runnable action, BooleanSupplier condition) {
        long began = System.nanoTime();
        CompletableFuture<Long> shown = onWindow(() -> {
            action.run();
            Platform.requestNextPulse();
            return frameWhen(condition);
        });
        return (shown.join() - began) / 1e6;
    }

    /** A task posted after layout runs once the frame is handed over, which waits for the last one to be painted. */
    private CompletableFuture<Long> frameWhen(BooleanSupplier condition) {
        CompletableFuture<Long> shown = new CompletableFuture<>();
        stage.getScene().addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                if (condition.getAsBoolean()) {
                    Platform.runLater(() -> {
                        stage.getScene().removePostLayoutPulseListener(this);
                        shown.complete(System.nanoTime());
                    });
                }
            }
        });
        return shown.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private static void report(String what, List<Double> millis) {
        List<Double> sorted = millis.stream().skip(WARM_UP).sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%-30s median %5.1f ms, 95th percentile %5.1f ms, longest %5.1f ms, of %d%n",
                what,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 95 / 100),
                sorted.get(sorted.size() - 1),
                sorted.size());
    }

    private static <T> T onWindow(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, Platform::runLater).join();
    }
}
