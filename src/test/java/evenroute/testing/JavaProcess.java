package evenroute.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Starts a class in a JVM of its own, with no display, and with the folder as its home and working folder. */
public final class JavaProcess {
    private JavaProcess() {}

    /** The arguments are Java's options, the class, and its own. Errors come with the output. */
    public static ProcessBuilder in(Path folder, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeAll(
                        Set.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "JAVA_TOOL_OPTIONS"));
        return builder;
    }

    /** Waits for its end, and fails unless that is with status 0. */
    public static String outputOf(Process process) throws IOException, InterruptedException {
        try {
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new AssertionError("It ended with status " + process.exitValue() + ":\n" + output);
            }
            return output;
        } finally {
            process.destroyForcibly();
        }
    }
}
