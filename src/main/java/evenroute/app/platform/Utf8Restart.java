package evenroute.app.platform;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * In the C locale, as under cron and in most containers, Java on Linux cannot name a file that has accents: it loses
 * the letters before the program starts. The system still has the command as it was typed, so that is run again in
 * a UTF-8 locale.
 */
public final class Utf8Restart {
    private static final String LOCALE = "C.UTF-8";
    private static final char LOST_LETTER = '\uFFFD';

    private Utf8Restart() {}

    /** The exit status of the second run. Absent if none is needed or possible, and this one should go on. */
    public static OptionalInt ifNeeded(List<String> args) {
        if (!hasLostLetters(args) || LOCALE.equals(System.getenv("LC_ALL"))) {
            return OptionalInt.empty();
        }
        try {
            ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", script()).inheritIO();
            builder.environment().put("LC_ALL", LOCALE);
            Process second = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(second)));
            return OptionalInt.of(second.onExit().join().exitValue());
        } catch (IOException notLinux) {
            return OptionalInt.empty();
        }
    }

    private static boolean hasLostLetters(List<String> args) {
        if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))) {
            return false;
        }
        String names = String.join(
                "",
                String.join("", args),
                System.getProperty("user.dir"),
                System.getProperty("user.home"),
                String.valueOf(System.getenv("XDG_CONFIG_HOME")),
                String.valueOf(System.getenv("XDG_CACHE_HOME")));
        return names.indexOf(LOST_LETTER) >= 0;
    }

    /** Java can pass on only ASCII here, so the shell spells out each byte. */
    private static String script() throws IOException {
        String typed = Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1);
        String arguments = Stream.of(typed.substring(0, typed.length() - 1).split("\0", -1))
                .skip(1)
                .map(word -> word.chars().mapToObj(Utf8Restart::spelt).collect(Collectors.joining("", " '", "'")))
                .collect(Collectors.joining());
        return "exec \"$(readlink /proc/$PPID/exe)\"" + arguments;
    }

    /** One byte, within single quotes. */
    private static String spelt(int code) {
        if (code == '\'') {
            return "'\\''";
        }
        return code < 0x80 ? Character.toString(code) : "'\"$(printf '\\" + Integer.toOctalString(code) + "')\"'";
    }

    /** Asks as Ctrl-C does, and waits while it writes its plans. */
    private static void stop(Process second) {
        second.destroy();
        second.onExit().join();
    }
}
