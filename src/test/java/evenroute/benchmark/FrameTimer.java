package evenroute.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/** Acts on the real window from another thread, and times the frames that show the outcome. */
record FrameTimer(Stage stage) {
    /** So many times at the start of each series are not counted. */
    static final int WARM_UP = 40;

    private static final int PATIENCE_SECONDS = 60;

    Image picture() {
        return ((ImageView) node("#map ImageView")).getImage();
    }

    Node node(String selector) {
        return stage.getScene().lookup(selector);
    }

    static void fire(Node view, EventType<MouseEvent> type, Point2D inScene) {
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
    double frameAfter(Runnable action, BooleanSupplier condition) {
        long began = System.nanoTime();
        CompletableFuture<Long> shown = onWindow(() -> {
            action.run();
            Platform.requestNextPulse();
            return frameWhen(condition);
        });
        return (shown.join() - began) / 1e6;
    }

    /** A task posted after layout runs once the frame is handed over, which waits for the last one to be painted. */
    CompletableFuture<Long> frameWhen(BooleanSupplier condition) {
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

    static void report(String what, List<Double> millis) {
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

    /** Of all threads. Unlike the other times, it means something on a busy machine. */
    static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    static void reportProcessorTime(Duration before, int actions) {
        System.out.printf(
                Locale.ROOT,
                "%-30s mean   %5.1f ms%n",
                "  processor time",
                processorTime().minus(before).toMillis() / (double) actions);
    }

    static <T> T onWindow(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, Platform::runLater).join();
    }
}
