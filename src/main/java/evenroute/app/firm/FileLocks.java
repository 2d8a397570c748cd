package evenroute.app.firm;

import evenroute.format.TextFiles;
import evenroute.model.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Lets one thread of one program change a file at a time. The lock is on an empty file beside it, since the file itself
 * is replaced. The system frees it if the program dies.
 */
final class FileLocks {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration PAUSE = Duration.ofMillis(20);

    private FileLocks() {}

    /** The system's locks are for whole programs, so threads take turns here. */
    static synchronized <T> T holding(Path file, Supplier<T> work) throws IOException {
        Path real = Files.exists(file) ? file.toRealPath() : file;
        Path lockFile = real.resolveSibling("." + TextFiles.nameOf(real) + ".lock");
        try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (channel.tryLock() == null) {
                if (System.nanoTime() - deadline > 0) {
                    throw new BadInputException(
                            "Another Evenroute is still writing " + file + ". Try again in a moment.");
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
            return work.get();
        }
    }
}
