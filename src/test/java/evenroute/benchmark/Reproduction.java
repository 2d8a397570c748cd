package evenroute.benchmark;

import evenroute.format.AtomicFile;
import evenroute.model.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the rows that the five papers print, and writes our results beside theirs; see docs/methods.md. */
@Command(name = "Reproduction", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Reproduction implements Callable<Integer> {
    @Option(names = "--only", description = "Rows whose name has this pattern, such as kumar or minocha.*/50/DR.")
    Pattern only = Pattern.compile("");

    @Option(names = "--out", description = "The table. Rows that it already has are not run again.")
    Path table = Path.of("target", "reproduction.csv");

    @Option(names = "--runs", description = "A row is the best of so many runs.")
    int runs = 10;

    @Option(names = "--set", description = "A parameter that departs from the paper's; the table names it.")
    Map<String, String> parameters = new TreeMap<>();

    @Option(names = "--seconds", description = "Starts no more rows after so long.")
    double seconds = Double.POSITIVE_INFINITY;

    private final Consumer<String> out;

    private Reproduction(Consumer<String> out) {
        this.out = out;
    }

    public static void main(String[] args) {
        System.exit(run(System.out::println, args));
    }

    static int run(Consumer<String> out, String... args) {
        return new CommandLine(new Reproduction(out)).execute(args);
    }

    @Override
    public Integer call() throws IOException {
        List<PaperExperiment> chosen = PaperExperiment.all(runs).stream()
                .filter(experiment -> only.matcher(experiment.name()).find())
                .map(experiment -> experiment.departingBy(parameters))
                .toList();
        if (chosen.isEmpty() || runs < 1) {
            System.err.println(
                    "Nothing to run. Give at least one run, and a part of a name such as kumar-2014/C101/25/bi-objective.");
            return 2;
        }
        try {
            reproduce(chosen);
            return 0;
        } catch (BadInputException e) {
            System.err.println(e.getMessage());
            return 2;
        }
    }

    private void reproduce(List<PaperExperiment> chosen) throws IOException {
        AtomicFile.checkWritable(table);
        List<ReproducedRow> lines = new ArrayList<>(ReproducedRow.read(table));
        Deque<PaperExperiment> open = new ArrayDeque<>(chosen);
        open.removeIf(experiment -> lines.stream().anyMatch(experiment::made));
        long started = System.nanoTime();
        while (!open.isEmpty() && (System.nanoTime() - started) / 1e9 < seconds) {
            List<ReproducedRow> fresh = open.remove().run();
            fresh.forEach(line -> out.accept(String.join(",", line.cells())));
            lines.addAll(fresh);
            ReproducedRow.write(lines, table);
        }
        lines.removeIf(line -> chosen.stream().noneMatch(experiment -> experiment.made(line)));
        out.accept("\n" + ReproductionSummary.of(lines));
        out.accept(open.isEmpty() ? "The table is " + table : "Not finished: run this again to go on.");
    }
}
