package evenroute.ui;

import java.util.List;
import java.util.Objects;
import javafx.scene.image.Image;

/** The window's icon: three routes of nearly one length. The script in {@code icons} makes its files. */
final class Logo {
    private Logo() {}

    /** The system picks the one that fits. */
    static List<Image> sizes() {
        return List.of(image(32), large());
    }

    static Image large() {
        return image(128);
    }

    private static Image image(int pixels) {
        return new Image(Objects.requireNonNull(Logo.class.getResource("logo-" + pixels + ".png"))
                .toExternalForm());
    }
}
