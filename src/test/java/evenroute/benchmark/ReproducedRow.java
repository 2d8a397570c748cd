package evenroute.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import evenroute.evaluation.internal.Figures;
import evenroute.format.AtomicFile;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Our result beside a paper's: one line of the table. Only Liu prints a gap in time. */
record ReproducedRow(
        PaperRow theirs,
        String setup,
        int runs,
        int vehicles,
        double distance,
        double balance,
        double timeGap,
        RunSpread spread) {
    private static final List<String> HEADER = List.of(
            "paper",
            "instance",
            "stops",
            "variant",
            "setup",
            "runs",
            "paper_vehicles",
            "our_vehicles",
            "paper_distance",
            "our_distance",
            "paper_balance",
            "our_balance",
            "paper_time_gap",
            "our_time_gap",
            "paper_worst",
            "our_worst",
            "paper_mean",
            "our_mean",
            "paper_deviation",
            "our_deviation",
            "paper_mean_vehicles",
            "our_mean_vehicles",
            "doubt");

    /** As the table keeps them, so that a summary is the same whether the run was resumed or not. */
    ReproducedRow {
        distance = rounded(distance);
        balance = rounded(balance);
        timeGap = rounded(timeGap);
    }

    static double rounded(double figure) {
        return PaperRow.figure(cell(figure));
    }

    /** Empty if there is no such file yet. */
    static List<ReproducedRow> read(Path table) throws IOException {
        if (!Files.exists(table)) {
            return List.of();
        }
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(table)) {
            return reader.stream().map(ReproducedRow::of).toList();
        }
    }

    private static ReproducedRow of(NamedCsvRecord line) {
        ToDoubleFunction<String> figure = column -> PaperRow.figure(line.getField(column));
        PaperRow theirs = new PaperRow(
                line.getField("paper"),
                line.getField("instance"),
                Integer.parseInt(line.getField("stops")),
                line.getField("variant"),
                figure.applyAsDouble("paper_vehicles"),
                figure.applyAsDouble("paper_distance"),
                figure.applyAsDouble("paper_balance"),
                line.getField("doubt"));
        return new ReproducedRow(
                theirs,
                line.getField("setup"),
                Integer.parseInt(line.getField("runs")),
                Integer.parseInt(line.getField("our_vehicles")),
                figure.applyAsDouble("our_distance"),
                figure.applyAsDouble("our_balance"),
                figure.applyAsDouble("our_time_gap"),
                RunSpread.read(line, "our_"));
    }

    /** In the papers' order. A run that is killed leaves the earlier table whole. */
    static void write(List<ReproducedRow> lines, Path table) throws IOException {
        List<PaperRow> order = PaperRow.all();
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            writer.writeRecord(HEADER);
            lines.stream()
                    .sorted(Comparator.<ReproducedRow>comparingInt(line -> order.indexOf(line.theirs))
                            .thenComparing(ReproducedRow::setup))
                    .forEach(line -> writer.writeRecord(line.cells()));
        }
        AtomicFile.write(table, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    List<String> cells() {
        List<String> cells = new ArrayList<>(List.of(
                theirs.paper(),
                theirs.instance(),
                cell(theirs.stops()),
                theirs.variant(),
                setup,
                cell(runs),
                cell(theirs.vehicles()),
                cell(vehicles),
                cell(theirs.distance()),
                cell(distance),
                cell(theirs.balance()),
                cell(balance),
                cell(theirs.timeGap()),
                cell(timeGap)));
        List<Double> printed = RunSpread.printedFor(theirs).figures();
        for (int i = 0; i < printed.size(); i++) {
            cells.addAll(List.of(cell(printed.get(i)), cell(spread.figures().get(i))));
        }
        cells.add(theirs.doubt());
        return cells;
    }

    private static String cell(double figure) {
        return Double.isNaN(figure) ? "" : Figures.number(figure, 2);
    }
}
