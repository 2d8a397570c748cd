package evenroute.ui.widgets;

import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Brings a view up to date at most once a frame, and only while it is in a window. */
public final class Refresh extends AnimationTimer {
    /** The last frame in which a slow view had its turn. */
    private static long takenFrame;

    private final Node view;
    private final Runnable update;
    private final boolean slow;

    private Refresh(Node view, Runnable update, boolean slow) {
        this.slow = slow;
        this.view = view;
        this.update = update;
    }

    /** Updates the view when it appears, and whenever one of the inputs has changed. */
    public static void when(Node view, Runnable update, List<? extends ObservableValue<?>> inputs) {
        new Refresh(view, update, false).watch(inputs);
    }

    /** The same for a view that is slow to draw. Only one of those is updated in a frame, so input gets in between. */
    public static void inTurn(Node view, Runnable update, List<? extends ObservableValue<?>> inputs) {
        new Refresh(view, update, true).watch(inputs);
    }

    @Override
    public void handle(long frame) {
        if (view.getScene() == null) {
            stop();
        } else if (!slow || takeTurn(frame)) {
            stop();
            update.run();
        }
    }

    private void watch(List<? extends ObservableValue<?>> inputs) {
        ChangeListener<Object> wake = (unused, before, after) -> start();
        view.sceneProperty().addListener(wake);
        inputs.forEach(input -> input.addListener(wake));
    }

    private static boolean takeTurn(long frame) {
        boolean free = frame != takenFrame;
        takenFrame = frame;
        return free;
    }
}
