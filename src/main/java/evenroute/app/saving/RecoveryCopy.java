package evenroute.app.saving;

import evenroute.app.FileContents;
import evenroute.app.platform.FileStamp;
import evenroute.format.AtomicFile;
import evenroute.model.BadInputException;
import evenroute.solver.Solver;
import evenroute.workspace.Work;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * One window's copy of its unsaved work, in a folder of its own. The window holds a lock on a file there, which the
 * system lifts when the process ends, however it ends. So a copy that can be locked is one that a crash left behind.
 * Every method may be slow, and throws a {@link BadInputException} if the disk refuses.
 */
public final class RecoveryCopy {
    /**
     * What the work is, without reading it.
     *
     * @param title what the window called it
     * @param source the file or sample that it began as
     * @param file where it was last saved
     */
    public record Origin(String title, String source, Optional<FileStamp> file) {}

    private static final String WORK = "work" + WorkFiles.EXTENSION;
    private static final String ORIGIN = "origin.properties";
    private static final String LOCK = "lock";

    /** On Unix, merely trying a lock that this process already holds would lift it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private RecoveryCopy(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** An empty one, in a new folder under this one. */
    public static RecoveryCopy createIn(Path home) {
        try {
            // Such a folder is the user's alone.
            Path folder = Files.createTempDirectory(Files.createDirectories(home), "window-");
            return claim(folder).orElseThrow(() -> new IOException("its lock cannot be taken"));
        } catch (IOException failure) {
            throw new BadInputException(home + " cannot be written: " + failure.getMessage() + ".", failure);
        }
    }

    /** Claims the newest copy that no window holds, other than those passed over. */
    public static Optional<RecoveryCopy> leftIn(Path home, Set<Path> passedOver) {
        List<Path> folders = foldersIn(home);
        // A young, empty folder may be one that a window is just about to lock.
        long yesterday = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
        folders.stream()
                .filter(folder ->
                        !workIn(folder).exists() && FileStamp.of(folder).modified() < yesterday)
                .forEach(folder -> claim(folder).ifPresent(RecoveryCopy::discard));
        List<FileStamp> newestFirst = folders.stream()
                .map(RecoveryCopy::workIn)
                .filter(work -> work.exists() && !passedOver.contains(work.path()))
                .sorted(Comparator.comparingLong(FileStamp::modified).reversed())
                .toList();
        for (FileStamp work : newestFirst) {
            Optional<RecoveryCopy> copy = claim(work.path().resolveSibling(""));
            if (copy.isPresent()) {
                return copy;
            }
        }
        return Optional.empty();
    }

    public FileStamp file() {
        return workIn(folder);
    }

    /** If that note is lost or damaged, the work still opens, as if it had never been saved. */
    public Origin origin() {
        Properties note = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(ORIGIN))) {
            note.load(in);
            Optional<FileStamp> saved = Optional.ofNullable(note.getProperty("file"))
                    .map(path -> new FileStamp(
                            Path.of(path),
                            Long.parseLong(note.getProperty("modified")),
                            Long.parseLong(note.getProperty("size"))));
            return new Origin(note.getProperty("title", "a day"), note.getProperty("source", "recovered"), saved);
        } catch (IOException | IllegalArgumentException damaged) {
            return new Origin("a day", "recovered", Optional.empty());
        }
    }

    public FileContents read(List<Solver> methods) {
        return FileContents.of(WorkFiles.open(folder.resolve(WORK), methods)).savedIn(origin().file());
    }

    public void keep(Work work, Origin origin) {
        Origin known = origin();
        if (!origin.equals(known)) {
            if (!known.file().equals(origin.file())) {
                // Or a crash between the two writes would offer to save one day over another's file.
                clear();
            }
            AtomicFile.write(folder.resolve(ORIGIN), out -> noteOf(origin).store(out, null));
        }
        WorkFiles.save(folder.resolve(WORK), work);
    }

    /** Leaves nothing to offer. */
    public void clear() {
        try {
            Files.deleteIfExists(folder.resolve(WORK));
        } catch (IOException failure) {
            throw new BadInputException(folder.resolve(WORK) + " cannot be removed.", failure);
        }
    }

    /** Removes the copy and its folder, as far as it can. */
    public void discard() {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(file -> !file.endsWith(LOCK)).toList()) {
                Files.deleteIfExists(file);
            }
            lock.close(); // Windows keeps a file that is open.
            Files.deleteIfExists(folder.resolve(LOCK));
            Files.deleteIfExists(folder);
        } catch (IOException | UncheckedIOException failure) {
            passOver(failure);
        }
        release();
    }

    /** Leaves the copy for another window to offer. */
    public void release() {
        try {
            lock.close();
        } catch (IOException failure) {
            passOver(failure);
        }
        HELD.remove(folder);
    }

    private static Properties noteOf(Origin origin) {
        Properties note = new Properties();
        note.setProperty("title", origin.title());
        note.setProperty("source", origin.source());
        origin.file().ifPresent(file -> {
            note.setProperty("file", file.path().toString());
            note.setProperty("modified", Long.toString(file.modified()));
            note.setProperty("size", Long.toString(file.size()));
        });
        return note;
    }

    private static FileStamp workIn(Path folder) {
        return FileStamp.of(folder.resolve(WORK));
    }

    private static List<Path> foldersIn(Path home) {
        try (Stream<Path> folders = Files.list(home)) {
            return folders.filter(folder ->
                            Files.exists(folder.resolve(LOCK)) || workIn(folder).exists())
                    .toList();
        } catch (IOException | UncheckedIOException none) {
            return List.of();
        }
    }

    private static Optional<RecoveryCopy> claim(Path wanted) {
        Path folder = wanted.toAbsolutePath().normalize();
        if (!HELD.add(folder)) {
            return Optional.empty();
        }
        try {
            FileChannel lock =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (takes(lock)) {
                return Optional.of(new RecoveryCopy(folder, lock));
            }
            lock.close();
        } catch (IOException failure) {
            passOver(failure);
        }
        HELD.remove(folder);
        return Optional.empty();
    }

    /** Where the disk has no locks, a copy offered twice is better than none. */
    private static boolean takes(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    private static void passOver(Exception failure) {
        Logger.getLogger(RecoveryCopy.class.getName()).log(Level.FINE, "A recovery folder was left as it is", failure);
    }
}
