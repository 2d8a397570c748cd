package evenroute.ui.state;

import evenroute.model.BadInputException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Tells the user that something they asked for did not work. */
@FunctionalInterface
public interface Complaints {
    void show(String heading, String message);

    /** Bad input explains itself. Anything else is our own fault, and goes to the log as well. */
    default Consumer<Throwable> about(String heading) {
        return failure -> {
            if (failure instanceof BadInputException) {
                show(heading, String.valueOf(failure.getMessage()));
            } else if (failure instanceof OutOfMemoryError) {
                show(
                        heading,
                        "There is not enough memory. Start Evenroute with more, as in \"java -Xmx4g -jar evenroute.jar\".");
            } else {
                Logger.getLogger(Complaints.class.getName()).log(Level.SEVERE, heading, failure);
                show(heading, "This is a fault in Evenroute, not in your data: " + failure);
            }
        };
    }
}
