package evenroute.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import evenroute.app.open.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * One result that a paper prints. A figure that it does not give is NaN.
 *
 * @param balance Kumar's gap in distance, Zhou's balance factor in percent, or Liu's gap in load
 * @param doubt why the row cannot be right; empty if it may be
 */
record PaperRow(
        String paper,
        String instance,
        int stops,
        String variant,
        double vehicles,
        double distance,
        double balance,
        String doubt) {
    static final PaperRow STORE_CASE =
            new PaperRow("liu-2006", Samples.STORE_CASE, 81, "load-tolerance", 8, 181.60, 1.32, "");

    static List<PaperRow> all() {
        Stream<PaperRow> onSolomonsFiles = resource("published-results.csv").stream()
                .map(row -> new PaperRow(
                        row.getField("paper"),
                        row.getField("instance"),
                        Integer.parseInt(row.getField("customers")),
                        row.getField("variant"),
                        figure(row.getField("vehicles")),
                        figure(row.getField("distance")),
                        figure(row.getField("distance_gap") + row.getField("balance_percent")),
                        row.getField("doubt")));
        return Stream.concat(onSolomonsFiles, Stream.of(STORE_CASE)).toList();
    }

    static double figure(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    static List<NamedCsvRecord> resource(String name) {
        try (InputStream in = PaperRow.class.getResourceAsStream(name);
                CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(in)) {
            return reader.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Rows of the same name come from the same runs. */
    String name() {
        return paper + "/" + instance + "/" + stops + "/" + variant;
    }

    /** In minutes. */
    double timeGap() {
        return equals(STORE_CASE) ? 43 : Double.NaN;
    }
}
