package evenroute.cli;

import evenroute.app.platform.Failures;
import evenroute.model.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files that one command writes. One that fails does not keep the others from being written. */
final class ExportBatch {
    private final List<String> written = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    /** The first failure that the user can do nothing about. */
    private @Nullable RuntimeException fault;

    void attempt(String option, Path file, Runnable writing) {
        try {
            writing.run();
            written.add(file.toString());
        } catch (RuntimeException | OutOfMemoryError failure) {
            Optional<String> advice = Failures.adviceOn(failure);
            failures.add(option + " " + file + " was not written. " + advice.orElse(""));
            if (advice.isEmpty() && fault == null) {
                fault = new IllegalStateException(option + " failed", failure);
            }
        }
    }

    /** Throws if any failed, saying which did and which did not. */
    void finish() {
        if (failures.isEmpty()) {
            return;
        }
        String report = String.join("\n", failures)
                + (written.isEmpty() ? "" : "\nWritten all the same: " + String.join(", ", written) + ".");
        throw fault == null ? new BadInputException(report) : new IllegalStateException(report, fault);
    }
}
