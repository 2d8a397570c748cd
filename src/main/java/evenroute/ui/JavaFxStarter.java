package evenroute.ui;

import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Starts JavaFX, or says why it cannot start. */
final class JavaFxStarter {
    private static final String NO_DISPLAY = "No window can open, because there is no display to open it on."
            + " Start Evenroute from a desktop session, or connect with \"ssh -X\".";

    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private JavaFxStarter() {}

    static void connect() throws NoWindowException {
        boolean needsX = System.getProperty("os.name").equals("Linux") && System.getProperty("glass.platform") == null;
        if (needsX && System.getenv().getOrDefault("DISPLAY", "").isBlank()) {
            throw new NoWindowException(NO_DISPLAY);
        }
        // Java2D paints the map in memory, and must not start a second toolkit for it.
        System.setProperty("java.awt.headless", "true");
        // The window is in English, and JavaFX would word its own buttons in the system's language.
        Locale.setDefault(Locale.ENGLISH);
        // JavaFX warns whenever it runs from the class path, as it does from a single jar.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        try {
            Platform.startup(() -> {});
        } catch (RuntimeException | LinkageError failure) {
            throw new NoWindowException(explain(failure));
        }
    }

    static String explain(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String detail = String.valueOf(cause.getMessage());
        String words = detail.toLowerCase(Locale.ROOT);
        if (words.contains("display")) {
            return NO_DISPLAY;
        }
        if (words.contains("gtk") || words.contains("libx") || words.contains("libglass.so")) {
            return "No window can open, because GTK 3 is missing. Install it, for example with"
                    + " \"sudo apt install libgtk-3-0 libxtst6\" or \"sudo dnf install gtk3 libXtst\".";
        }
        return "No window can open, because JavaFX did not start (" + detail + ")."
                + " Build Evenroute on this computer with \"mvn package\", which fetches the JavaFX that fits it.";
    }
}
