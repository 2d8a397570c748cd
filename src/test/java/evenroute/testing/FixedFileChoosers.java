package evenroute.testing;

import evenroute.ui.files.FileChoosers;
import java.nio.file.Path;
import java.util.Optional;

/** Stands in for the system's file dialogs: the user always chooses this file, or cancels if there is none. */
public final class FixedFileChoosers implements FileChoosers {
    public volatile Path file;

    @Override
    public Optional<Path> toOpen(Optional<Path> folder) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> toSave(Optional<Path> folder, String suggestedName) {
        return toOpen(folder);
    }
}
