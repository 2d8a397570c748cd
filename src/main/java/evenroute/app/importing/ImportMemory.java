package evenroute.app.importing;

import evenroute.format.AtomicFile;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an import's settings for the next day, in one file that is read on first use. A file that is missing, damaged
 * or read-only only means that less is remembered, and one from a later version is left as it is. Safe to share between
 * threads; both methods may be slow.
 */
public final class ImportMemory {
    private final Path file;
    private @Nullable ImportSettings settings;
    private boolean fromLaterVersion;

    public ImportMemory(Path file) {
        this.file = file;
    }

    public synchronized ImportSettings recall() {
        if (settings == null) {
            settings = read();
        }
        return settings;
    }

    /** Returns whether the settings will outlast this run. */
    public synchronized boolean keep(ImportSettings newer) {
        recall();
        settings = newer;
        try {
            if (!fromLaterVersion) {
                Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
                AtomicFile.write(file, newer::write);
            }
            return !fromLaterVersion;
        } catch (IOException | BadInputException unwritable) {
            return false;
        }
    }

    private ImportSettings read() {
        try {
            Optional<ImportSettings> stored = ImportSettings.read(Files.readAllBytes(file));
            fromLaterVersion = stored.isEmpty();
            return stored.orElse(ImportSettings.NONE);
        } catch (IOException missingOrDamaged) {
            return ImportSettings.NONE;
        }
    }
}
