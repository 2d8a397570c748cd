package evenroute.benchmark;

import evenroute.testing.PublicData;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Every figure of docs/benchmarks.md. Each benchmark gets a JVM of its own, since some time a cold start. */
public final class All {
    private static final List<String> SMALL_HEAP = List.of("-Xmx256m");
    private static final List<String> ROADS_HEAP = List.of("-Xmx1g");

    private All() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        run(EngineBenchmark.class, args);
        run(WeekBenchmark.class);
        run(StartBenchmark.class);
        run(WindowBenchmark.class);
        run(AdjustBenchmark.class);
        run(ReplanBenchmark.class);
        run(WorkFileBenchmark.class);
        run(ImportBenchmark.class, "csv");
        run(ImportBenchmark.class, "xlsx");
        run(ImportBenchmark.class, "xls");
        run(SMALL_HEAP, OversizedFiles.class);
        run(LongFuzz.class);
        run(WindowSoak.class);
        if (Files.exists(PublicData.folder().resolve("osm"))) {
            run(ROADS_HEAP, RoadsBenchmark.class);
            run(ROADS_HEAP, MapBenchmark.class);
            run(ROADS_HEAP, AddressBenchmark.class);
        }
    }

    static void run(Class<?> benchmark, String... args) throws IOException, InterruptedException {
        run(List.of(), benchmark, args);
    }

    private static void run(List<String> javaOptions, Class<?> benchmark, String... args)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(javaOptions); // Last, so that they override this JVM's own.
        command.addAll(List.of("-classpath", System.getProperty("java.class.path"), benchmark.getName()));
        command.addAll(List.of(args));
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        if (status != 0) {
            throw new IllegalStateException(benchmark.getSimpleName() + " ended with status " + status + ".");
        }
    }
}
