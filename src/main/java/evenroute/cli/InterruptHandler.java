package evenroute.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Lets a command finish after Ctrl-C. Java ends once its shutdown hooks have returned, so ours asks for a stop and
 * then waits until this is closed.
 */
final class InterruptHandler implements AutoCloseable {
    private static final int MOST_SECONDS_TO_FINISH = 60;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread hook = new Thread(this::stopAndWait, "evenroute-interruption");
    private volatile boolean requested;

    InterruptHandler() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean isRequested() {
        return requested;
    }

    private void stopAndWait() {
        requested = true;
        try {
            finished.await(MOST_SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook has started, and returns now.
        }
    }
}
