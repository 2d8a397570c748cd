package evenroute.ui.widgets;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Brings a view up to date at most once a frame, and only while it is in a window. */
public final class ThrottledRefresh extends AnimationTimer {
    private static final Duration LONGEST_REST = Duration.ofMillis(100);

    /** When the next slow view may be updated, by {@link System#nanoTime}; absent during a turn. */
    private static OptionalLong nextTurn = OptionalLong.of(System.nanoTime());

    private final Node view;
    private final Runnable update;
    private final boolean slow;

    private ThrottledRefresh(Node view, Runnable update, boolean slow) {
        this.slow = slow;
        this.view = view;
        this.update = update;
    }

    /** Updates the view when it appears, and whenever one of the inputs has changed. */
    public static void when(Node view, Runnable update, List<? extends ObservableValue<?>> inputs) {
        new ThrottledRefresh(view, update, false).watch(inputs);
    }

    /** Like {@link #when}, but does not wait for the frame: for work that is only handed to the background. */
    public static void atOnce(Node view, Runnable update, List<? extends ObservableValue<?>> inputs) {
        AtomicBoolean posted = new AtomicBoolean();
        ChangeListener<Object> post = (unused, before, after) -> {
            if (!posted.getAndSet(true)) {
                Platform.runLater(() -> {
                    posted.set(false);
                    if (view.getScene() != null && view.getScene().getWindow() != null) {
                        update.run();
                    }
                });
            }
        };
        view.sceneProperty().addListener(post);
        inputs.forEach(input -> input.addListener(post));
    }

    /** Like {@link #when}, for a view that is slow to draw. One of those is updated a frame, so input gets in between. */
    public static void inTurn(Node view, Runnable update, List<? extends ObservableValue<?>> inputs) {
        new ThrottledRefresh(view, update, true).watch(inputs);
    }

    @Override
    public void handle(long now) {
        if (view.getScene() == null) {
            stop();
        } else if (!slow || takeTurn()) {
            stop();
            update.run();
        }
    }

    private void watch(List<? extends ObservableValue<?>> inputs) {
        ChangeListener<Object> wake = (unused, before, after) -> start();
        view.sceneProperty().addListener(wake);
        inputs.forEach(input -> input.addListener(wake));
    }

    /** A turn lasts until its frame is laid out. As long again is left for painting, which the next would wait for. */
    private static boolean takeTurn() {
        long began = System.nanoTime();
        if (nextTurn.isEmpty() || began - nextTurn.getAsLong() < 0) {
            return false;
        }
        nextTurn = OptionalLong.empty();
        Platform.runLater(() -> {
            long ended = System.nanoTime();
            nextTurn = OptionalLong.of(ended + Math.min(ended - began, LONGEST_REST.toNanos()));
        });
        return true;
    }
}
