package evenroute.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import evenroute.format.AtomicFile;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The figures of the trials so far, kept in a CSV file with a line a figure, so that a benchmark can be resumed. */
final class TrialLog {
    private final Path file;
    private final Map<List<String>, Map<String, Double>> figures = new LinkedHashMap<>();

    TrialLog(Path file) throws IOException {
        this.file = file;
        AtomicFile.checkWritable(file);
        if (Files.exists(file)) {
            try (CsvReader<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(file)) {
                lines.forEach(line -> figures.computeIfAbsent(
                                Trial.HEADER.stream().map(line::getField).toList(), trial -> new TreeMap<>())
                        .put(line.getField("figure"), Double.valueOf(line.getField("value"))));
            }
        }
    }

    /** Runs the trial only if the log does not have it. */
    Map<String, Double> figuresOf(Trial trial, Supplier<Map<String, Double>> run) {
        if (!figures.containsKey(trial.cells())) {
            figures.put(trial.cells(), new TreeMap<>(run.get()));
            save();
        }
        return figures.get(trial.cells());
    }

    private void save() {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            writer.writeRecord(followedBy(Trial.HEADER, "figure", "value"));
            figures.forEach((trial, values) ->
                    values.forEach((name, value) -> writer.writeRecord(followedBy(trial, name, value.toString()))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        AtomicFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> followedBy(List<String> cells, String... more) {
        return Stream.concat(cells.stream(), Stream.of(more)).toList();
    }
}
