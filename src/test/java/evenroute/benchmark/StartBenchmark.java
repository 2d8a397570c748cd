package evenroute.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times real processes: {@code --help} until it has ended, and the window until Solve can be pressed and the map is
 * painted. It starts {@code target/evenroute.jar}, and the application image and the installed program where they
 * exist. On a server, run it under {@code xvfb-run}.
 */
public final class StartBenchmark {
    private static final int ROUNDS = 7;
    private static final Path JAR = Path.of("target/evenroute.jar");
    private static final Path IMAGE = Path.of("target/package/evenroute/bin/evenroute");
    private static final Path INSTALLED = Path.of("/usr/bin/evenroute");
    /** Instead of the user's own settings. */
    private static final Path HOME = Path.of("target/start-benchmark").toAbsolutePath();

    private StartBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        measure("jar", JAR, List.of(java, "-jar", JAR.toString()));
        measure("application image", IMAGE, List.of(IMAGE.toString()));
        measure("installed", INSTALLED, List.of(INSTALLED.toString()));
    }

    private static void measure(String name, Path file, List<String> command) throws IOException, InterruptedException {
        if (!Files.exists(file)) {
            System.out.println(name + ": not measured, since there is no " + file);
            return;
        }
        boolean hasDisplay = !System.getProperty("os.name").equals("Linux") || System.getenv("DISPLAY") != null;
        double[] helps = new double[ROUNDS];
        double[] windows = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            helps[round] = secondsForHelp(command);
            windows[round] = hasDisplay ? secondsForWindow(command) : Double.NaN;
        }
        System.out.println(name + ": --help " + summaryOf(helps) + "; window "
                + (hasDisplay ? summaryOf(windows) : "not measured, since there is no display"));
    }

    private static double secondsForHelp(List<String> command) throws IOException, InterruptedException {
        long began = System.nanoTime();
        Process process =
                start(Stream.concat(command.stream(), Stream.of("--help")).toList());
        String help = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0 || !help.contains("Exit status")) {
            throw new IllegalStateException("There was no help, but: " + help);
        }
        return secondsSince(began);
    }

    private static double secondsForWindow(List<String> command) throws IOException, InterruptedException {
        long began = System.nanoTime();
        Process process = start(command);
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            boolean ready = output.lines().anyMatch("The window is ready."::equals);
            double seconds = secondsSince(began);
            if (!ready || process.waitFor() != 0) {
                throw new IllegalStateException("The window of " + command + " did not open and close.");
            }
            return seconds;
        }
    }

    private static Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Devenroute.trial=true \"-Duser.home=" + HOME + "\"");
        builder.environment().put("XDG_CONFIG_HOME", HOME.toString());
        builder.environment().put("APPDATA", HOME.toString());
        return builder.start();
    }

    private static double secondsSince(long began) {
        return (System.nanoTime() - began) / 1e9;
    }

    private static String summaryOf(double[] seconds) {
        double median = Arrays.stream(seconds).sorted().toArray()[ROUNDS / 2];
        return String.format(Locale.ROOT, "%.2f s first, %.2f s median", seconds[0], median);
    }
}
