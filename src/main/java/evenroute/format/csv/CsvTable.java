package evenroute.format.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table being put together, whose rows need name only the cells that they fill. */
final class CsvTable {
    private final List<String> columns;
    private final List<Map<String, String>> rows = new ArrayList<>();

    CsvTable(Collection<String> columns) {
        this.columns = List.copyOf(columns);
    }

    /** Adds a row to fill, by column. Cells of columns that the table lacks are left out. */
    Map<String, String> newRow() {
        Map<String, String> row = new HashMap<>();
        rows.add(row);
        return row;
    }

    /** UTF-8. Excel shows accents only after a byte-order mark, and scripts trip on one, so plain ASCII has none. */
    void write(OutputStream out) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(columns.stream().map(Cells::guarded).toList());
            for (Map<String, String> row : rows) {
                csv.writeRecord(columns.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList());
            }
        }
        String content = text.toString();
        boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(content);
        out.write((ascii ? content : "\uFEFF" + content).getBytes(StandardCharsets.UTF_8));
    }
}
