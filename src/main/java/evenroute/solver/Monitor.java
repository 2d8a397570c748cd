package evenroute.solver;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Watches a run and can stop it. Solver threads call it, so it must be quick and safe between threads. */
@FunctionalInterface
public interface Monitor {
    Monitor NONE = progress -> {};

    static Monitor of(Consumer<Progress> watcher, BooleanSupplier stop) {
        return new Monitor() {
            @Override
            public void report(Progress progress) {
                watcher.accept(progress);
            }

            @Override
            public boolean stopRequested() {
                return stop.getAsBoolean();
            }
        };
    }

    void report(Progress progress);

    default boolean stopRequested() {
        return false;
    }

    /** Where on the front to look hardest, for a method that can. It may change during a run. */
    default Optional<Focus> focus() {
        return Optional.empty();
    }
}
