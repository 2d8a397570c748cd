package evenroute.ui.files;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. Tests put their own in place of the system's dialogs, which no robot can drive. */
public interface FileChoosers {
    Optional<Path> toOpen(Optional<Path> folder);

    /** The suggested name ends in the extension of the file's type. */
    Optional<Path> toSave(Optional<Path> folder, String suggestedName);
}
