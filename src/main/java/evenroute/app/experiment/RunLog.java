package evenroute.app.experiment;

import evenroute.format.Input;
import evenroute.format.TextFiles;
import evenroute.format.csv.CsvDialect;
import evenroute.format.csv.RunTableReader;
import evenroute.workspace.RunRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The finished runs of an experiment, and the CSV file from which it can go on. Rows of other experiments stay there. */
public final class RunLog implements AutoCloseable {
    /** The file is written whole, so quick runs are saved several at a time, in about this share of the time. */
    private static final double SHARE_FOR_WRITING = 0.05;

    private static final long MOST_NANOS_UNSAVED = Duration.ofSeconds(2).toNanos();

    private final Optional<Path> file;
    private final CsvDialect dialect;
    private final Map<List<Object>, RunRecord> runs = new LinkedHashMap<>();
    private boolean unsaved;
    private long nextWriting = System.nanoTime();

    /** Throws a {@link BadInputException} if the file is there and holds anything but runs. */
    public RunLog(Optional<Path> file, CsvDialect dialect) {
        this.file = file;
        this.dialect = dialect;
        file.filter(there -> Files.isRegularFile(there) && there.toFile().length() > 0)
                .map(there -> RunTableReader.read(TextFiles.decode(Input.of(there), null)))
                .ifPresent(earlier -> earlier.forEach(run -> runs.put(run.key().identity(), run)));
    }

    public boolean has(Trial trial) {
        return runs.containsKey(trial.key().identity());
    }

    public List<RunRecord> all() {
        return List.copyOf(runs.values());
    }

    /** In the experiment's order. */
    public List<RunRecord> of(Experiment experiment) {
        return experiment.trials().stream()
                .flatMap(trial -> Stream.ofNullable(runs.get(trial.key().identity())))
                .toList();
    }

    public synchronized void add(RunRecord run) {
        runs.put(run.key().identity(), run);
        unsaved = true;
        saveIfDue();
    }

    /** To be called during a long run too, for the quick ones before it. */
    public synchronized void saveIfDue() {
        long began = System.nanoTime();
        if (unsaved && began - nextWriting >= 0) {
            save();
            nextWriting = began
                    + Math.min(MOST_NANOS_UNSAVED, (long) ((double) (System.nanoTime() - began) / SHARE_FOR_WRITING));
        }
    }

    @Override
    public synchronized void close() {
        save();
    }

    private void save() {
        if (unsaved) {
            unsaved = false;
            file.ifPresent(target -> ExperimentFiles.runs(target, all(), dialect));
        }
    }
}
