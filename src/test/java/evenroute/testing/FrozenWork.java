package evenroute.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Saved work in each version of the format, using every key. These files are never changed: users have their like. */
public final class FrozenWork {
    private FrozenWork() {}

    public static String inVersion(int version) {
        return read("version-" + version);
    }

    /** A day cannot have both plain tables and roads, so these keys have a file of their own. */
    public static String onRoadsInVersion(int version) {
        return read("version-" + version + "-roads");
    }

    private static String read(String stem) {
        String name = "/evenroute/app/" + stem + ".evenroute";
        try (InputStream in = Objects.requireNonNull(FrozenWork.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
