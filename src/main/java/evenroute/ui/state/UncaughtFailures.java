package evenroute.ui.state;

import evenroute.app.platform.Failures;
import evenroute.model.BadInputException;
import evenroute.ui.state.async.ErrorReporter;
import evenroute.ui.state.work.SharedState;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Takes the failures that nothing else has caught, on any thread. A view that fails may do so in every frame, and
 * others may fail after it. So each failure is logged once a while, and only the first after a quiet spell is shown.
 */
public final class UncaughtFailures implements Thread.UncaughtExceptionHandler {
    private static final String HEADING = "Something went wrong in the window";
    private static final Duration QUIET = Duration.ofSeconds(30);
    private static final Duration BETWEEN_REPEATS_IN_THE_LOG = Duration.ofMinutes(10);
    private static final int FRAMES_THAT_TELL_ONE_FROM_ANOTHER = 5;

    private final SharedState state;
    private final InstantSource clock;
    private final Map<String, Instant> logged = new HashMap<>();
    private Instant latest = Instant.MIN;

    public UncaughtFailures(SharedState state, InstantSource clock) {
        this.state = state;
        this.clock = clock;
    }

    @Override
    public synchronized void uncaughtException(Thread thread, Throwable failure) {
        if (failure instanceof BadInputException) {
            later(() -> state.errors().about("That cannot be done").accept(failure));
            return;
        }
        Instant now = clock.instant();
        logged.values().removeIf(then -> then.plus(BETWEEN_REPEATS_IN_THE_LOG).isBefore(now));
        boolean isNew = logged.putIfAbsent(kindOf(failure), now) == null;
        boolean afterQuiet = latest.plus(QUIET).isBefore(now);
        latest = now;
        if (isNew) {
            Failures.log("Uncaught on the thread " + thread.getName(), failure);
        }
        if (afterQuiet) {
            String message = Failures.adviceOn(failure).orElse(ErrorReporter.OUR_FAULT);
            later(() -> state.errors().show(HEADING, message));
        } else if (isNew) {
            later(() -> state.status().set(HEADING + " again. See Help > Show the log."));
        }
    }

    /** Never within the frame that has just failed. */
    private void later(Runnable action) {
        state.threads().window().execute(action);
    }

    private static String kindOf(Throwable failure) {
        return failure.getClass().getName()
                + Arrays.stream(failure.getStackTrace())
                        .limit(FRAMES_THAT_TELL_ONE_FROM_ANOTHER)
                        .toList();
    }
}
