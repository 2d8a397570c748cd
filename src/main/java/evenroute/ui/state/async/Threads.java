package evenroute.ui.state.async;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Where slow work runs, and how its results get back to the thread that owns the window. */
public record Threads(Executor background, Executor window) {
    /** Exactly one of the two consumers is called, on the window's thread. */
    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        background.execute(() -> {
            try {
                T result = work.get();
                window.execute(() -> done.accept(result));
            } catch (RuntimeException | Error failure) {
                window.execute(() -> failed.accept(failure));
            }
        });
    }
}
