package evenroute.solver;

import java.util.Optional;

/** Watches a run and can stop it. Solver threads call it, so it must be quick and safe between threads. */
@FunctionalInterface
public interface Monitor {
    Monitor NONE = progress -> {};

    void report(Progress progress);

    default boolean stopRequested() {
        return false;
    }

    /** Where on the front to look hardest, for a method that can. It may change during a run. */
    default Optional<Focus> focus() {
        return Optional.empty();
    }
}
