package evenroute.app.platform;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;

/** What Evenroute says of itself. */
public final class Product {
    private Product() {}

    /** Such as "Evenroute 0.1.0". Maven writes the version, so a build without it has none. */
    public static String nameAndVersion() {
        URL version = Product.class.getResource("version.txt");
        return version == null ? "Evenroute" : "Evenroute " + textOf(version).strip();
    }

    static String textOf(URL resource) {
        try (InputStream in = resource.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }
}
