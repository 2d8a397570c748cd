package evenroute.format;

import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file, which stay on the disk until they are asked for. So a reader can see that there is too much
 * before it takes any in. Whatever goes wrong is thrown as a {@link BadInputException}.
 */
public final class Input {
    /** Enough to tell a file's format by. */
    static final int START = 1 << 20;

    private final String name;
    private final long size;
    /** Absent if all the bytes are at hand. */
    private final @Nullable Path file;

    private final byte[] atHand;

    private Input(String name, long size, @Nullable Path file, byte[] atHand) {
        this.name = name;
        this.size = size;
        this.file = file;
        this.atHand = atHand;
    }

    /** The name is what messages call it. */
    public static Input of(String name, byte[] bytes) {
        return new Input(name, bytes.length, null, bytes);
    }

    public static Input of(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Choose a file in it.");
        }
        String name = TextFiles.nameOf(file);
        try (InputStream in = Files.newInputStream(file)) {
            if (!Files.isRegularFile(file)) {
                // A pipe can be read only once.
                return of(name, in.readNBytes((SizeLimit.FILE_MEGABYTES.most() << 20) + 1))
                        .within(SizeLimit.FILE_MEGABYTES);
            }
            byte[] start = in.readNBytes(START);
            return start.length < START ? of(name, start) : new Input(name, Files.size(file), file, start);
        } catch (NoSuchFileException missing) {
            throw new BadInputException("There is no file " + file + ".", missing);
        } catch (AccessDeniedException denied) {
            throw new BadInputException(file + " cannot be read: permission is denied.", denied);
        } catch (IOException failure) {
            throw unreadable(file.toString(), failure);
        }
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    long size() {
        return size;
    }

    /** Absent if the bytes are in memory. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Itself, unless it has more megabytes than the limit. */
    public Input within(SizeLimit megabytes) {
        megabytes.checkBytes(name + " is too large, at", size);
        return this;
    }

    /** The first megabyte or more, or all there is. Leave it unchanged. */
    public byte[] start() {
        return atHand;
    }

    /** Leave them unchanged. */
    public byte[] bytes() {
        within(SizeLimit.FILE_MEGABYTES);
        try {
            return file == null ? atHand : Files.readAllBytes(file);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    InputStream open() throws IOException {
        return file == null ? new ByteArrayInputStream(atHand) : Files.newInputStream(file);
    }

    static BadInputException unreadable(String name, IOException failure) {
        return new BadInputException(name + " cannot be read: " + failure.getMessage(), failure);
    }
}
