package evenroute.app.platform;

import evenroute.format.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * A file as it stood when it was read or written, to tell whether someone else has written it since.
 *
 * @param modified in milliseconds since 1970
 * @param size in bytes; -1 if there was no such file
 */
public record FileStamp(Path path, long modified, long size) {
    public static FileStamp of(Path file) {
        Path path = file.toAbsolutePath().normalize();
        try {
            BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
            return new FileStamp(path, found.lastModifiedTime().toMillis(), found.size());
        } catch (IOException missing) {
            return absent(path);
        }
    }

    /** For a name that is believed to be free. */
    public static FileStamp absent(Path file) {
        return new FileStamp(file.toAbsolutePath().normalize(), 0, -1);
    }

    public boolean exists() {
        return size >= 0;
    }

    public String name() {
        return TextFiles.nameOf(path);
    }
}
