package evenroute.release;

import java.nio.file.Path;

/** Files that version 0.1.0 wrote. They are never changed: users have their like. */
final class ReleasedFiles {
    private ReleasedFiles() {}

    static Path path(String name) {
        return Promises.FOLDER.resolve("0.1.0").resolve(name);
    }
}
