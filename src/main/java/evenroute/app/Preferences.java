package evenroute.app;

import evenroute.drawing.Palette;
import evenroute.format.AtomicFile;
import evenroute.model.BadInputException;
import evenroute.model.Keywords;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the window remembers from day to day, in one small file. A file that is missing, damaged or read-only only
 * means that less is remembered. Safe to share between threads.
 */
public final class Preferences {
    private static final int MOST_RECENT_FILES = 8;
    private static final String RECENT = "recent.";
    private static final String FOLDER = "folder";
    private static final String THEME = "theme";

    private final Path file;
    private final Properties values = new Properties();

    public Preferences(Path file) {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
    }

    /** Those in the folder where this system keeps a user's settings. */
    public static Preferences ofUser() {
        String system = System.getProperty("os.name");
        Path home = Path.of(System.getProperty("user.home"));
        Path usual = home.resolve(system.startsWith("Mac") ? "Library/Application Support" : ".config");
        Path folder = pathOf(System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME"))
                .orElse(usual);
        return new Preferences(folder.resolve("evenroute").resolve("preferences.properties"));
    }

    /** Another file in the same folder of settings. */
    public Path beside(String name) {
        return file.resolveSibling(name);
    }

    /** Newest first. */
    public synchronized List<Path> recentFiles() {
        return IntStream.range(0, MOST_RECENT_FILES)
                .mapToObj(index -> pathOf(values.getProperty(RECENT + index)))
                .flatMap(Optional::stream)
                .toList();
    }

    public synchronized void addRecentFile(Path opened) {
        List<Path> files = Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT_FILES)
                .toList();
        for (int index = 0; index < files.size(); index++) {
            values.setProperty(RECENT + index, files.get(index).toString());
        }
        useFolderOf(opened);
    }

    /** Where a file was last opened or saved. */
    public Optional<Path> folder() {
        return pathOf(values.getProperty(FOLDER));
    }

    public void useFolderOf(Path used) {
        values.setProperty(FOLDER, used.toAbsolutePath().resolveSibling("").toString());
    }

    public Palette palette() {
        return Keywords.parse(Palette.class, values.getProperty(THEME, "")).orElse(Palette.LIGHT);
    }

    public void usePalette(Palette palette) {
        values.setProperty(THEME, Keywords.of(palette));
    }

    /** Writes to the disk, which may be slow. Returns whether it could. */
    public boolean save() {
        // One at a time, so that an older state never overwrites a newer one.
        synchronized (file) {
            try {
                Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
                AtomicFile.write(file, out -> values.store(out, "Evenroute"));
                return true;
            } catch (IOException | BadInputException unwritable) {
                return false;
            }
        }
    }

    private static Optional<Path> pathOf(@Nullable String text) {
        try {
            return Optional.ofNullable(text).filter(name -> !name.isBlank()).map(Path::of);
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }
}
