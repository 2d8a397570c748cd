package evenroute.app.platform;

import evenroute.model.BadInputException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a user can mend from what is our own fault, for the window and the command line alike. */
public final class Failures {
    private static final int MOST_CAUSES = 20;

    private Failures() {}

    /** What went wrong and what to do about it. Absent if the fault is ours. */
    public static Optional<String> adviceOn(Throwable failure) {
        // Libraries wrap whatever they meet, so a lack of memory may come looking like a damaged file.
        if (causesOf(failure).anyMatch(OutOfMemoryError.class::isInstance)) {
            return Optional.of(onMemory(Runtime.getRuntime().maxMemory(), System.getProperty("evenroute.options")));
        }
        if (failure instanceof InvalidPathException name) {
            return Optional.of(name.getInput() + " cannot be a file's name here: " + name.getReason()
                    + ". If it has accents, start Evenroute in a UTF-8 locale, as with LC_ALL=C.UTF-8.");
        }
        return failure instanceof BadInputException
                ? Optional.of(String.valueOf(failure.getMessage()))
                : Optional.empty();
    }

    /** For a fault of ours. */
    public static void log(String doing, Throwable fault) {
        Logger.getLogger("evenroute").log(Level.SEVERE, doing, fault);
    }

    /** The installed program takes no options for Java on its command line, and has a file of them. */
    static String onMemory(long bytes, @Nullable String optionsFile) {
        String more = "-Xmx" + Math.max(4, 2 * Math.round(bytes / (double) (1 << 30))) + "g";
        String lack = "This needs more than the " + (bytes >> 20) + " MB of memory that Evenroute has. ";
        if (optionsFile == null) {
            return lack + "Start it with more, as in: java " + more + " -jar evenroute.jar";
        }
        return lack + "Set JAVA_TOOL_OPTIONS=" + more + " and start it again, or add the line " + more
                + " to the end of " + optionsFile;
    }

    private static Stream<Throwable> causesOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES);
    }
}
