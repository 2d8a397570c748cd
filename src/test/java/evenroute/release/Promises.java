package evenroute.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;

/**
 * What a release promises, as lines that each state one fact. A later build keeps the promise if it still states every
 * line, so additions pass.
 */
public enum Promises {
    LIBRARY("library.txt"),
    COMMANDS("commands.txt"),
    OUTPUTS("outputs.txt");

    static final Path FOLDER = Path.of("src/test/resources/evenroute/release");

    private final String file;

    Promises(String file) {
        this.file = file;
    }

    /** Renews the listings from the Evenroute on the class path, unless it breaks one of them. */
    public static void main(String[] args) throws Exception {
        Path scratch = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "promises");
        for (Promises promises : values()) {
            SortedSet<String> now = promises.ofThisBuild(scratch);
            List<String> broken = broken(Files.exists(promises.path()) ? promises.released() : List.of(), now);
            if (!broken.isEmpty()) {
                throw new IllegalStateException("This build breaks " + promises.file + ": " + broken);
            }
            Files.writeString(promises.path(), String.join("\n", now) + "\n");
            System.out.println("Wrote " + now.size() + " lines to " + promises.path());
        }
    }

    static List<String> broken(Collection<String> released, Collection<String> now) {
        return released.stream().filter(line -> !now.contains(line)).toList();
    }

    List<String> released() throws IOException {
        try (Stream<String> lines = Files.lines(path(), UTF_8)) {
            return lines.toList();
        }
    }

    SortedSet<String> ofThisBuild(Path scratch) throws Exception {
        return switch (this) {
            case LIBRARY -> LibraryListing.ofExportedPackages();
            case COMMANDS -> CommandListing.ofEvenroute(scratch);
            case OUTPUTS -> OutputListing.ofEvenroute(scratch);
        };
    }

    private Path path() {
        return FOLDER.resolve(file);
    }
}
