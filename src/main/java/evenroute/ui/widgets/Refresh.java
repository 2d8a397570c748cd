package evenroute.ui.widgets;

import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Brings a view up to date at most once a frame, and only while it is in a window. */
public final class Refresh extends AnimationTimer {
    private final Node view;
    private final Runnable update;

    private Refresh(Node view, Runnable update) {
        this.view = view;
        this.update = update;
    }

    /** Updates the view when it appears, and whenever one of the inputs has changed. */
    public static void when(Node view, Runnable update, List<? extends ObservableValue<?>> inputs) {
        Refresh refresh = new Refresh(view, update);
        ChangeListener<Object> wake = (unused, before, after) -> refresh.start();
        view.sceneProperty().addListener(wake);
        inputs.forEach(input -> input.addListener(wake));
    }

    @Override
    public void handle(long now) {
        stop();
        if (view.getScene() != null) {
            update.run();
        }
    }
}
