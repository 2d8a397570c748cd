package evenroute.benchmark;

import evenroute.model.BadInputException;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The default method's figures in docs/benchmarks.md, and those of its peers. */
@Command(name = "EngineBenchmark", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class EngineBenchmark implements Callable<Integer> {
    private static final List<String> WITHOUT_PUBLIC_FILES = List.of("cold", "every-rule", "store", "sizes");
    private static final List<String> FOR_TUNING = List.of("store", "solomon", "thousand", "fronts");

    @Option(names = "--only", split = ",", description = "The rows to run. Without it, all of them.")
    List<String> only = List.of();

    @Option(names = "--out", description = "The log. Trials that it already has are not run again.")
    Path table = Path.of("target", "engine-benchmark.csv");

    @Option(names = "--tuning", description = "Five minutes: a few rows, one seed, and the files that are tuned on.")
    boolean isTuning;

    @Option(
            names = "--seeds",
            description = "The runs for a mean. The longest rows and --tuning take one all the same.")
    int seeds = TrialRunner.SEEDS;

    @Option(names = "--pace", description = "Takes so many iterations for a second of a thread, so that runs repeat.")
    long pace;

    private final Consumer<String> out;

    private EngineBenchmark(Consumer<String> out) {
        this.out = out;
    }

    public static void main(String[] args) {
        System.exit(run(System.out::println, args));
    }

    static int run(Consumer<String> out, String... args) {
        return new CommandLine(new EngineBenchmark(out)).execute(args);
    }

    private Map<String, Consumer<TrialRunner>> rows() {
        Map<String, Consumer<TrialRunner>> rows = new LinkedHashMap<>();
        rows.put("cold", ScaleRows::coldStart);
        rows.put("every-rule", ScaleRows::coldStartWithEveryRule);
        rows.put("store", FrontRows::store);
        rows.put("solomon", DistanceRows::solomon);
        rows.put("thousand", DistanceRows::thousand);
        rows.put("vrplib", DistanceRows::vrplib);
        rows.put("fronts", FrontRows::references);
        rows.put("fleet", DistanceRows::fleet);
        rows.put("days", WorkingDayRows::days);
        rows.put("reloads", WorkingDayRows::reloads);
        rows.put("fleet-costs", WorkingDayRows::fleetCosts);
        rows.put("fees", WorkingDayRows::fees);
        rows.put("li-lim", WorkingDayRows::liAndLim);
        rows.put("papers", PaperRows::threePapers);
        rows.put("zhou", PaperRows::zhou);
        rows.put("threads", ScaleRows::threads);
        rows.put("sizes", ScaleRows::sizes);
        rows.put("pooled", FrontRows::pooled);
        rows.put("short-end", DistanceRows::shortEnd);
        rows.put("peers", trials -> PeerRow.run(trials, table.resolveSibling("quality-against-time.svg")));
        return rows;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, Consumer<TrialRunner>> rows = rows();
        List<String> usual = isTuning ? FOR_TUNING : List.copyOf(rows.keySet());
        List<String> chosen = only.isEmpty() ? usual : only;
        for (String name : chosen) {
            if (!rows.containsKey(name)) {
                out.accept("There is no row \"" + name + "\". Choose from " + String.join(", ", rows.keySet()) + ".");
                return 2;
            }
        }
        try {
            TrialRunner trials = new TrialRunner(new TrialLog(table), isTuning, isTuning ? 1 : seeds, pace, out);
            for (String name : chosen) {
                if (WITHOUT_PUBLIC_FILES.contains(name) || Files.isDirectory(PublicData.folder())) {
                    rows.get(name).accept(trials);
                } else {
                    out.accept(name + ": skipped. It needs the public files in the folder given by -Devenroute.data.");
                }
            }
            return 0;
        } catch (BadInputException e) {
            out.accept(e.getMessage());
            return 2;
        }
    }
}
