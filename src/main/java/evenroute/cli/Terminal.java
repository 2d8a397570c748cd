package evenroute.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where a command writes: its report to {@code out}, and warnings, errors and progress to {@code err}.
 *
 * @param isWatched whether {@code err} is a screen, where a line of progress can be redrawn
 */
record Terminal(PrintWriter out, PrintWriter err, boolean isWatched) {
    static final int WIDTH = 110;

    static Terminal ofThisProcess() {
        Optional<Console> console = Optional.ofNullable(System.console());
        Charset charset = console.map(Console::charset)
                .filter(own -> !own.equals(StandardCharsets.US_ASCII))
                .orElse(StandardCharsets.UTF_8);
        return new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                errIsScreen().orElse(console.isPresent()));
    }

    /** Java's console speaks for stdin and stdout only. Linux says where stderr goes. */
    private static Optional<Boolean> errIsScreen() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return Optional.of(device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"));
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    void say(String line) {
        out.println(printable(line));
    }

    /** A block of lines, after an empty one. Nothing if there are none. */
    void paragraph(List<String> lines) {
        if (!lines.isEmpty()) {
            out.println();
            lines.forEach(this::say);
        }
    }

    void warn(String warning) {
        error("Warning: " + warning);
    }

    void error(String message) {
        err.println(printable(message));
    }

    /** Names come from files, and a line break or an escape code in one would upset the screen. */
    static String printable(String line) {
        return line.replaceAll("\\p{Cc}", " ");
    }

    /** Breaks prose at spaces, and indents the lines after the first. */
    static List<String> wrapped(String prose, String firstIndent, String indent) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(firstIndent);
        String gap = "";
        for (String word : prose.split("\\s+", -1)) {
            if (!gap.isEmpty() && line.length() + word.length() >= WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder(indent);
                gap = "";
            }
            line.append(gap).append(word);
            gap = " ";
        }
        lines.add(line.toString());
        return lines;
    }
}
