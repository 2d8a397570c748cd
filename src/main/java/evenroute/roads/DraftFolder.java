package evenroute.roads;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Builds a folder aside and moves it in whole, with its manifest. */
final class DraftFolder {
    interface Content {
        void writeTo(Path draft) throws IOException;
    }

    private static final String DRAFT = "draft-";

    private DraftFolder() {}

    static void publish(Path folder, String name, Content content) throws IOException {
        Path root = Objects.requireNonNull(folder.toAbsolutePath().getParent());
        folders(root, DRAFT + "\\d{1,18}-\\d+").stream()
                .filter(DraftFolder::isAbandoned)
                .forEach(DraftFolder::delete);
        Path draft = Files.createTempDirectory(
                Files.createDirectories(root), DRAFT + ProcessHandle.current().pid() + "-");
        try {
            content.writeTo(draft);
            MapManifest.write(draft, name);
            moveIn(draft, folder);
        } finally {
            delete(draft);
        }
    }

    /** Another program may have built the same meanwhile, and be using it. */
    private static void moveIn(Path draft, Path folder) throws IOException {
        if (MapManifest.vouchesFor(folder)) {
            return;
        }
        delete(folder);
        try {
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException taken) {
            if (!MapManifest.vouchesFor(folder)) {
                throw taken;
            }
        }
    }

    /** A draft is named for the process that builds it. */
    private static boolean isAbandoned(Path draft) {
        return ProcessHandle.of(
                        Long.parseLong(String.valueOf(draft.getFileName()).split("-", -1)[1]))
                .isEmpty();
    }

    static List<Path> folders(Path root, String pattern) {
        try (Stream<Path> all = Files.list(root)) {
            return all.filter(folder -> String.valueOf(folder.getFileName()).matches(pattern))
                    .toList();
        } catch (IOException nothingPreparedYet) {
            return List.of();
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException failure) {
            Logger.getLogger(DraftFolder.class.getName())
                    .log(Level.FINE, "A folder was gone already, or stays", failure);
        }
    }
}
