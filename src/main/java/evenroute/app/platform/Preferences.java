package evenroute.app.platform;

import evenroute.drawing.Palette;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.AtomicFile;
import evenroute.format.csv.CsvDialect;
import evenroute.model.BadInputException;
import evenroute.model.internal.Keywords;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the window remembers from day to day, in one small file. A file that is missing, damaged or read-only only
 * means that less is remembered. Safe to share between threads.
 */
public final class Preferences {
    /** Orders come from one folder, work is kept in another, and schedules go to a third. */
    public enum Folder {
        WORK,
        IMPORT,
        EXPORT
    }

    private static final int MOST_RECENT_FILES = 8;
    private static final String RECENT = "recent.";
    private static final String FOLDER = "folder";
    private static final String FIRM = "firm";
    private static final String THEME = "theme";
    private static final String DISTANCES = "distances";
    private static final String SEPARATOR = "csv.separator";
    private static final String DECIMAL_MARK = "csv.decimal";
    private static final String PAPER = "paper";

    private final Path file;
    private final Properties values;
    /** Saving makes these changes to the file as it is then, so that two windows do not undo each other's. */
    private final List<Consumer<Properties>> unsaved = new ArrayList<>();

    public Preferences(Path file) {
        this.file = file;
        values = read(file);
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
        return recentFilesIn(values);
    }

    public void addRecentFile(Path opened) {
        change(changed -> {
            List<Path> files = Stream.concat(
                            Stream.of(opened.toAbsolutePath().normalize()), recentFilesIn(changed).stream())
                    .distinct()
                    .limit(MOST_RECENT_FILES)
                    .toList();
            for (int index = 0; index < files.size(); index++) {
                changed.setProperty(RECENT + index, files.get(index).toString());
            }
        });
    }

    /** Where a file of any kind was last opened or saved. */
    public Optional<Path> folder() {
        return pathOf(values.getProperty(FOLDER));
    }

    /** The one last used for this purpose, or else for any. */
    public Optional<Path> folder(Folder purpose) {
        return pathOf(values.getProperty(keyOf(purpose))).or(this::folder);
    }

    public void useFolderOf(Path used, Folder purpose) {
        String folder = used.toAbsolutePath().resolveSibling("").toString();
        set(FOLDER, folder);
        set(keyOf(purpose), folder);
    }

    /** The firm's file, if one was chosen. */
    public Optional<Path> firm() {
        return pathOf(values.getProperty(FIRM));
    }

    public void useFirm(Path chosen) {
        set(FIRM, chosen.toAbsolutePath().toString());
    }

    public Palette palette() {
        return keyword(THEME, Palette.LIGHT);
    }

    public void usePalette(Palette palette) {
        set(THEME, Keywords.of(palette));
    }

    public DistanceScale scale() {
        return keyword(DISTANCES, DistanceScale.KM);
    }

    public void useScale(DistanceScale scale) {
        set(DISTANCES, Keywords.of(scale));
    }

    public ExportSettings exportSettings() {
        ExportSettings usual = ExportSettings.USUAL;
        return new ExportSettings(
                new CsvDialect(
                        keyword(SEPARATOR, usual.dialect().separator()),
                        keyword(DECIMAL_MARK, usual.dialect().decimalMark())),
                keyword(PAPER, usual.paper()));
    }

    public void useExportSettings(ExportSettings settings) {
        set(SEPARATOR, Keywords.of(settings.dialect().separator()));
        set(DECIMAL_MARK, Keywords.of(settings.dialect().decimalMark()));
        set(PAPER, Keywords.of(settings.paper()));
    }

    public synchronized WindowLayout layout() {
        return WindowLayout.readFrom(values);
    }

    public void useLayout(WindowLayout layout) {
        change(layout::writeTo);
    }

    /** Writes to the disk, which may be slow. Returns whether it could. */
    public boolean save() {
        // One at a time, so that an older state never overwrites a newer one.
        synchronized (file) {
            List<Consumer<Properties>> changes;
            synchronized (this) {
                changes = List.copyOf(unsaved);
            }
            Properties merged = read(file);
            changes.forEach(change -> change.accept(merged));
            try {
                Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
                AtomicFile.write(file, out -> merged.store(out, "Evenroute"));
            } catch (IOException | BadInputException unwritable) {
                return false;
            }
            synchronized (this) {
                unsaved.subList(0, changes.size()).clear();
            }
            return true;
        }
    }

    private <E extends Enum<E>> E keyword(String key, E usual) {
        return Keywords.parse(usual.getDeclaringClass(), values.getProperty(key, ""))
                .orElse(usual);
    }

    private void set(String key, String value) {
        change(changed -> changed.setProperty(key, value));
    }

    private synchronized void change(Consumer<Properties> change) {
        change.accept(values);
        unsaved.add(change);
    }

    private static String keyOf(Folder purpose) {
        return FOLDER + "." + Keywords.of(purpose);
    }

    private static List<Path> recentFilesIn(Properties values) {
        return IntStream.range(0, MOST_RECENT_FILES)
                .mapToObj(index -> pathOf(values.getProperty(RECENT + index)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Properties read(Path file) {
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
        return values;
    }

    private static Optional<Path> pathOf(@Nullable String text) {
        try {
            return Optional.ofNullable(text).filter(name -> !name.isBlank()).map(Path::of);
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }
}
