package evenroute.ui.state.async;

import evenroute.app.platform.Failures;
import java.util.function.Consumer;

/** Tells the user that something they asked for did not work. */
@FunctionalInterface
public interface ErrorReporter {
    String OUR_FAULT = "This is a fault in Evenroute, not in your data. Your work is still open, and can be saved."
            + " To report the fault, send what is under Help > Show the log.";

    void show(String heading, String message);

    /** What the user can mend explains itself. Anything else is our own fault, and goes to the log. */
    default Consumer<Throwable> about(String heading) {
        return failure -> show(heading, Failures.adviceOn(failure).orElseGet(() -> {
            Failures.log(heading, failure);
            return OUR_FAULT;
        }));
    }
}
