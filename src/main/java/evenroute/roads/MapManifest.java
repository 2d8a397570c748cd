package evenroute.roads;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The file that is written last into a prepared map's folder. It tells a whole, current map from any other. */
final class MapManifest {
    /** Raised whenever anything in the folder would be built differently. */
    static final String FORMAT = "5";

    static final String FILE = "prepared.properties";

    /** Holds folders that are built after the manifest, each with one of its own. */
    static final String ADDED_LATER = "hierarchies";

    private MapManifest() {}

    static void write(Path folder, String mapName) throws IOException {
        Properties values = new Properties();
        values.setProperty("name", mapName);
        values.setProperty("format", FORMAT);
        values.setProperty("checksum", checksumOf(folder));
        try (OutputStream out = Files.newOutputStream(folder.resolve(FILE))) {
            values.store(out, null);
        }
    }

    /** Of the extract's file. Absent if the folder was never finished. */
    static Optional<String> nameIn(Path folder) {
        return Optional.ofNullable(read(folder).getProperty("name"));
    }

    static boolean vouchesFor(Path folder) {
        Properties values = read(folder);
        try {
            return FORMAT.equals(values.getProperty("format"))
                    && checksumOf(folder).equals(values.getProperty("checksum"));
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    private static Properties read(Path folder) {
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(FILE))) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
        return values;
    }

    private static String checksumOf(Path folder) throws IOException {
        CRC32C checksum = new CRC32C();
        for (Path file : coveredIn(folder)) {
            try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
        return Long.toHexString(checksum.getValue());
    }

    /** In order. What is added later is not even listed, since another program may be at work there. */
    private static List<Path> coveredIn(Path folder) throws IOException {
        List<Path> covered = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry :
                    entries.filter(any -> !any.endsWith(ADDED_LATER)).sorted().toList()) {
                if (Files.isDirectory(entry)) {
                    covered.addAll(coveredIn(entry));
                } else if (isCovered(entry)) {
                    covered.add(entry);
                }
            }
        }
        return covered;
    }

    /** File managers leave hidden files in folders that they show. */
    private static boolean isCovered(Path file) {
        String name = String.valueOf(file.getFileName());
        return Files.isRegularFile(file) && !name.equals(FILE) && !name.startsWith(".");
    }
}
