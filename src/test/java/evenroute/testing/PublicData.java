package evenroute.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the public benchmark files, which are not ours to ship. */
public final class PublicData {
    private PublicData() {}

    public static Path folder() {
        return Path.of(System.getProperty("evenroute.data", "../shared/data"));
    }

    /** A file such as {@code solomon/C101.txt}. Skips the calling test if it is absent. */
    public static Path file(String name) {
        Path file = folder().resolve(name);
        assumeTrue(Files.exists(file), "Needs " + name + " in the folder given by -Devenroute.data");
        return file;
    }
}
