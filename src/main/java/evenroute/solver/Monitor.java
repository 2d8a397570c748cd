package evenroute.solver;

/** Watches a run and can stop it. Solver threads call it, so it must be quick and safe between threads. */
@FunctionalInterface
public interface Monitor {
    Monitor NONE = progress -> {};

    void report(Progress progress);

    default boolean stopRequested() {
        return false;
    }
}
