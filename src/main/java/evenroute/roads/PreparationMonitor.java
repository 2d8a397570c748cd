package evenroute.roads;

import java.util.concurrent.CancellationException;

/** Whoever waits while a map is prepared. It is called on the thread that prepares. */
public interface PreparationMonitor {
    PreparationMonitor UNWATCHED = (doing, shareDone) -> {};

    /**
     * Reports how far it has got.
     *
     * @param doing such as "Reading the roads"
     * @param shareDone of this step, from 0 to 1
     */
    void step(String doing, double shareDone);

    default boolean isCancelled() {
        return false;
    }

    default void stopIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
