package evenroute.format;

import evenroute.model.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Writes a file whole or not at all: a failure or a crash leaves the earlier file as it was. */
public final class AtomicFile {
    /** Writes a file's bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final String DRAFT = ".evenroute-%s.tmp";
    private static final String THIS_RUN = UUID.randomUUID().toString();
    private static final AtomicLong DRAFTS = new AtomicLong();
    private static final Duration TIME_TO_LOCK = Duration.ofSeconds(2);
    private static final Duration SURELY_STALE = Duration.ofDays(1);
    private static final Logger LOG = Logger.getLogger(AtomicFile.class.getName());

    private AtomicFile() {}

    /** Throws a {@link BadInputException} that says why, if the file cannot be written. */
    public static void write(Path file, Content content) {
        checkWritable(file);
        try {
            if (isStream(file)) {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                replace(destinationOf(file), content);
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    /** Finds out now, by trying, what would stop a later {@link #write}. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Give a file's name.");
        }
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(file + " cannot be written: there is no folder " + folder + ".");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new BadInputException(file + " is read-only. Choose another name.");
        }
        try {
            if (!isStream(file)) {
                Files.delete(Files.createFile(draftBeside(destinationOf(file))));
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    /** A program that is killed while it writes leaves its draft behind. One that is being written is locked. */
    private static void removeStaleDraftsBeside(Path file) {
        try (DirectoryStream<Path> drafts =
                Files.newDirectoryStream(file.toAbsolutePath().resolveSibling(""), DRAFT.formatted("*"))) {
            drafts.forEach(AtomicFile::removeIfStale);
        } catch (IOException | DirectoryIteratorException failure) {
            LOG.log(Level.FINE, "The folder cannot be searched for old drafts", failure);
        }
    }

    private static void removeIfStale(Path draft) {
        // Even to open one of our own would release its lock.
        if (String.valueOf(draft.getFileName()).contains(THIS_RUN)
                || !Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try {
            Duration age = Duration.between(Files.getLastModifiedTime(draft).toInstant(), Instant.now());
            if (age.compareTo(SURELY_STALE) > 0 || (age.compareTo(TIME_TO_LOCK) > 0 && isUnlocked(draft))) {
                Files.delete(draft);
            }
        } catch (IOException | OverlappingFileLockException failure) {
            LOG.log(Level.FINE, "An old draft stays", failure);
        }
    }

    private static boolean isUnlocked(Path draft) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        }
    }

    /** Until the channel is closed. Some network drives have no locks, and must still be written to. */
    private static void lock(FileChannel channel) {
        try {
            channel.tryLock();
        } catch (IOException noLocks) {
            LOG.log(Level.FINE, "A draft cannot be locked", noLocks);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        removeStaleDraftsBeside(file);
        Path draft = draftBeside(file);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                keepPermissions(file, draft);
                lock(channel);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void keepPermissions(Path file, Path draft) throws IOException {
        if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
    }

    /** A pipe or a terminal must be written to, not replaced. */
    private static boolean isStream(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    /** A link stays a link. */
    private static Path destinationOf(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file;
    }

    private static Path draftBeside(Path file) {
        return file.resolveSibling(DRAFT.formatted(THIS_RUN + "-" + DRAFTS.incrementAndGet()));
    }

    private static BadInputException cannotWrite(Path file, IOException failure) {
        String reason = failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
        if (failure instanceof AccessDeniedException || reason == null) {
            reason = "permission is denied, or another program has it open";
        }
        return new BadInputException(file + " cannot be written: " + reason + ". Choose another place.", failure);
    }
}
