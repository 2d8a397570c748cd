package evenroute.testing;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.testfx.util.WaitForAsyncUtils;

/** Reads the window on its own thread, with patience enough for a busy machine. */
public final class WindowWaits {
    private static final int PATIENCE_SECONDS = Integer.getInteger("evenroute.patience", 120);

    private WindowWaits() {}

    public static void waitUntil(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onWindow(condition));
        } catch (TimeoutException late) {
            throw new AssertionError("The window never got there.", late);
        }
    }

    public static <T> T onWindow(Callable<T> read) {
        return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), read);
    }

    /** Views catch up once a frame, and the slow ones take turns. */
    public static void waitForFrames(int count) {
        CompletableFuture<Boolean> passed = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                if (++frames > count) {
                    stop();
                    passed.complete(true);
                }
            }
        }.start());
        passed.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }
}
