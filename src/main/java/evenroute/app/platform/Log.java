package evenroute.app.platform;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * The file that takes our failures and the libraries' warnings. It is opened only for each entry, so a day with none
 * leaves no file, and two windows and a command can share it, which Java's own rotating handler does not allow.
 */
public final class Log {
    private static final int MOST_BYTES = 500_000;

    private final Path file;

    /** In the folder of these settings. */
    public Log(Preferences preferences) {
        this.file = preferences.beside("evenroute.log");
    }

    public Path file() {
        return file;
    }

    /** Sends all of this program's logging here, and none to the terminal. For a program's start, never a library's. */
    public void takeOver() {
        Logger root = Logger.getLogger("");
        for (Handler other : root.getHandlers()) {
            root.removeHandler(other);
        }
        root.setLevel(Level.WARNING);
        root.addHandler(handler());
    }

    /** Oldest first. Empty if there have been none. */
    public String entries() throws IOException {
        return textOf(older()) + textOf(file);
    }

    Handler handler() {
        return new Handler() {
            @Override
            public void publish(LogRecord entry) {
                append(LogEntry.textOf(entry));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }

    private synchronized void append(String entry) {
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            if (FileStamp.of(file).size() > MOST_BYTES) {
                Files.move(file, older(), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    file, entry.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException unwritable) {
            // The last place left.
            System.err.print(entry);
        }
    }

    private Path older() {
        return file.resolveSibling("evenroute-older.log");
    }

    private static String textOf(Path file) throws IOException {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (NoSuchFileException nothingLogged) {
            return "";
        }
    }
}
