package evenroute.app.platform;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import java.util.stream.Collectors;

/** Spells one entry of the {@link Log}, the same in every locale and time zone. */
final class LogEntry {
    /** A stack that has overflowed has a thousand. */
    private static final int MOST_LINES = 200;

    private LogEntry() {}

    static String textOf(LogRecord entry) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.printf(
                Locale.ROOT,
                "%s %s %s: %s%n",
                entry.getInstant().truncatedTo(ChronoUnit.SECONDS),
                entry.getLevel().getName(),
                entry.getLoggerName(),
                new SimpleFormatter().formatMessage(entry));
        if (entry.getThrown() != null) {
            out.printf(
                    Locale.ROOT,
                    "%s, Java %s, %s, up to %d MB%n",
                    Product.nameAndVersion(),
                    Runtime.version(),
                    System.getProperty("os.name"),
                    Runtime.getRuntime().maxMemory() >> 20);
            entry.getThrown().printStackTrace(out);
        }
        String lineBreak = System.lineSeparator();
        return text.toString().lines().limit(MOST_LINES).collect(Collectors.joining(lineBreak, "", lineBreak));
    }
}
